//! What the whole bus shows of the board's start: whether RESET is still settling, and whether the
//! capture has all of the start, in which every module gets bytes.

use crate::parts::CLOCKS_IN_A_BYTE;
use crate::start::MIN_REST_NS;
use crate::time::Time;

/// Each module in turn gets a clear and a control word.
const CLOCKS_TO_START_A_MODULE: u64 = 2 * CLOCKS_IN_A_BYTE as u64;

pub struct StartDetector {
    modules: usize,
    /// The rising edges of SDCLK so far, whatever they were for.
    clocks: u64,
    has_seen_a_clear: bool,
    /// The count of clocks by which the latest start has reached its last module.
    start_ends_at: Option<u64>,
    /// When RESET rose after a rest, unless SDCLK has run since.
    reset_released: Option<Time>,
}

impl StartDetector {
    pub fn new(modules: usize) -> Self {
        Self {
            modules,
            clocks: 0,
            has_seen_a_clear: false,
            start_ends_at: None,
            reset_released: None,
        }
    }

    pub fn on_clock(&mut self) {
        self.clocks += 1;
        self.reset_released = None;
    }

    /// RESET has risen. It `has_rested` if it was low for long, or since the capture began.
    pub fn on_reset(&mut self, now: Time, has_rested: bool) {
        self.start_from(0, self.clocks);
        if has_rested {
            self.reset_released = Some(now);
        }
    }

    /// Whether RESET has only just risen. The modules are still blank then, so a bounce does no harm.
    pub fn is_reset_settling(&self, now: Time) -> bool {
        self.reset_released.is_some_and(|released| now.ns_since(released) < MIN_REST_NS)
    }

    pub fn on_clear(&mut self, module: usize) {
        let clocks_before = self.clocks.saturating_sub(CLOCKS_IN_A_BYTE.into());
        // A capture that begins in the middle of a start has a clear within its first two bytes.
        let is_first_after_other_bytes =
            !self.has_seen_a_clear && clocks_before >= CLOCKS_TO_START_A_MODULE;
        if module == 0 || is_first_after_other_bytes {
            self.start_from(module, clocks_before);
        }
        self.has_seen_a_clear = true;
    }

    pub fn has_whole_start(&self) -> bool {
        self.start_ends_at.is_some_and(|end| self.clocks >= end)
    }

    fn start_from(&mut self, module: usize, clocks: u64) {
        let modules_left = (self.modules - module) as u64;
        self.start_ends_at = Some(clocks + modules_left * CLOCKS_TO_START_A_MODULE);
    }
}
