//! What a call between two polls does to the turn in progress.

use super::Planner;
use super::phases::{Phase, Purpose, Side};
use crate::part::Part;

// Guard: each of these indexes `modules`, which multiplies. See `crate::index`.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    /// Goes back from `Rows` to `Word(BeforeRows)`.
    ///
    /// Another driver may have just pulsed RESET, which leaves the module blank and at 100 %. The
    /// rest of its rows would then flash, and could break the limit.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn interrupt_rows(&mut self) {
        // One character goes ahead of the word, or frequent `invalidate` would send only words.
        if self.phase == Phase::Rows && self.packet.is_empty() {
            self.phase = self.rows();
        }
        if self.phase != Phase::Rows {
            return;
        }
        self.phase = Phase::Word(Side::BeforeRows);
        // If that character alone would break the limit, it starts again after the word.
        let character = self.turn.next_character - 1;
        if self.modules[self.current()].lit_in(character) > self.settings.limit.leds {
            self.packet.discard();
            self.turn.next_character = character;
        }
    }

    /// Whether a dark module is getting its rows, and will light up after them.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn is_waking(&self) -> bool {
        let is_in_a_turn = !matches!(self.phase, Phase::Idle | Phase::NextTurn);
        let lit = self.modules[self.current()].lit;
        is_in_a_turn && self.keeps_module_dark() && !self.word_for(lit).is_dark()
    }

    /// Goes back to `Compare`, so that a dark module wakes with the frame as it is now.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn restart_turn(&mut self) {
        self.modules[self.current()].forget_picture();
        self.packet.discard();
        self.turn.purpose = Purpose::Restart;
        self.phase = Phase::Compare;
    }
}
