//! The state machine that says what to send next.
//!
//! This file has the planner's state, and what the driver tells it and asks it. `phases.rs` has the
//! steps of a job, and `interruptions.rs` has what a call between two polls does to those.

#[cfg(test)]
mod inspection;
mod interruptions;
mod phases;
#[cfg(test)]
mod tests;

use phases::{Phase, Turn};

use super::limiter::Limiter;
use super::module::Module;
use super::packet::Packet;
use crate::frame::Frame;
use crate::index;
use crate::part::Part;
use crate::part::spec::{self, Cells};
use crate::settings::{Brightness, Setting, Settings};

/// What a call does to each module.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(test, derive(Hash))]
pub(crate) enum Job {
    /// Send what differs from the frame.
    Flush,
    /// Send the control word, and no rows.
    Control,
    /// Send a software clear, and then the control word. A steady limit starts afresh.
    Clear,
    /// The same, but a steady limit keeps its level, because the picture will return.
    Reset,
    /// End a flush by giving every module the steady limit's level. Only the planner starts this.
    Level,
}

#[cfg_attr(test, derive(Clone))]
// Trick: this keeps `modules` last, and the other fields at short offsets. That saves 166 B, which the
// ATtiny's marquee needs. On the Pico it would cost 60 B.
#[cfg_attr(target_arch = "avr", repr(C))]
pub(crate) struct Planner<P: Part, const MODULES: usize> {
    pub(crate) settings: Settings,
    limiter: Limiter,
    /// Whether the frame may differ from the display in a way that the job in progress will miss.
    stale: bool,
    job: Job,
    phase: Phase,
    turn: Turn<<P::Cells as Cells>::Bytes>,
    /// The module whose turn comes next.
    next_module: u8,
    packet: Packet,
    modules: [Module<P>; MODULES],
}

/// What the driver tells the planner.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    /// Call [`mark_display_unknown`](Self::mark_display_unknown) before the first job, unless the
    /// display is known to be blank.
    pub(crate) fn new() -> Self {
        Self {
            settings: Settings::new(P::RATED_LEDS),
            // Guard: filling it at run time multiplies in the caller. See `crate::index`.
            modules: const { [Module::cleared(); MODULES] },
            limiter: Limiter::default(),
            stale: false,
            job: Job::Flush,
            phase: Phase::Idle,
            turn: Turn::new(P::Cells::ZEROS),
            next_module: 0,
            packet: Packet::default(),
        }
    }

    /// Makes the next flush look at the frame, which may have changed.
    pub(crate) fn mark_stale(&mut self) {
        self.stale = true;
    }

    /// Stops trusting what the display holds, and drops the job in progress.
    pub(crate) fn mark_display_unknown(&mut self) {
        for module in &mut self.modules {
            module.mark_unknown();
        }
        self.limiter.dim_for(spec::leds::<P>());
        self.packet.discard();
        self.phase = Phase::Idle;
        self.stale = true;
    }

    /// Makes the next flush send every row and control word.
    pub(crate) fn resend_all(&mut self) {
        // Marking the display as unknown dims it until its rows have been sent, which a steady limit
        // must not do. It also starts the frame again, which would put off a wake.
        if !self.settings.limit.steady && !self.is_waking() {
            self.mark_display_unknown();
            return;
        }
        for module in &mut self.modules {
            module.mark_maybe_reset();
        }
        self.interrupt_rows();
        self.stale = true;
    }

    /// Makes a steady limit forget every picture but the one that is shown.
    pub(crate) fn reset_steady_level(&mut self) {
        self.limiter.reset_steady_level::<P>(self.max_lit());
    }

    /// Changes a setting. The next job sends every module its control word, changed or not.
    pub(crate) fn change(&mut self, setting: Setting) {
        self.settings.apply(setting);
        if let Setting::Brightness(_) | Setting::Limit(_) = setting {
            self.reset_steady_level();
        }
        for module in &mut self.modules {
            module.mark_word_outdated();
        }
    }

    /// Changes a setting, if the value is new, and leaves it to the next flush.
    pub(crate) fn defer(&mut self, setting: Setting) {
        let mut wanted = self.settings;
        wanted.apply(setting);
        if wanted == self.settings {
            return;
        }
        let was_waking = self.is_waking();
        self.change(setting);
        self.mark_stale();
        if self.is_waking() && !was_waking && self.turn.restarts_at_a_wake() {
            self.restart_turn();
        }
    }

    /// Starts a job from the first module. A turn that a poll began is finished first, because the
    /// datasheets do not say that a character's rows survive another command between them.
    pub(crate) fn begin(&mut self, job: Job) {
        if job == Job::Flush && !self.needs_flush() {
            return;
        }
        self.stale = match job {
            Job::Flush => false,
            Job::Control | Job::Level => self.needs_flush(),
            Job::Clear | Job::Reset => true,
        };
        if job == Job::Clear {
            self.limiter.forget_pictures();
        }
        self.job = job;
        self.next_module = 0;
        if self.phase == Phase::Idle {
            self.phase = Phase::NextTurn;
        }
    }
}

/// What the driver asks the planner.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    pub(crate) fn needs_flush(&self) -> bool {
        // Only a polled flush is ever left unfinished.
        self.stale || self.phase != Phase::Idle
    }

    /// How many LEDs are on in the fullest module.
    fn max_lit(&self) -> u16 {
        self.modules.iter().map(|module| module.lit).fold(0, u16::max)
    }

    /// The brightness of the control word that `module` is known to have.
    pub(crate) fn brightness(&self, module: usize) -> Option<Brightness> {
        index::get(&self.modules, module)?.brightness()
    }
}

/// How the driver takes the planner's bytes.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    /// The job's next bytes and their module, or `None` when the job is done.
    pub(crate) fn next_packet(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        self.plan(frame);
        self.packet.take(u8::MAX)
    }

    /// The next byte of a polled flush and its module, or `None` when the display equals the frame.
    pub(crate) fn next_byte(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        if !self.needs_flush() {
            return None;
        }
        self.plan(frame);
        if self.packet.is_empty() {
            // Drawing between polls waits until every module has had its turn, so none is starved.
            self.begin(Job::Flush);
            self.plan(frame);
        }
        self.packet.take(1)
    }
}
