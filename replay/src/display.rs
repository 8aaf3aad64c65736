//! A simulated display that takes whole bytes, so that it can start in the middle of a capture.

use sce578x::sim::{Line, Rule, Simulator};

use crate::bus::Event;
use crate::parts::{
    ADDRESS, BRIGHTEST_5X5, CLEAR, CONTROL, DOTS, LAMP_TEST, LOW_CURRENT, PRESCALER, Part,
};
use crate::words::Time;

/// A picture that stands for less than this is only on its way to another.
pub const STANDING_NS: f64 = 1e6;

/// What a byte was to a module.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Address,
    Clear,
    Control,
    Row,
    /// A row whose address is not in the capture.
    Orphan,
    /// A 5x5 row that replaces itself before it can be seen, as those of a 5x7 character would.
    Repeat,
    Nonsense,
}

#[derive(Clone, Copy, Default)]
pub struct Module {
    has_address: bool,
    /// A bit for each row that has been written since the last address or pause.
    fresh_rows: u8,
    /// The rows in a run that has no address.
    orphans: u8,
    /// When it last had a clear or a reset, a new control word, any row, and a row with dots.
    pub cleared: Option<Time>,
    pub controlled: Option<Time>,
    pub written: Option<Time>,
    pub drawn: Option<Time>,
}

/// How a module shines. One that is off, or is 5x5, has neither the low current nor the prescaler.
#[derive(Clone, Copy, PartialEq)]
pub struct Light {
    pub percent: f64,
    pub has_low_current: bool,
    pub has_prescaler: bool,
}

pub struct Display {
    pub sim: Simulator,
    pub part: &'static Part,
    pub modules: Vec<Module>,
    pub reset_fell: Option<Time>,
}

impl Display {
    /// It starts blank, and at full brightness.
    pub fn new(part: &'static Part, modules: usize) -> Self {
        let (sim, state) = (Simulator::cascade(part.model, modules), Module::default());
        let display = Self { sim, part, modules: vec![state; modules], reset_fell: None };
        for module in 0..modules {
            display.latch(module, CLEAR);
            display.latch(module, if part.is_5x7() { CONTROL } else { BRIGHTEST_5X5 });
        }
        display
    }

    /// Returns the meaning of a whole byte.
    pub fn pass(&mut self, time: Time, event: Event) -> Option<Meaning> {
        match event {
            Event::Byte(module, byte) => return Some(self.send(time, module, byte)),
            Event::Junk(module, byte) => {
                // Whatever it does, the bytes after it are not to blame.
                self.send(time, module, byte);
                self.pass(time, Event::Gap(module));
            }
            Event::Gap(module) => {
                let state = &mut self.modules[module];
                (state.has_address, state.fresh_rows, state.orphans) = (false, 0, 0);
            }
            Event::Reset(high) => {
                self.drive(Line::Reset, high);
                let fell = std::mem::replace(&mut self.reset_fell, (!high).then_some(time));
                for state in &mut self.modules {
                    (state.cleared, state.controlled) = (fell.or(Some(time)), Some(time));
                    (state.has_address, state.fresh_rows) = (true, 0);
                }
            }
        }
        None
    }

    fn send(&mut self, time: Time, module: usize, byte: u8) -> Meaning {
        let old_word = self.sim.state(module).map_or(0, |state| state.control_word);
        let is_row = if self.part.is_5x7() { byte <= DOTS } else { byte < ADDRESS };
        let is_orphan = is_row && !self.modules[module].has_address;
        if !is_orphan && !self.latch(module, byte) {
            return Meaning::Nonsense;
        }
        let state = &mut self.modules[module];
        if byte >= CONTROL {
            state.controlled = state.controlled.filter(|_| byte == old_word).or(Some(time));
            return Meaning::Control;
        } else if byte >= ADDRESS {
            (state.has_address, state.fresh_rows) = (true, 0);
            state.cleared = (byte == CLEAR).then_some(time).or(state.cleared);
            return if byte == CLEAR { Meaning::Clear } else { Meaning::Address };
        }
        if state.written.replace(time).is_some_and(|last| time.ns_since(last) >= STANDING_NS) {
            state.fresh_rows = 0;
        }
        let row = 1 << (byte >> DOTS.count_ones());
        let is_repeat = !self.part.is_5x7() && state.fresh_rows & row != 0;
        state.fresh_rows |= row;
        state.orphans = state.orphans.saturating_add(is_orphan.into());
        state.drawn = (!is_orphan && byte & DOTS != 0).then_some(time).or(state.drawn);
        match (is_orphan, is_repeat) {
            (true, _) if self.part.is_5x7() && state.orphans > self.part.rows => Meaning::Nonsense,
            (_, true) => Meaning::Repeat,
            (true, _) => Meaning::Orphan,
            _ => Meaning::Row,
        }
    }

    /// Whether a module has had more rows than a character has, and no address for them.
    pub fn is_lost(&self) -> bool {
        self.modules.iter().any(|module| !module.has_address && module.orphans > self.part.rows)
    }

    /// It is `None` until the capture has set the brightness.
    pub fn light(&self, module: usize) -> Option<Light> {
        let state = self.modules[module].controlled.and(self.sim.state(module))?;
        let percent = f64::from(state.duty_per_mille) / 10.0;
        let has = |bit| self.part.is_5x7() && percent > 0.0 && state.control_word & bit != 0;
        Some(Light { percent, has_low_current: has(LOW_CURRENT), has_prescaler: has(PRESCALER) })
    }

    /// How many LEDs at 100 % would draw what a module does, if that is over its rating. The lamp
    /// test is the part's own, and exempt.
    pub fn overload(&self, module: usize) -> Option<f64> {
        let (state, light) = (self.sim.state(module)?, self.light(module)?);
        let is_lamp_test = !self.part.is_5x7() && state.control_word == LAMP_TEST;
        let leds = f64::from(state.lit_leds) * light.percent / 100.0;
        (leds > self.part.rated_leds.into() && !is_lamp_test).then_some(leds)
    }

    /// Returns whether the byte means something to the part.
    fn latch(&self, module: usize, byte: u8) -> bool {
        self.drive(Line::Load(module), false);
        for bit in 0..8 {
            self.drive(Line::Data, (byte >> bit) & 1 != 0);
            [true, false].into_iter().for_each(|high| self.drive(Line::Sdclk, high));
        }
        self.drive(Line::Load(module), true);
        self.sim.take_bytes(module);
        !self.sim.take_violations().iter().any(|it| it.rule == Rule::UndocumentedByte(byte))
    }

    /// A microsecond between edges keeps every least time.
    fn drive(&self, line: Line, high: bool) {
        self.sim.drive(self.sim.now_ns() + 1000, line, high);
    }
}
