//! One rig for every part, wiring and front end.

mod abcdefgh;
mod calls;
mod drivers;
mod hardware;
mod links;
pub mod odd_parts;
mod parts;

use std::rc::Rc;

pub use abcdefgh::ABCDEFGH;
pub use calls::{Call, Control, Failure};
pub use hardware::{Faults, Harm, pulse_reset};
pub use links::Wiring;
pub use parts::{Facts, PARTS};
use sce578x::sim::{Line, Simulator};
use sce578x::{Brightness, LedLimit};

/// The datasheets' levels from the brightest, with their duty in thousandths.
pub const LEVELS: [(Brightness, u32); 8] = [
    (Brightness::Percent100, 1000),
    (Brightness::Percent53, 530),
    (Brightness::Percent40, 400),
    (Brightness::Percent27, 270),
    (Brightness::Percent20, 200),
    (Brightness::Percent13, 130),
    (Brightness::Percent6_6, 66),
    (Brightness::Off, 0),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FrontEnd {
    Blocking,
    /// Flushes with `poll_flush`.
    Polled,
    Async,
}

#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub part: &'static Facts,
    pub wiring: Wiring,
    pub front_end: FrontEnd,
    /// 1 or 3.
    pub modules: usize,
    pub limit: LedLimit,
    pub reset_is_wired: bool,
}

impl Setup {
    pub fn of(part: &'static Facts) -> Self {
        Self {
            part,
            wiring: Wiring::SpiBus,
            front_end: FrontEnd::Blocking,
            modules: 1,
            limit: LedLimit::Rated,
            reset_is_wired: true,
        }
    }

    /// Every part on every wiring.
    pub fn all() -> impl Iterator<Item = Self> {
        let wirings = [Wiring::SpiBus, Wiring::SpiDevice, Wiring::BitBang];
        PARTS.iter().flat_map(move |part| wirings.map(|wiring| Self { wiring, ..Self::of(part) }))
    }

    pub fn build(self) -> Rig {
        let sim = Simulator::cascade(self.part.model, self.modules);
        let faults = Rc::new(Faults::default());
        let display = (self.part.build)(&self, &sim, &faults);
        faults.operations.set(0);
        let asked = Asked::default();
        Rig { setup: self, sim, faults, display, asked, scrambled: false, earlier_budget: 0 }
    }

    /// A rig after `init`, whose bytes have been taken.
    pub fn start(self) -> Rig {
        let mut rig = self.build();
        rig.send_all(&[Call::Init]);
        rig
    }
}

/// The settings that the calls so far have asked for.
#[derive(Default)]
struct Asked {
    brightness: Brightness,
    eighth_current: bool,
    prescaler: bool,
    lamp_test: bool,
    power_down: bool,
}

pub struct Rig {
    pub setup: Setup,
    pub sim: Simulator,
    pub faults: Rc<Faults>,
    pub display: Box<dyn drivers::Subject>,
    asked: Asked,
    /// Whether the next call meets junk that the driver cannot know of.
    scrambled: bool,
    /// A deferred limit holds from the next control word. Until then, this earlier budget does.
    earlier_budget: u32,
}

impl Rig {
    /// Makes a call that the part offers, and checks that no byte of it broke the LED limit.
    pub fn try_call(&mut self, call: Call) -> Result<(), Failure> {
        assert!(self.setup.part.offers(call), "{call:?} on {:?}", self.setup);
        let budget_before = self.budget().max(self.earlier_budget);
        let in_lamp_test = self.asked.lamp_test;
        let modules = 0..self.setup.modules;
        modules.clone().for_each(|module| _ = self.sim.take_peak_load(module));
        let loads_before: Vec<u32> =
            modules.map(|module| self.sim.take_peak_load(module)).collect();
        let violations_before = self.sim.violations().len();
        self.ask(call);
        let result = self.display.call(call, self.setup.front_end);
        if matches!(call, Call::Deferred(_)) {
            self.earlier_budget = budget_before;
        } else if result.is_ok() && !self.display.needs_flush() {
            self.earlier_budget = 0;
        }

        // A byte that was torn apart may latch as anything, and the lamp test is exempt.
        let torn = self.sim.violations().len() > violations_before;
        let scrambled = std::mem::take(&mut self.scrambled);
        for (module, before) in loads_before.into_iter().enumerate() {
            // The driver is not to blame for the junk of power-up, but must not add to it.
            let allowed = self.budget().max(budget_before).max(before);
            let peak = self.sim.take_peak_load(module);
            let exempt = torn || scrambled || in_lamp_test || self.asked.lamp_test;
            assert!(exempt || peak <= allowed, "{peak} in {call:?} on {:?}", self.setup);
        }
        result
    }

    fn ask(&mut self, call: Call) {
        match call {
            Call::Brightness(level) => self.asked.brightness = level,
            Call::Limit(limit) => self.setup.limit = limit,
            Call::EighthCurrent(on) => self.asked.eighth_current = on,
            Call::Prescaler(on) => self.asked.prescaler = on,
            Call::LampTest(on) => self.asked.lamp_test = on,
            Call::PowerDown(on) => self.asked.power_down = on,
            Call::Deferred(control) => self.ask(control.blocking_twin()),
            _ => {}
        }
    }

    pub fn scramble(&mut self) {
        self.sim.scramble();
        self.scrambled = true;
    }

    /// Makes the calls, and returns the bytes that each module got.
    pub fn send_all(&mut self, calls: &[Call]) -> Vec<Vec<u8>> {
        calls.iter().for_each(|&call| self.try_call(call).unwrap());
        (0..self.setup.modules).map(|module| self.sim.take_bytes(module)).collect()
    }

    /// The same, for the first module.
    pub fn send(&mut self, calls: &[Call]) -> Vec<u8> {
        self.send_all(calls).swap_remove(0)
    }

    pub fn loads_are_high(&self) -> bool {
        (0..self.setup.modules).all(|module| self.sim.is_high(Line::Load(module)))
    }

    /// In LEDs × thousandths.
    fn budget(&self) -> u32 {
        match self.setup.limit {
            LedLimit::Rated | LedLimit::Steady => self.setup.part.rated_leds * 1000,
            LedLimit::Count(leds) | LedLimit::SteadyCount(leds) => u32::from(leds) * 1000,
            _ => u32::MAX,
        }
    }

    pub fn assert_within_led_limit(&self) {
        for module in 0..self.setup.modules {
            let state = self.sim.state(module).unwrap();
            let load = state.lit_leds * state.duty_per_mille;
            assert!(self.asked.lamp_test || load <= self.budget(), "{state:?} {:?}", self.setup);
        }
    }

    /// No module runs while module 0, whose clock they share, has stopped.
    pub fn assert_has_clock(&self) {
        let words =
            (0..self.setup.modules).map(|module| self.sim.state(module).unwrap().control_word);
        let stopped: Vec<bool> = words.map(|word| self.setup.part.is_stopped_by(word)).collect();
        assert!(!stopped[0] || !stopped.contains(&false), "{stopped:?} on {:?}", self.setup);
    }

    /// The control word for a module with `lit` dots in the frame, by the protocol's tables.
    fn expected_word(&self, lit: u32) -> u8 {
        // How long a steady limit stays dim has tests of its own. Here, all modules must agree.
        let steady = matches!(self.setup.limit, LedLimit::Steady | LedLimit::SteadyCount(_));
        let first = self.sim.state(0).unwrap();
        let ceiling = if steady { first.duty_per_mille } else { 1000 };
        let Asked { brightness, eighth_current, prescaler, lamp_test, power_down } = self.asked;
        let allowed = |&(level, duty): &_| {
            level <= brightness && duty <= ceiling && lit * duty <= self.budget()
        };
        let level = LEVELS.iter().position(allowed).unwrap() as u8;
        match self.setup.part.rows {
            7 if power_down => 0xEF,
            7 => 0xE0 | (u8::from(prescaler) << 4) | (u8::from(eighth_current) << 3) | level,
            _ if power_down => 0xFF,
            _ if lamp_test => 0xF8,
            _ if level == 7 => 0xFF,
            _ => 0xF0 | level,
        }
    }

    /// The LEDs show the frame, and each module has the control word that was asked for.
    pub fn assert_shows_frame(&self) {
        let (frame, leds) = (self.drawn_dots(), self.shown_dots());
        for (module, (wanted, shown)) in frame.iter().zip(&leds).enumerate() {
            let state = self.sim.state(module).unwrap();
            let first = self.sim.state(0).unwrap().control_word;
            let word = match self.expected_word(wanted.matches('#').count() as u32) {
                _ if module > 0 && self.setup.part.is_stopped_by(first) => first,
                word => word,
            };
            assert_eq!(state.control_word, word, "module {module} of {:?}", self.setup);
            let wanted = match word {
                _ if word & 7 == 7 => wanted.replace('#', "."),
                0xF8 if self.setup.part.rows == 5 => wanted.replace('.', "#"),
                _ => wanted.clone(),
            };
            assert_eq!(*shown, wanted, "module {module} of {:?}", self.setup);
            let level = LEVELS.iter().find(|level| level.1 == state.duty_per_mille).unwrap().0;
            assert_eq!(self.display.brightness_in_effect(module), Some(level));
        }
        assert_eq!(self.display.brightness(), self.asked.brightness);
    }

    /// The dots that each module's LEDs show, as `#` and `.`.
    pub fn shown_dots(&self) -> Vec<String> {
        self.dots_by_module(&self.sim.picture().to_string())
    }

    /// The same, of the frame.
    pub fn drawn_dots(&self) -> Vec<String> {
        self.dots_by_module(&self.display.art())
    }

    /// Whether the frame lights more than three quarters of a module.
    pub fn has_splash(&self) -> bool {
        self.drawn_dots().iter().any(|dots| dots.matches('#').count() * 4 > dots.len() * 3)
    }

    fn dots_by_module(&self, art: &str) -> Vec<String> {
        let mut modules = vec![String::new(); self.setup.modules];
        for (below, strip) in art.split("\n\n").enumerate() {
            for (across, dots) in strip.lines().flat_map(|line| line.split(' ').enumerate()) {
                modules[(below + across) / self.setup.part.characters] += dots;
            }
        }
        modules
    }
}
