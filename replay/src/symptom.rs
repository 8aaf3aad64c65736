//! What a capture can show that the datasheets do not allow. One wrong setting shows thousands of
//! times, so each symptom is tallied.

use sce578x::sim::Rule;

use crate::channels::Line;
use crate::time::Time;

/// Each says what [`Tally::measured`] is for it, if anything.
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
    /// A pulse of LOAD has fewer than 8 clocks. Measured: their number.
    FewClocks,
    /// It has 9 to 15 clocks. Measured: their number.
    ExtraClocks,
    /// It has 16 clocks or more. Measured: their number.
    ManyClocks,
    /// The clocks of a byte are too quick on average. Measured: their period in nanoseconds.
    FastClock,
    /// Measured: the time in nanoseconds, if the rule sets one.
    Broken(Rule),
    /// A byte means nothing to the part. Measured: the byte.
    InvalidByte,
    /// A picture is over the part's rating. Measured: the lit LEDs, scaled to 100 %.
    Overload,
    /// A level of one sample on this line has spoilt a pulse.
    Noise(Line),
    /// A byte is cut short just before a clear or a reset.
    CutShortAtStart,
    /// LOAD is low for no byte, or for other modules' bytes, just before a clear or a reset.
    /// Measured: its clocks.
    LowAtStart,
}

impl Symptom {
    /// Working boards show these. Every other symptom is a fault.
    pub fn is_harmless(self) -> bool {
        matches!(
            self,
            Self::IdlesHigh
                | Self::NoSetup
                | Self::Broken(Rule::ClockDuty)
                | Self::CutShortAtStart
                | Self::LowAtStart
        )
    }
}

/// How a symptom first showed, and how often it has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    pub symptom: Symptom,
    pub module: usize,
    pub time: Time,
    pub measured: f64,
    /// What `measured` is held against, if the symptom has a limit.
    pub limit: f64,
    pub count: u64,
    /// The sum of all that was measured.
    pub sum: f64,
}

impl Tally {
    /// A symptom that has shown once.
    pub fn new(symptom: Symptom, module: usize, time: Time, measured: f64) -> Self {
        Self { symptom, module, time, measured, limit: 0.0, count: 1, sum: measured }
    }

    /// Adds a tally of the same symptom.
    pub fn merge(&mut self, other: Self) {
        let first = if other.time < self.time { other } else { *self };
        *self = Self { count: self.count + other.count, sum: self.sum + other.sum, ..first };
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
