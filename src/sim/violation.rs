//! The rules that the simulator checks.

use core::fmt;

/// A rule of the datasheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rule {
    /// Rising edges of SDCLK are 200 ns apart. Those that come while LOAD is high do not count.
    ClockPeriod,
    /// SDCLK stays high for 70 ns.
    ClockHigh,
    /// SDCLK stays low for 70 ns.
    ClockLow,
    /// On the 5x5 parts other than the SCD5510x, SDCLK is low for at least as long as it was high.
    ClockDuty,
    /// The setup time of DATA: it is steady for 50 ns before SDCLK rises.
    DataSetup,
    /// The hold time of DATA: it is steady for 25 ns after SDCLK rises.
    DataHold,
    /// The setup time of LOAD: it is low for 50 ns before SDCLK rises.
    LoadSetup,
    /// The hold time of LOAD: it stays low until SDCLK has fallen.
    LoadHold,
    /// LOAD stays high for 600 ns between bytes.
    LoadGap,
    /// Falling edges of LOAD are 2,200 ns apart.
    WriteCycle,
    /// RESET stays low for 600 ns.
    ResetPulse,
    /// No byte starts during RESET, or within 600 ns of it. The datasheets give no figure: this is
    /// their gap between bytes.
    ResetRecovery,
    /// A LOAD pulse has eight clocks, and this one had another number.
    ClockCount(u32),
    /// This byte means nothing to the part, or nothing at this point.
    UndocumentedByte(u8),
}

/// A broken [`Rule`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Violation {
    /// The rule that was broken.
    pub rule: Rule,
    /// When it was broken, on the virtual clock.
    pub time_ns: u64,
    /// The module that saw it.
    pub module: usize,
    /// The time that was too short. It is 0 for a rule that sets no time.
    pub measured_ns: u32,
    /// The minimum time that the rule allows, or 0 if it sets none. For [`Rule::ClockDuty`], this is
    /// how long SDCLK was high.
    pub minimum_ns: u32,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.rule {
            Rule::UndocumentedByte(byte) => write!(f, "UndocumentedByte({byte:#04X})")?,
            rule => write!(f, "{rule:?}")?,
        }
        write!(f, " at {} ns on module {}", self.time_ns, self.module)
    }
}
