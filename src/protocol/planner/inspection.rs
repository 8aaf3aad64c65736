//! What the search in `driver/search` needs to know of the planner.

use core::hash::{Hash, Hasher};

use super::phases::Side;
use super::{Job, Phase, Planner};
use crate::frame::Frame;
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
        // Once a word has to be sent again, it matters only if it keeps its module dark.
        for module in modules {
            module.word.is_dark().then_some(module.word).hash(state);
        }
        // The next I/O marks the display as unknown. Until then, only a fresh start looks at it.
        if !is_link_ready {
            self.max_lit().hash(state);
            return;
        }
        for module in modules {
            let may_stay_dark = module.word.is_dark() && module.surely_has_its_word();
            (module.current_byte(), may_stay_dark).hash(state);
            (module.cells, module.lit, module.resend_rows).hash(state);
        }
        (stale, phase, packet.clone().take(u8::MAX)).hash(state);
        match phase {
            Phase::Idle => {}
            Phase::NextTurn => (job, next_module).hash(state),
            Phase::Compare => {
                (job, next_module, self.current(), turn.purpose, turn.erasing).hash(state);
            }
            Phase::Word(Side::AfterRows) | Phase::StopClock { side: Side::AfterRows, .. } => {
                (job, next_module, self.current()).hash(state);
                (*job == Job::Flush && turn.restarts_at_a_wake()).hash(state);
            }
            Phase::Word(Side::BeforeRows)
            | Phase::StopClock { side: Side::BeforeRows, .. }
            | Phase::Rows => (job, next_module, turn).hash(state),
        }
    }

    /// Whether the turn in progress would go on at a wake, and end without the picture of `frame`. That
    /// is so if the frame has changed since the turn began, or the module may have lost its rows.
    pub(crate) fn keeps_to_an_earlier_picture(&self, frame: &Frame<P, MODULES>) -> bool {
        let has_compared = !matches!(self.phase, Phase::Idle | Phase::NextTurn | Phase::Compare);
        if self.job != Job::Flush || !has_compared || self.turn.restarts_at_a_wake() {
            return false;
        }
        let module = &self.modules[self.current()];
        let mut has_changed = false;
        frame.with_module_cells(self.current(), |drawn| {
            has_changed = drawn.as_ref() != module.cells.as_ref();
        });
        has_changed || module.resend_rows
    }
}
