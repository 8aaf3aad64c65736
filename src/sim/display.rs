//! One display on the board: its modules, and the rules that they have seen broken.

use std::vec::Vec;

use super::chip::Chip;
use super::port::Port;
use super::{Line, Model, Rule, Violation};

/// The first ones show the cause, and a wrong delay would otherwise fill the memory.
const MAX_VIOLATIONS: usize = 1_000_000;

#[derive(Debug)]
pub(super) struct Display {
    pub(super) model: Model,
    pub(super) modules: Vec<Module>,
    pub(super) violations: Vec<Violation>,
    /// The state of the random number generator. Its seed is fixed, so that a failing test fails again.
    random: u32,
}

#[derive(Debug)]
pub(super) struct Module {
    port: Port,
    pub(super) chip: Chip,
    pub(super) bytes: Vec<u8>,
    /// The highest LED load among the chip's earlier states, since the peak was last taken.
    past_peak_led_load: u32,
}

impl Display {
    pub(super) fn new(model: Model, modules: usize) -> Self {
        let modules = (0..modules).map(|number| Module::new(model, number)).collect();
        let mut display = Self { model, modules, violations: Vec::new(), random: 578 };
        display.scramble();
        display
    }

    pub(super) fn chips(&self) -> impl Iterator<Item = &Chip> {
        self.modules.iter().map(|module| &module.chip)
    }

    pub(super) fn scramble(&mut self) {
        for module in &mut self.modules {
            module.record_peak_led_load();
            module.chip.scramble(|| {
                self.random = self.random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                self.random.to_be_bytes()[0]
            });
        }
    }

    pub(super) fn on_edge(&mut self, line: Line, high: bool, time_ns: u64) {
        for (number, module) in self.modules.iter_mut().enumerate() {
            match line {
                Line::Sdclk => module.port.on_sdclk(high, time_ns),
                Line::Data => module.port.on_data(high, time_ns),
                Line::Load(selected) if selected == number => module.on_load(high, time_ns),
                Line::Reset if self.model != Model::Scdq554x => module.on_reset(high, time_ns),
                Line::Load(_) | Line::Reset => {}
            }
            self.violations.append(&mut module.port.violations);
        }
        self.violations.truncate(MAX_VIOLATIONS);
    }
}

impl Module {
    fn new(model: Model, number: usize) -> Self {
        Self {
            port: Port::new(number, model.limits_clock_duty()),
            chip: Chip::new(model),
            bytes: Vec::new(),
            past_peak_led_load: 0,
        }
    }

    pub(super) fn take_peak_led_load(&mut self) -> u32 {
        self.record_peak_led_load();
        core::mem::take(&mut self.past_peak_led_load)
    }

    /// Call this before the chip changes.
    fn record_peak_led_load(&mut self) {
        self.past_peak_led_load = self.past_peak_led_load.max(self.chip.led_load());
    }

    fn on_load(&mut self, high: bool, time_ns: u64) {
        let Some(byte) = self.port.on_load(high, time_ns) else {
            return;
        };
        self.record_peak_led_load();
        self.bytes.push(byte);
        if !self.chip.decode(byte) {
            self.port.report(Rule::UndocumentedByte(byte), time_ns);
        }
    }

    fn on_reset(&mut self, high: bool, time_ns: u64) {
        self.record_peak_led_load();
        self.port.on_reset(high, time_ns);
        self.chip.reset();
    }
}
