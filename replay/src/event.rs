//! What a module gets from the bus.

use crate::time::Time;

/// Something that a module gets from the bus.
#[derive(Clone, Copy)]
pub struct Event {
    pub module: usize,
    pub time: Time,
    pub input: Input,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Byte(u8),
    /// Eight clocks with a long pause among them. It is a byte that was interrupted, or one that a
    /// restart cut short and stray edges filled up.
    StalledByte(u8),
    /// What the module latches after the wrong number of clocks.
    Junk(u8),
    /// The module may have had bytes that are not in the capture.
    Gap,
    Reset {
        high: bool,
    },
}
