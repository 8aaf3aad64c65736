//! Signs of trouble, summed up: one wrong setting shows thousands of times.

use sce578x::sim::Rule;

use crate::words::Time;

/// Something that the datasheets do not allow. Each says what its `measured` is.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    /// RESET is low while a byte is clocked in.
    InReset,
    /// SDCLK is high as LOAD rises.
    IdlesHigh,
    /// In Wokwi, SDCLK rises at the very time of a change of DATA or LOAD, but after it.
    NoSetup,
    /// Most changes of DATA come as SDCLK rises.
    LateData,
    /// Fewer than 8, 9 to 15, or 16 and more clocks in a pulse of LOAD. Their number.
    FewClocks,
    ExtraClocks,
    ManyClocks,
    /// The clocks of a byte are too quick on average. Their period in nanoseconds.
    FastClock,
    /// The time in nanoseconds, if the rule sets one.
    Broken(Rule),
    /// The byte that means nothing.
    Nonsense,
    /// The number of lit LEDs, scaled to 100 %.
    Overload,
}

/// How a sign first showed, and how often it has.
#[derive(Clone, Copy)]
pub struct Tally {
    pub sign: Sign,
    pub time: Time,
    pub module: usize,
    pub measured: f64,
    /// What `measured` is held against, if the rule that is broken says.
    pub limit: f64,
    pub count: u64,
    pub sum: f64,
}

impl Tally {
    pub fn new(sign: Sign, time: Time, module: usize, measured: f64) -> Self {
        Self { sign, time, module, measured, limit: 0.0, count: 1, sum: measured }
    }
}

#[derive(Default)]
pub struct Signs(pub Vec<Tally>);

impl Signs {
    pub fn add(&mut self, new: Tally) {
        match self.0.iter_mut().find(|tally| tally.sign == new.sign) {
            Some(old) => {
                let first = if new.time < old.time { new } else { *old };
                *old = Tally { count: old.count + new.count, sum: old.sum + new.sum, ..first };
            }
            None => self.0.push(new),
        }
    }

    pub fn add_all(&mut self, tallies: impl IntoIterator<Item = Tally>) {
        tallies.into_iter().for_each(|tally| self.add(tally));
    }

    pub fn get(&self, sign: Sign) -> Option<&Tally> {
        self.0.iter().find(|tally| tally.sign == sign)
    }
}
