//! Whether the link can be trusted. The blocking and the async driver share this.
//!
//! A call marks the link as broken before its first byte, and as ready after its last. A call that
//! fails or is cancelled skips the second step, so the next call knows to recover.

use super::Driver;
use crate::part::Part;

/// What must happen on the link before the next byte.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(test, derive(Hash))]
pub(crate) enum LinkState {
    /// The lines must be brought to idle, and RESET must be pulsed.
    Cold,
    /// A transfer was cut short, so the lines must be brought to idle.
    Broken,
    Ready,
}

impl<P: Part, L, const MODULES: usize> Driver<P, L, MODULES> {
    /// Starts a call that uses the link. Returns the state in which the last call left the link.
    pub(crate) fn begin_io(&mut self) -> LinkState {
        let previous = self.link_state;
        match previous {
            LinkState::Ready => self.link_state = LinkState::Broken,
            LinkState::Cold | LinkState::Broken => self.planner.mark_display_unknown(),
        }
        previous
    }
}
