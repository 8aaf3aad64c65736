//! The state machine that says what to send next.
//!
//! A [`Job`] gives each module a turn, in order. Each [`Phase`] has a function of the same name,
//! which may fill the packet and returns the phase that follows.
//!
//! ```text
//!          begin                 Job::Flush
//!   Idle ────────▶ NextTurn ────────────────▶ WordBeforeRows
//!    ▲              │ ▲  │                          │
//!    └──────────────┘ │  │ Job::Control             ▼
//!     no module left  │  │ Job::Clear              Rows ◀─┐ each changed
//!                     │  ▼                          │ └───┘ character
//!                 WordAfterRows ◀───────────────────┘
//! ```

#[cfg(test)]
mod tests;

use super::command::Command;
use super::limiter::control_word;
use super::module::Module;
use super::packet::Packet;
use crate::frame::Frame;
use crate::part::{Part, spec::Cells};
use crate::settings::{Brightness, Setting, Settings};

/// What a call does to each module.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Job {
    /// Send what differs from the frame.
    Flush,
    /// Send the control word, and no rows.
    Control,
    /// Send a software clear, and then the control word.
    Clear,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// The job is done.
    Idle,
    /// Between two modules.
    NextTurn,
    /// The module must be dim enough for the `peak` of LEDs that are on while its rows change.
    WordBeforeRows { peak: u16 },
    /// The characters from `first` on are still to be sent, if they changed.
    Rows { first: u8 },
    /// The module gets the control word for the picture that it now has.
    WordAfterRows,
}

pub(crate) struct Planner<P: Part, const MODULES: usize> {
    pub(crate) settings: Settings,
    modules: [Module<P>; MODULES],
    /// Whether the frame may differ from the display in a way that no job is seeing to.
    stale: bool,
    job: Job,
    phase: Phase,
    /// The module whose turn it is.
    current: u8,
    /// The module whose turn comes next.
    upcoming: u8,
    /// For each character of the current module, a bit for each row that must be sent.
    rows_to_send: <P::Cells as Cells>::Bytes,
    packet: Packet,
}

/// What the driver tells the planner.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    /// Call [`forget`](Self::forget) before the first job, unless the display is known to be blank.
    pub(crate) fn new() -> Self {
        Self {
            settings: Settings::default(),
            modules: [Module::CLEARED; MODULES],
            stale: false,
            job: Job::Flush,
            phase: Phase::Idle,
            current: 0,
            upcoming: 0,
            rows_to_send: P::Cells::ZEROS,
            packet: Packet::default(),
        }
    }

    pub(crate) fn frame_may_change(&mut self) {
        self.stale = true;
    }

    /// Stops trusting what the display holds, and drops the job in progress.
    pub(crate) fn forget(&mut self) {
        self.modules.iter_mut().for_each(Module::forget);
        self.packet.discard();
        self.phase = Phase::Idle;
        self.stale = true;
    }

    /// Changes a setting. The next job sends every module its control word, changed or not.
    pub(crate) fn change(&mut self, setting: Setting) {
        self.settings.apply(setting);
        for module in &mut self.modules {
            module.resend_control = true;
        }
    }

    /// Starts a job from the first module. A turn that a poll began is finished first, because the
    /// datasheets do not say that a character's rows survive another command between them.
    pub(crate) fn begin(&mut self, job: Job, frame: &Frame<P, MODULES>) {
        self.stale = match job {
            Job::Flush if !self.needs_flush() => return,
            Job::Flush => false,
            Job::Control => self.needs_flush(),
            Job::Clear => !frame.is_blank(),
        };
        self.job = job;
        self.upcoming = 0;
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

    /// The brightness of the control word that `module` is known to have.
    pub(crate) fn brightness(&self, module: usize) -> Option<Brightness> {
        Some(self.modules.get(module)?.control?.brightness)
    }

    /// The job's next bytes and their module, or `None` when the job is done.
    pub(crate) fn next_packet(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        self.plan(frame);
        self.packet.take(u8::MAX)
    }

    /// The next byte of a polled flush and its module, or `None` when the display equals the frame.
    pub(crate) fn next_byte(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        self.plan(frame);
        if self.packet.is_empty() {
            // Drawing between polls waits until every module has had its turn, so none is starved.
            self.begin(Job::Flush, frame);
            self.plan(frame);
        }
        self.packet.take(1)
    }
}

/// The phases.
impl<P: Part, const MODULES: usize> Planner<P, MODULES> {
    /// Runs until there is something to send, or the job is done.
    fn plan(&mut self, frame: &Frame<P, MODULES>) {
        while self.packet.is_empty() {
            self.phase = match self.phase {
                Phase::Idle => return,
                Phase::NextTurn => self.next_turn(frame),
                Phase::WordBeforeRows { peak } => self.word_before_rows(peak),
                Phase::Rows { first } => self.rows(first),
                Phase::WordAfterRows => self.word_after_rows(),
            };
        }
    }

    fn next_turn(&mut self, frame: &Frame<P, MODULES>) -> Phase {
        let Some(module) = self.modules.get_mut(usize::from(self.upcoming)) else {
            return Phase::Idle;
        };
        self.current = self.upcoming;
        self.upcoming += 1;
        match self.job {
            Job::Flush => {
                let lit_before = module.lit;
                let rows_to_send = self.rows_to_send.as_mut();
                frame.as_mounted(self.current.into(), |cells| {
                    module.set_picture(cells, rows_to_send)
                });
                Phase::WordBeforeRows { peak: module.lit.max(lit_before) }
            }
            Job::Control => Phase::WordAfterRows,
            Job::Clear => {
                // This forgets the control word too, since a clear may change it.
                *module = Module::CLEARED;
                self.packet.set_byte(self.current, Command::Clear.encode::<P>());
                Phase::WordAfterRows
            }
        }
    }

    fn word_before_rows(&mut self, peak: u16) -> Phase {
        self.send_word(peak);
        Phase::Rows { first: 0 }
    }

    fn rows(&mut self, first: u8) -> Phase {
        let module = &self.modules[self.current()];
        let characters = module.cells.as_ref().iter().zip(self.rows_to_send.as_ref());
        for (character, (&dots, &rows)) in (0..).zip(characters).skip(first.into()) {
            if rows != 0 {
                self.packet.set_character::<P>(self.current, character, dots, rows);
                return Phase::Rows { first: character + 1 };
            }
        }
        Phase::WordAfterRows
    }

    fn word_after_rows(&mut self) -> Phase {
        self.send_word(self.modules[self.current()].lit);
        Phase::NextTurn
    }

    /// Gives the current module the control word for `lit` LEDs, unless it has that word.
    fn send_word(&mut self, lit: u16) {
        let word = control_word::<P>(&self.settings, lit);
        if self.modules[self.current()].set_control(word) {
            self.packet.set_byte(self.current, word.byte);
        }
    }

    /// `current` as an index. The compiler can see that it is in range, so it adds no panic.
    fn current(&self) -> usize {
        usize::from(self.current).min(MODULES - 1)
    }
}
