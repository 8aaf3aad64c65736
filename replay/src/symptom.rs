//! What a capture can show that the datasheets do not allow. One wrong setting shows thousands of
//! times, so each symptom is tallied.

use sce578x::sim::Rule;

use crate::channels::Line;
use crate::time::Time;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symptom {
    /// RESET is low while a byte is clocked in.
    InReset,
    /// SDCLK is high as LOAD rises.
    IdlesHigh,
    /// In Wokwi, SDCLK rises at the very time of a change of DATA or LOAD, but after it.
    NoSetup,
    /// Most changes of DATA come as SDCLK rises.
    LateData,
    /// A pulse of LOAD has fewer than 8 clocks.
    FewClocks,
    /// It has 7, and SDCLK was already high when LOAD fell. Such a pulse counts as `FewClocks` too.
    ClockStartsHigh,
    /// It has 9 to 15 clocks.
    ExtraClocks,
    /// It has 16 clocks or more.
    ManyClocks,
    /// The clocks of a byte are too quick on average.
    FastClock,
    Broken(Rule),
    /// A byte means nothing to the part.
    InvalidByte,
    /// A picture is over the part's rating.
    Overload,
    /// A level of one sample on this line has spoilt a pulse.
    Noise(Line),
    /// A level of one sample on DATA is taken as a bit of a whole byte.
    FlippedBit,
    /// A restart cuts a byte short.
    CutShortAtStart,
    /// LOAD is low for no byte, or for other modules' bytes, as the board starts.
    LowAtStart,
    /// RESET falls again for a moment, just after it has risen.
    ResetBounce,
    /// What a module latched from a broken pulse is still in the last picture.
    StrayByteStays,
    /// A broken pulse may be the board's start, and may be a fault. It is a reason for no verdict.
    StartOrFault,
}

impl Symptom {
    /// Whether working boards show it. Every other symptom is a fault, or may be one.
    pub fn is_harmless(self) -> bool {
        match self {
            Self::IdlesHigh
            | Self::NoSetup
            | Self::CutShortAtStart
            | Self::LowAtStart
            | Self::ResetBounce => true,
            Self::Broken(rule) => rule == Rule::ClockDuty,
            Self::InReset
            | Self::LateData
            | Self::FewClocks
            | Self::ClockStartsHigh
            | Self::ExtraClocks
            | Self::ManyClocks
            | Self::FastClock
            | Self::InvalidByte
            | Self::Overload
            | Self::Noise(_)
            | Self::FlippedBit
            | Self::StrayByteStays
            | Self::StartOrFault => false,
        }
    }
}

/// The figure that goes with a symptom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measurement {
    None,
    /// The clocks in a pulse of LOAD.
    Clocks(u32),
    Duration {
        ns: f64,
        minimum_ns: f64,
    },
    /// The two halves of a period of SDCLK.
    Duty {
        high_ns: f64,
        low_ns: f64,
    },
    Byte(u8),
    /// The lit LEDs, scaled to 100 %.
    Load {
        leds: f64,
        rated_leds: u16,
    },
}

/// How a symptom first showed, and how often it has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    pub symptom: Symptom,
    pub module: usize,
    pub time: Time,
    pub measured: Measurement,
    pub count: u64,
    /// The sum of all the clocks that were measured.
    pub total_clocks: u64,
    /// The sum of all the durations that were measured.
    pub total_ns: f64,
}

impl Tally {
    /// A symptom that has shown once.
    pub fn new(symptom: Symptom, module: usize, time: Time, measured: Measurement) -> Self {
        let total_clocks =
            if let Measurement::Clocks(clocks) = measured { clocks.into() } else { 0 };
        let total_ns = if let Measurement::Duration { ns, .. } = measured { ns } else { 0.0 };
        Self { symptom, module, time, measured, count: 1, total_clocks, total_ns }
    }

    /// Adds a tally of the same symptom.
    pub fn merge(&mut self, other: Self) {
        let first = if other.time < self.time { other } else { *self };
        *self = Self {
            count: self.count + other.count,
            total_clocks: self.total_clocks + other.total_clocks,
            total_ns: self.total_ns + other.total_ns,
            ..first
        };
    }
}

/// One tally for each symptom that has shown.
#[derive(Clone, Debug, Default)]
pub struct Tallies(Vec<Tally>);

impl Tallies {
    pub fn add(&mut self, new: Tally) {
        match self.0.iter_mut().find(|tally| tally.symptom == new.symptom) {
            Some(tally) => tally.merge(new),
            None => self.0.push(new),
        }
    }

    pub fn merge(&mut self, other: &Self) {
        for tally in other.iter() {
            self.add(tally);
        }
    }

    pub fn remove(&mut self, symptoms: &[Symptom]) {
        self.0.retain(|tally| !symptoms.contains(&tally.symptom));
    }

    pub fn iter(&self) -> impl Iterator<Item = Tally> {
        self.0.iter().copied()
    }

    pub fn get(&self, symptom: Symptom) -> Option<Tally> {
        self.iter().find(|tally| tally.symptom == symptom)
    }

    pub fn has(&self, symptom: Symptom) -> bool {
        self.get(symptom).is_some()
    }

    /// The sum of all the counts.
    pub fn total(&self) -> u64 {
        self.iter().map(|tally| tally.count).sum()
    }

    pub fn count(&self, symptom: Symptom) -> u64 {
        self.get(symptom).map_or(0, |tally| tally.count)
    }
}
