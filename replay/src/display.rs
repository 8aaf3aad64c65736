//! A simulated display that takes whole bytes, so that it can start in the middle of a capture.

use sce578x::Part;
use sce578x::part::*;
use sce578x::sim::{Line, Model, Rule, Simulator};

use crate::Outcome;

const ADDRESS: u8 = 0xA0;
pub const CLEAR: u8 = 0xC0;
const CONTROL: u8 = 0xE0;
const LAMP_TEST: u8 = 0xF8;

/// What a byte was to a module.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Row,
    /// A row whose address is not in the capture.
    Orphan,
    Command,
    Nonsense,
}

#[derive(Clone, Copy, Default)]
struct Module {
    /// How many rows have come since the capture lost track of the address, if it has.
    orphans: Option<u32>,
    was_cleared: bool,
    has_brightness: bool,
}

pub struct Display {
    pub sim: Simulator,
    pub is_5x7: bool,
    /// How many LEDs may be on at 100 %.
    pub rated_leds: u16,
    modules: Vec<Module>,
}

impl Display {
    /// It starts blank, and at full brightness.
    pub fn new(model: Model, modules: usize) -> Outcome<Self> {
        let (rated_leds, is_5x7) = match model {
            Model::Sce578x => (Sce578xPart::RATED_LEDS, true),
            Model::Sce574x => (Sce574xPart::RATED_LEDS, true),
            Model::Scf574x => (Scf574xPart::RATED_LEDS, true),
            Model::Sda5708 => (Sda5708Part::RATED_LEDS, true),
            Model::Scd558x => (Scd558xPart::RATED_LEDS, false),
            Model::Scd5510x => (Scd5510xPart::RATED_LEDS, false),
            Model::Scdv554x => (Scdv554xPart::RATED_LEDS, false),
            Model::Scdq554x => (Scdq554xPart::RATED_LEDS, false),
            other => return Err(format!("this example does not know the {other}").into()),
        };
        let lost = Module { orphans: Some(0), ..Module::default() };
        let sim = Simulator::cascade(model, modules);
        let display = Self { sim, is_5x7, rated_leds, modules: vec![lost; modules] };
        for module in 0..modules {
            display.latch(module, CLEAR);
            display.latch(module, if is_5x7 { 0xE0 } else { 0xF0 });
        }
        Ok(display)
    }

    pub fn modules(&self) -> std::ops::Range<usize> {
        0..self.modules.len()
    }

    pub fn reset(&mut self) {
        [false, true].into_iter().for_each(|high| self.drive(Line::Reset, high));
        self.modules.fill(Module { orphans: None, was_cleared: true, has_brightness: true });
    }

    /// Forgets a module's address, so that rows wait for the next one.
    pub fn lose_track(&mut self, module: usize) {
        self.modules[module].orphans = Some(0);
    }

    pub fn send(&mut self, module: usize, byte: u8) -> Meaning {
        let is_row = byte < if self.is_5x7 { 0x20 } else { ADDRESS };
        if let (true, Some(orphans)) = (is_row, &mut self.modules[module].orphans) {
            *orphans = orphans.saturating_add(1);
            return if self.is_5x7 && *orphans > 7 { Meaning::Nonsense } else { Meaning::Orphan };
        }
        if !self.latch(module, byte) {
            return Meaning::Nonsense;
        }
        let state = &mut self.modules[module];
        state.was_cleared |= byte == CLEAR;
        state.has_brightness |= byte >= CONTROL;
        state.orphans = state.orphans.filter(|_| byte >= CONTROL);
        if is_row { Meaning::Row } else { Meaning::Command }
    }

    /// Whether the capture has cleared this module, so that all of its picture is known.
    pub fn was_cleared(&self, module: usize) -> bool {
        self.modules[module].was_cleared
    }

    /// A module's brightness in percent, if the capture has set it.
    pub fn percent(&self, module: usize) -> Option<f64> {
        let state = self.sim.state(module).filter(|_| self.modules[module].has_brightness)?;
        Some(f64::from(state.duty_per_mille) / 10.0)
    }

    /// How many LEDs at 100 % would draw what a module does, if that is over its rating. The lamp
    /// test is the part's own, and exempt.
    pub fn overload(&self, module: usize) -> Option<f64> {
        let state =
            self.sim.state(module).filter(|it| self.is_5x7 || it.control_word != LAMP_TEST)?;
        let leds = f64::from(state.lit_leds) * self.percent(module)? / 100.0;
        (leds > self.rated_leds.into()).then_some(leds)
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

    fn drive(&self, line: Line, high: bool) {
        self.sim.drive(self.sim.now_ns() + 1000, line, high);
    }
}
