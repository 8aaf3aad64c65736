//! Where a marquee is, and where its next step takes it. This knows no text and no font, only a
//! length and a width, and either may change at any step.
//!
//! ```text
//!                        reaches the last place,            is still at
//!                        and counts the lap                 the last place
//!   Waiting ──▶ Running ────────────────────────▶ MayEnd ──────────────────▶ Ended
//!      ▲                                          │  │  ▲                      ▲
//!      └────────────────── looping ───────────────┘  │  │ reaches the          │
//!                                 the text is longer ▼  │ last place           │
//!                                                  Extended ─────────────▶ MustEnd
//!                                                    reaches it, in a lap that has gone back
//! ```
//!
//! A ring stays in `Running`, and counts a lap each time that its head comes round.
//!
//! Only a shorter text moves the place back. Such a lap gets no new pause, and is extended at most
//! once, so it ends however often the length changes. `tests.rs` checks every reachable state.

#[cfg(test)]
mod tests;

use super::renderer::Window;
use super::track::{Place, Style};
use crate::text::Length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(test, derive(Hash))]
enum Stage {
    /// No step of this lap has been taken.
    Waiting,
    Running,
    /// The last step showed the last place. The next one ends the pass, unless the text is longer.
    MayEnd,
    /// A longer text has made the pass go on, after its lap was counted.
    Extended,
    /// The last step showed the last place. The next one ends the pass, whatever the length is.
    MustEnd,
    /// A step has returned `false`.
    Ended,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(PartialEq, Eq, Hash))]
pub(super) struct Motion {
    pub(super) style: Style,
    pub(super) laps: u32,
    stage: Stage,
    place: Place,
    /// The steps that are left of a pause.
    pause_left: usize,
    /// Whether a shorter text has pulled the place back in this lap.
    has_gone_back: bool,
}

impl Motion {
    pub(super) const fn new(style: Style) -> Self {
        Self {
            style,
            laps: 0,
            stage: Stage::Waiting,
            place: Place::at(0),
            pause_left: 0,
            has_gone_back: false,
        }
    }

    pub(super) fn rewind_if_ended(&mut self) {
        if self.stage == Stage::Ended {
            self.rewind();
        }
    }

    /// Rests or moves. Returns `false` if the pass is over, and is then at its last place.
    pub(super) fn step(&mut self, length: Length, width: usize) -> bool {
        let last = self.style.last_place(length, width);
        let is_ring = self.style.ring_length(length, width).is_some();
        if self.place > last {
            self.pull_back(last, is_ring);
        }

        match self.stage {
            Stage::Waiting | Stage::Running | Stage::Extended => {}
            _ if self.style.looping => self.rewind(),
            Stage::MayEnd if self.place < last => self.stage = Stage::Extended,
            Stage::MayEnd | Stage::MustEnd | Stage::Ended => {
                self.place = last;
                self.stage = Stage::Ended;
                return false;
            }
        }

        if self.stage == Stage::Waiting && self.style.when_too_long {
            // The first step shows the head where it is.
            self.pause_left = self.style.pause;
        } else if self.pause_left > 0 {
            self.pause_left -= 1;
        } else if self.place < last || is_ring {
            self.advance(last, length, width);
        }
        if self.stage == Stage::Waiting {
            self.stage = Stage::Running;
        }

        if self.place == last && self.pause_left == 0 && !is_ring {
            self.finish();
        }
        true
    }

    /// What is in view after a step with this length and width.
    pub(super) fn window(&self, length: Length, width: usize) -> Window {
        let head_cell = self.style.head_cell(width);
        Window {
            indent: head_cell.saturating_sub(self.place.cell),
            hidden: self.place.cell.saturating_sub(head_cell),
            ring_length: self.style.ring_length(length, width),
            pixels: self.place.pixel,
        }
    }

    fn rewind(&mut self) {
        self.stage = Stage::Waiting;
        self.place = Place::at(0);
        self.pause_left = 0;
        self.has_gone_back = false;
    }

    fn pull_back(&mut self, last: Place, is_ring: bool) {
        self.place = last;
        // A ring starts a new lap with its next move, and that lap has its pauses.
        self.has_gone_back = !is_ring;
        // The head is next, or is here. It must not wait for a pause at a tail that has gone.
        if is_ring || (self.style.looping && last.cell == 0) {
            self.pause_left = 0;
        }
    }

    /// Moves on by a pixel or a cell, and starts a pause if an end of the text is then in place.
    fn advance(&mut self, last: Place, length: Length, width: usize) {
        if self.place.pixel < self.style.last_pixel() {
            self.place.pixel += 1;
            return;
        }
        if self.place == last {
            // Only a ring moves on from its last place.
            self.place = Place::at(self.style.head_cell(width));
            self.laps = self.laps.wrapping_add(1);
        } else {
            self.place = Place::at(self.place.cell + 1);
        }
        if !self.has_gone_back && self.style.shows_an_end(self.place.cell, length, width) {
            self.pause_left = self.style.pause;
        }
    }

    fn finish(&mut self) {
        if self.stage == Stage::Running {
            self.laps = self.laps.wrapping_add(1);
        }
        let is_final = self.stage == Stage::Extended && self.has_gone_back;
        self.stage = if is_final { Stage::MustEnd } else { Stage::MayEnd };
    }
}
