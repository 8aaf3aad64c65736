//! What a capture showed, as plain values. The diagnosis sees nothing else.

use crate::channels::Line;
use crate::parts::Part;
use crate::sampling::Sampling;
use crate::symptom::{Symptom, Tallies};
use crate::time::Time;

#[derive(Clone, Debug)]
pub struct Report {
    pub sampling: Sampling,
    pub sdclk: LineReport,
    pub data: LineReport,
    pub reset: Option<LineReport>,
    pub joined: Vec<JoinedPair>,
    pub bus: BusReport,
    /// Whether libsigrok may have exported the wrong channels.
    pub export_may_be_wrong: bool,
    pub modules: Vec<ModuleReport>,
    /// The channels that are no line of the display, as far as the names and the options say.
    pub unused: Vec<UnusedChannel>,
}

impl Report {
    /// The numbers of the modules that pass `test`.
    pub fn modules_where(&self, test: impl Fn(&ModuleReport) -> bool) -> Vec<usize> {
        (0..self.modules.len()).filter(|&number| test(&self.modules[number])).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LineReport {
    pub edges: u64,
    pub falls: u64,
    /// Whether it is mostly high while the other lines move. `None` means that it has no data.
    pub usual_level: Option<bool>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct UnusedChannel {
    /// Its place among all the channels.
    pub number: usize,
    pub name: String,
    /// Whether it is low, and hardly moves, while the other channels do.
    pub stays_low: bool,
}

/// Two lines that always have the same level.
#[derive(Clone, Copy, Debug)]
pub struct JoinedPair {
    pub lines: [Line; 2],
    /// How often they fell and rose again together.
    pub pulses: u64,
}

/// What the bus showed that belongs to no one module.
#[derive(Clone, Copy, Debug, Default)]
pub struct BusReport {
    /// Whether the capture has all of the board's start, in which every module gets bytes.
    pub has_start: bool,
    /// Whether the board's edges drift among the samples, and do not keep step with them.
    pub clock_drifts: bool,
    /// How many pulses of LOAD had too few clocks, but were followed by the rest of the eight.
    pub bytes_finished_late: u64,
}

#[derive(Clone, Debug)]
pub struct ModuleReport {
    pub part: &'static Part,
    /// The name of its LOAD's channel.
    pub channel: String,
    pub load: LineReport,
    pub traffic: Traffic,
    pub display: DisplayReport,
    /// What makes sense of its signals, if they make none as they are.
    pub trial: Option<Trial>,
    /// Whether its LOAD carries no byte, while bytes that would suit it go by.
    pub misses_bytes: bool,
}

/// What some pulses of LOAD carried.
#[derive(Clone, Debug, Default)]
pub struct Traffic {
    /// How many pulses had eight clocks.
    pub bytes: u64,
    pub symptoms: Tallies,
    pub data_changes: DataChanges,
    /// Whether any pulse had several clocks.
    pub has_clocks: bool,
    /// Whether DATA moved during any byte.
    pub has_data: bool,
    /// Whether SDCLK or DATA ever had a level for one sample only, so that others may be lost.
    pub has_narrow_levels: bool,
    /// Whether a pulse had too few clocks, which were too slow for the sampling to have lost any.
    pub has_slow_short_pulse: bool,
}

impl Traffic {
    pub fn merge(&mut self, other: &Self) {
        self.bytes += other.bytes;
        self.symptoms.merge(&other.symptoms);
        self.data_changes.merge(other.data_changes);
        self.has_clocks |= other.has_clocks;
        self.has_data |= other.has_data;
        self.has_narrow_levels |= other.has_narrow_levels;
        self.has_slow_short_pulse |= other.has_slow_short_pulse;
    }

    /// How many pulses did not have eight clocks.
    pub fn broken_pulses(&self) -> u64 {
        self.symptoms.count(Symptom::FewClocks)
            + self.symptoms.count(Symptom::ExtraClocks)
            + self.symptoms.count(Symptom::ManyClocks)
    }

    pub fn pulses(&self) -> u64 {
        self.bytes + self.broken_pulses()
    }

    pub fn is_flawless(&self) -> bool {
        self.symptoms.iter().all(|tally| tally.symptom.is_harmless())
    }

    pub fn has_mostly_bytes(&self) -> bool {
        self.bytes > self.broken_pulses()
    }
}

/// Where DATA changes beside the rising edges of SDCLK, which tells the SPI mode.
#[derive(Clone, Copy, Debug, Default)]
pub struct DataChanges {
    pub count: u64,
    /// Those in the sample of a rising edge, or surely too soon after it.
    pub with_rise: u64,
    pub first_with_rise: Option<Time>,
    /// Those in the sample before a rising edge.
    pub just_before_rise: u64,
}

impl DataChanges {
    /// Fewer changes than this may come with a rising edge by chance.
    const MIN_LATE: u64 = 4;

    /// Whether most of them come as SDCLK rises.
    pub fn are_late(&self) -> bool {
        self.with_rise >= Self::MIN_LATE && self.with_rise > self.count / 2
    }

    fn merge(&mut self, other: Self) {
        self.count += other.count;
        self.with_rise += other.with_rise;
        self.just_before_rise += other.just_before_rise;
        self.first_with_rise = self.first_with_rise.into_iter().chain(other.first_with_rise).min();
    }
}

/// What its bytes did to a module.
#[derive(Clone, Debug, Default)]
pub struct DisplayReport {
    /// Invalid bytes, pictures that are over the rating, and a stray byte that stays.
    pub symptoms: Tallies,
    /// Whether the capture has a clear or a reset. Otherwise the module may show older bytes.
    pub was_cleared: bool,
    /// When it last latched a broken pulse, unless it has had a clear or a reset since.
    pub last_junk: Option<Time>,
    /// Whether it had rows that no byte gave an address to.
    pub lacks_address: bool,
    /// How it shines at the end, if the capture sets that.
    pub light: Option<Light>,
    /// Why it is dark at the end, if it is.
    pub darkness: Option<Darkness>,
}

/// How a module shines. One that is off, or is 5x5, has neither the low current nor the prescaler.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub percent: f64,
    pub has_low_current: bool,
    pub has_prescaler: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Darkness {
    pub reason: DarkReason,
    pub since: Time,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DarkReason {
    InReset,
    PoweredDown,
    BrightnessOff,
    NoControlWord,
    NeverDrawn,
    NotDrawnSinceClear,
    Erased,
}

impl DarkReason {
    /// Whether the module would shine if it had any dots.
    pub fn is_blank(self) -> bool {
        matches!(self, Self::NeverDrawn | Self::NotDrawnSinceClear | Self::Erased)
    }
}

/// The smallest change that makes sense of a module's signals.
#[derive(Clone, Debug, PartialEq)]
pub enum Trial {
    Reread(Reading),
    /// Only SDCLK is inverted, which is the same as a wrong SPI mode.
    OtherClockEdge,
    Rewired(Rewiring),
}

/// A way to read bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub part: &'static Part,
    /// Whether the bits of each byte are reversed.
    pub reversed: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rewiring {
    pub misplaced: Vec<Misplaced>,
    pub inverted: Vec<Line>,
}

/// The signal of `line` is on the channel of `found_on`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Misplaced {
    pub line: Line,
    pub found_on: Line,
}
