//! What the manual promises, worked out from the program's calls alone.

use super::chip::DUTIES;
use super::steps::{Control, RATED_LEDS};
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler};

#[derive(Clone, Copy, Default, Hash)]
pub struct Oracle {
    brightness: Brightness,
    limit: LedLimit,
    peak_current: PeakCurrent,
    prescaler: Prescaler,
    lamp_test: bool,
    power_down: bool,
    /// The most dots of any picture that the display may show now, except splashes.
    max_lit_in_transit: u16,
    /// The same, for all the time since a steady limit's last fresh start.
    max_lit_seen: u16,
    /// A deferred wake, for as long as it must light the frame's picture and no other.
    wake: Option<Wake>,
}

#[derive(Clone, Copy, PartialEq, Hash)]
enum Wake {
    /// No call has done I/O since.
    Asked,
    Underway,
}

/// What the program does.
impl Oracle {
    /// Returns whether the value is new.
    pub fn ask(&mut self, control: Control) -> bool {
        fn set<T: PartialEq + Copy>(setting: &mut T, value: T) -> bool {
            core::mem::replace(setting, value) != value
        }
        let was_dark = self.is_dark();
        let is_new = match control {
            Control::Brightness(value) => set(&mut self.brightness, value),
            Control::Limit(value) => set(&mut self.limit, value),
            Control::PeakCurrent(value) => set(&mut self.peak_current, value),
            Control::Prescaler(value) => set(&mut self.prescaler, value),
            Control::LampTest(value) => set(&mut self.lamp_test, value),
            Control::PowerDown(value) => set(&mut self.power_down, value),
        };
        if self.is_dark() {
            self.wake = None;
        } else if was_dark {
            self.wake = Some(Wake::Asked);
        }
        is_new
    }

    pub fn end_wake(&mut self) {
        self.wake = None;
    }

    /// The frame or the chips have changed. A module whose turn has begun keeps to the picture that
    /// it was being sent, or drawing at every poll would keep it dark.
    pub fn on_picture_change(&mut self) {
        if self.wake == Some(Wake::Underway) {
            self.wake = None;
        }
    }

    /// A control has been carried out. Two of them give a steady limit a fresh start.
    pub fn on_control(&mut self, control: Control) {
        if let Control::Brightness(_) | Control::Limit(_) = control {
            self.max_lit_seen = self.max_lit_in_transit;
        }
    }

    /// A picture of `lit` dots may be on its way to the display.
    pub fn on_sending(&mut self, lit: u16) {
        if self.is_waking() {
            self.wake = Some(Wake::Underway);
        }
        self.max_lit_in_transit = self.max_lit_in_transit.max(lit);
        if self.is_steady() {
            self.max_lit_seen = self.max_lit_seen.max(lit);
        }
    }

    /// A flush has ended, on a picture of `lit` dots.
    pub fn on_flushed(&mut self, lit: u16) {
        self.max_lit_in_transit = lit;
        self.wake = None;
    }

    pub fn on_cleared(&mut self) {
        self.max_lit_in_transit = 0;
        self.max_lit_seen = 0;
    }
}

/// What the display must do.
impl Oracle {
    pub fn limit(&self) -> u16 {
        match self.limit {
            LedLimit::Rated | LedLimit::Steady => RATED_LEDS,
            LedLimit::Count(leds) | LedLimit::SteadyCount(leds) => leds,
            LedLimit::Off => u16::MAX,
        }
    }

    /// Whether a dark chip may light up only with the frame's picture.
    pub fn is_waking(&self) -> bool {
        self.wake.is_some()
    }

    fn is_dark(&self) -> bool {
        self.power_down || (self.brightness == Brightness::Off && !self.lamp_test)
    }

    pub fn is_steady(&self) -> bool {
        matches!(self.limit, LedLimit::Steady | LedLimit::SteadyCount(_))
    }

    /// Whether a module of `lit` dots may end on `word`, if the fullest one has `max_lit`.
    pub fn allows(&self, word: u8, is_5x7: bool, lit: u16, max_lit: u16) -> bool {
        let (fewest, most) =
            if self.is_steady() { (max_lit, max_lit.max(self.max_lit_seen)) } else { (lit, lit) };
        let mut levels = self.level_for(fewest)..=self.level_for(most);
        levels.any(|level| self.word(level, is_5x7) == word)
    }

    /// Bits D2 to D0 of the brightest level that `lit` dots may have.
    fn level_for(&self, lit: u16) -> u8 {
        let is_allowed = |&duty: &u16| {
            let load = u32::from(lit) * u32::from(duty);
            duty <= self.brightness.per_mille() && load <= u32::from(self.limit()) * 1000
        };
        DUTIES.iter().position(is_allowed).unwrap() as u8
    }

    fn word(&self, level: u8, is_5x7: bool) -> u8 {
        let d4 = u8::from(self.prescaler == Prescaler::Div16);
        let d3 = u8::from(self.peak_current == PeakCurrent::Eighth);
        match is_5x7 {
            true if self.power_down => 0xEF,
            true => 0xE0 | (d4 << 4) | (d3 << 3) | level,
            false if self.power_down => 0xFF,
            false if self.lamp_test => 0xF8,
            false if level == 7 => 0xFF,
            false => 0xF0 | level,
        }
    }
}
