//! Lets the search in `driver/search` tell whether it has met a state before.

use core::hash::{Hash, Hasher};

use super::{Phase, Planner};
use crate::part::Part;
use crate::part::spec::Cells;

impl<P, const MODULES: usize> Planner<P, MODULES>
where
    P: Part<Cells: Hash + Cells<Bytes: Hash>> + Hash,
{
    /// Hashes the state, except what is overwritten before its next use. Without that exception,
    /// there would be many times as many states.
    pub(crate) fn fingerprint(&self, is_link_ready: bool, state: &mut impl Hasher) {
        let Self { settings, limiter, stale, job, phase, turn, next_module, packet, modules } =
            self;
        settings.hash(state);
        // A change to a steady limit resets the limiter.
        if settings.limit.steady {
            limiter.hash(state);
        }
        // The next I/O marks the display as unknown. Until then, only a fresh start looks at it.
        if !is_link_ready {
            self.max_lit().hash(state);
            return;
        }
        (stale, phase, packet.clone().take(u8::MAX), modules).hash(state);
        if *phase != Phase::Idle {
            (job, turn, next_module).hash(state);
        }
    }
}
