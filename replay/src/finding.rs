//! What the diagnosis concludes, as values. `text` has the words for them.

use std::process::ExitCode;

use crate::channels::Line;
use crate::report::{Darkness, Reading, Rewiring, UnusedChannel};
use crate::symptom::Tally;

/// The program's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The signals are right. There may be notes, and the bytes may leave the display dark.
    Right = 0,
    /// The signals have a fault.
    Fault = 1,
    /// The options or the file are wrong, or the capture shows too little.
    NoVerdict = 2,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

#[derive(Debug, PartialEq)]
pub struct Verdict {
    pub status: Status,
    /// The reasons for the status. The likeliest cause comes first.
    pub findings: Vec<Finding>,
    /// These do not change the status.
    pub notes: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    // Faults of the wiring.
    Joined([Line; 2]),
    Rewired(Rewiring),
    Stuck(Vec<StuckLine>),

    // Faults of a module's signals. Some symptoms are only notes.
    Symptom {
        /// The sum over `modules`.
        tally: Tally,
        modules: Vec<usize>,
        /// Whether it hits so few pulses that no setting of the firmware explains it.
        is_rare: bool,
    },
    WrongClockEdge,
    /// The clock is surely too fast, and the samples have lost some of its edges.
    ClockOutrunsSamples(Tally),
    /// The bytes of these modules, which are of one part, make sense in another reading.
    Misread {
        modules: Vec<usize>,
        reading: Reading,
        invalid_bytes: Option<Tally>,
    },
    /// The pulses of these modules have no one thing wrong with them.
    Unexplained {
        modules: Vec<usize>,
        bytes: u64,
        pulses: u64,
    },

    // Reasons for no verdict.
    EdgesMayBeLost,
    ClockMayOutrunSamples,
    OrderOfEdgesUnknown,
    NoBytes,
    NoAddress {
        modules: Vec<usize>,
    },
    BusyReset {
        pulses: u64,
    },

    // What right signals do.
    Right {
        bytes: u64,
    },
    Dark {
        what: DarkSubject,
        darkness: Darkness,
    },

    // Notes.
    /// If no LOAD carries a byte, this is the reason for no verdict.
    IdleLoads {
        modules: Vec<usize>,
    },
    /// The LOAD lines that seem stuck may only be idle, while a module with no probe gets the bytes.
    MayBeForOthers,
    LowCurrent,
    Prescaler,
    ExportMayBeWrong,
    Unused(Vec<UnusedChannel>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StuckLine {
    pub line: Line,
    /// Whether it is high. `None` means that the file has no data for it.
    pub level: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DarkSubject {
    Display,
    Module(usize),
    /// Only what the capture draws is known to be dark. The display may show older bytes.
    Picture,
}
