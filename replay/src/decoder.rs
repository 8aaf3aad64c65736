//! Plays one module's bytes to a simulator. It takes whole bytes and not edges, so that it can start
//! in the middle of a capture.

use sce578x::sim::{Line, ModuleState, Rule, Simulator};

use crate::event::Input;
use crate::parts::{
    BRIGHTEST_5X5, CLEAR, CONTROL, Command, DOTS, LAMP_TEST, LOW_CURRENT, OFF, PRESCALER, Part,
};
use crate::report::{DarkReason, Darkness, Light};
use crate::time::Time;

/// A picture that stands for less than this is only on its way to another.
pub const MIN_PICTURE_NS: f64 = 1e6;

/// What a byte was to a module.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Address,
    Clear,
    Control,
    Row,
    /// A row whose address is not in the capture.
    UnaddressedRow,
    /// A 5x5 row that replaces itself before it can be seen, as those of a 5x7 character would.
    RepeatedRow,
    Invalid,
}

pub struct Decoder {
    sim: Simulator,
    /// Its number in `sim`.
    module: usize,
    part: &'static Part,

    /// Whether the capture shows which character the next row is for.
    knows_address: bool,
    /// Whether any byte has addressed a character.
    has_had_address: bool,
    /// When it last latched junk, unless it has had a clear or a reset since.
    last_junk: Option<Time>,
    /// Whether it has stored a row. A clear or a reset selects character 0, so that needs no address.
    has_had_row: bool,
    /// The rows since the address became unknown.
    unaddressed_rows: u8,
    /// A bit for each row that has been written since the last address or pause.
    recent_rows: u8,

    /// When RESET fell, while it is low.
    reset_since: Option<Time>,
    /// The last clear or reset.
    last_clear: Option<Time>,
    /// When the control word last changed.
    last_control: Option<Time>,
    last_row: Option<Time>,
    last_row_with_dots: Option<Time>,
}

impl Decoder {
    /// The module starts blank, and at full brightness.
    pub fn new(sim: &Simulator, module: usize, part: &'static Part) -> Self {
        let decoder = Self {
            sim: sim.clone(),
            module,
            part,
            knows_address: false,
            has_had_address: false,
            last_junk: None,
            has_had_row: false,
            unaddressed_rows: 0,
            recent_rows: 0,
            reset_since: None,
            last_clear: None,
            last_control: None,
            last_row: None,
            last_row_with_dots: None,
        };
        decoder.latch(CLEAR);
        decoder.latch(if part.is_5x7() { CONTROL } else { BRIGHTEST_5X5 });
        decoder
    }

    /// Returns the meaning of a whole byte.
    pub fn play(&mut self, time: Time, input: Input) -> Option<Meaning> {
        match input {
            Input::Byte(byte) | Input::StalledByte(byte) => {
                let meaning = self.on_byte(time, byte);
                self.has_had_address |= meaning == Meaning::Address;
                self.has_had_row |= meaning == Meaning::Row;
                let may_be_a_restart = input == Input::StalledByte(byte);
                if meaning != Meaning::Invalid || !may_be_a_restart {
                    return Some(meaning);
                }
            }
            Input::Junk(byte) => {
                self.on_byte(time, byte);
                // Whatever it did, the bytes after it are not to blame.
                self.forget_address();
                self.last_junk = Some(time);
            }
            Input::Gap => self.forget_address(),
            Input::Reset { high } => self.on_reset(time, high),
        }
        None
    }

    fn on_byte(&mut self, time: Time, byte: u8) -> Meaning {
        let command = self.part.command(byte);
        if command == Command::Row && !self.knows_address {
            return self.on_unaddressed_row(time, byte);
        }
        let previous_word = self.state().control_word;
        if !self.latch(byte) {
            return Meaning::Invalid;
        }
        match command {
            Command::Row => self.on_row(time, byte),
            Command::Address => {
                self.start_character();
                Meaning::Address
            }
            Command::Clear => {
                self.start_character();
                self.last_clear = Some(time);
                self.last_junk = None;
                Meaning::Clear
            }
            Command::Control => {
                if byte != previous_word || self.last_control.is_none() {
                    self.last_control = Some(time);
                }
                Meaning::Control
            }
            Command::Unknown => Meaning::Invalid,
        }
    }

    fn on_row(&mut self, time: Time, byte: u8) -> Meaning {
        if byte & DOTS != 0 {
            self.last_row_with_dots = Some(time);
        }
        let is_repeated = self.record_row(time, byte);
        if is_repeated { Meaning::RepeatedRow } else { Meaning::Row }
    }

    /// Its place is not known, so the simulator does not get it.
    fn on_unaddressed_row(&mut self, time: Time, byte: u8) -> Meaning {
        self.unaddressed_rows = self.unaddressed_rows.saturating_add(1);
        let is_repeated = self.record_row(time, byte);
        if self.part.is_5x7() && self.unaddressed_rows > self.part.rows {
            Meaning::Invalid
        } else if is_repeated {
            Meaning::RepeatedRow
        } else {
            Meaning::UnaddressedRow
        }
    }

    /// Returns whether a 5x5 part has just had a row with the same number.
    fn record_row(&mut self, time: Time, byte: u8) -> bool {
        if self.last_row.is_some_and(|last| time.ns_since(last) >= MIN_PICTURE_NS) {
            self.recent_rows = 0;
        }
        self.last_row = Some(time);
        let row_bit = 1 << (byte >> DOTS.count_ones());
        let was_recent = self.recent_rows & row_bit != 0;
        self.recent_rows |= row_bit;
        was_recent && !self.part.is_5x7()
    }

    fn on_reset(&mut self, time: Time, high: bool) {
        self.drive(Line::Reset, high);
        self.start_character();
        self.last_junk = None;
        // The display is blank from the fall on.
        self.last_clear = self.reset_since.or(Some(time));
        self.last_control = Some(time);
        self.reset_since = if high { None } else { Some(time) };
    }

    fn start_character(&mut self) {
        self.knows_address = true;
        self.recent_rows = 0;
    }

    fn forget_address(&mut self) {
        self.knows_address = false;
        self.unaddressed_rows = 0;
        self.recent_rows = 0;
    }

    /// Clocks a byte into the simulator. Returns whether it means something to the part.
    fn latch(&self, byte: u8) -> bool {
        self.drive(Line::Load(self.module), false);
        for bit in 0..8 {
            self.drive(Line::Data, (byte >> bit) & 1 != 0);
            self.drive(Line::Sdclk, true);
            self.drive(Line::Sdclk, false);
        }
        self.drive(Line::Load(self.module), true);
        self.sim.take_bytes(self.module);
        !self.sim.take_violations().iter().any(|broken| broken.rule == Rule::UndocumentedByte(byte))
    }

    /// A microsecond between edges keeps every minimum time.
    fn drive(&self, line: Line, high: bool) {
        self.sim.drive(self.sim.now_ns() + 1000, line, high);
    }
}

/// What the bytes so far have done.
impl Decoder {
    pub fn part(&self) -> &'static Part {
        self.part
    }

    pub fn was_cleared(&self) -> bool {
        self.last_clear.is_some()
    }

    pub fn last_junk(&self) -> Option<Time> {
        self.last_junk
    }

    /// Whether it has had rows that no byte gave an address to. The address of up to one
    /// character's rows may be before the capture.
    pub fn lacks_address(&self) -> bool {
        let has_too_many_rows = !self.knows_address && self.unaddressed_rows > self.part.rows;
        has_too_many_rows || (self.has_had_row && !self.has_had_address)
    }

    /// It is `None` until the capture has set the brightness.
    pub fn light(&self) -> Option<Light> {
        self.last_control?;
        let state = self.state();
        let percent = f64::from(state.duty_per_mille) / 10.0;
        let has = |bit| self.part.is_5x7() && percent > 0.0 && state.control_word & bit != 0;
        Some(Light { percent, has_low_current: has(LOW_CURRENT), has_prescaler: has(PRESCALER) })
    }

    /// How many LEDs at 100 % would draw what the module does, if that is over its rating. The lamp
    /// test is the part's own, and junk is judged as a broken pulse, so those are exempt.
    pub fn overload(&self) -> Option<f64> {
        let state = self.state();
        let is_lamp_test = !self.part.is_5x7() && state.control_word == LAMP_TEST;
        let leds = f64::from(state.lit_leds) * self.light()?.percent / 100.0;
        let is_exempt = is_lamp_test || self.last_junk.is_some();
        (leds > self.part.rated_leds.into() && !is_exempt).then_some(leds)
    }

    /// Why no LED is on, if none is. `start` is that of the capture.
    pub fn darkness(&self, start: Time) -> Option<Darkness> {
        let state = self.state();
        if state.lit_leds > 0 {
            return None;
        }
        let is_off = state.control_word & OFF == OFF;
        // Power down has the bits of "off, at the low peak current", on a 5x5 part too.
        let is_powered_down = is_off && state.control_word & LOW_CURRENT != 0;

        let (reason, since) = if self.reset_since.is_some() {
            (DarkReason::InReset, self.reset_since)
        } else if is_powered_down && self.part.has_power_down {
            (DarkReason::PoweredDown, self.last_control)
        } else if is_off {
            (DarkReason::BrightnessOff, self.last_control)
        } else if state.duty_per_mille == 0 {
            (DarkReason::NoControlWord, self.last_clear)
        } else if self.last_row_with_dots.is_none() {
            (DarkReason::NeverDrawn, self.last_clear)
        } else if self.last_clear > self.last_row_with_dots {
            (DarkReason::NotDrawnSinceClear, self.last_clear)
        } else {
            (DarkReason::Erased, self.last_row)
        };
        Some(Darkness { reason, since: since.unwrap_or(start) })
    }

    fn state(&self) -> ModuleState {
        self.sim.state(self.module).expect("the simulator has this module")
    }
}
