//! The protocol core: decides every byte, and does no I/O.
//!
//! A driver call [`begin`](Core::begin)s a job, sends what [`next`](Core::next) hands it, and then
//! reports that it [`arrived`](Core::arrived). A call that fails or is cancelled never reports, so
//! the next one knows not to trust the display.

mod control;
mod module;
mod packet;

pub(crate) use control::Settings;
pub use control::{Brightness, LedLimit, PeakCurrent, Prescaler};

use crate::Frame;
use crate::part::{Part, spec::Cells};
use module::Module;
use packet::Packet;

/// What a call does to each module in turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Job {
    /// Send what differs from the frame.
    Flush,
    /// Send the control word, and no rows.
    Control,
    /// Send a software clear, and then the control word.
    Clear,
}

/// The state of the link, which says what must happen before the next byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LinkState {
    /// The lines must be brought to idle, and RESET pulsed.
    Cold,
    /// A transfer was cut short: the lines must be brought to idle.
    Broken,
    Ready,
}

#[repr(C, align(4))] // Small fields first, within reach of Thumb's short offsets.
pub(crate) struct Core<P: Part, const MODULES: usize> {
    packet: Packet,
    link: LinkState,
    job: Job,
    /// The next module that `job` has to visit.
    upcoming: u8,
    pub(crate) settings: Settings,
    /// The module that `packet`, `step` and `changed_rows` are for.
    current: u16,
    /// The next character to update. After the last comes the control word, and then `SETTLED`.
    step: u16,
    /// For each character, a bit for each row to send.
    changed_rows: <P::Cells as Cells>::Bytes,
    modules: [Module<P>; MODULES],
}

impl<P: Part, const MODULES: usize> Core<P, MODULES> {
    const SETTLED: u16 = P::CHARACTERS as u16 + 1;

    #[inline(always)]
    pub(crate) fn new() -> Self {
        // Zeros are the least code. The first `open` marks the modules as unknown.
        Self {
            packet: Packet::EMPTY,
            link: LinkState::Cold,
            job: Job::Flush,
            upcoming: 0,
            settings: Settings::DEFAULT,
            current: 0,
            step: 0,
            changed_rows: P::Cells::ZEROS,
            modules: [Module::CLEARED; MODULES],
        }
    }

    /// Makes the next call start from a RESET pulse.
    #[inline]
    pub(crate) fn restart(&mut self) {
        self.link = LinkState::Cold;
    }

    /// Stops trusting what the display holds, and drops the update in progress.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.packet.take_all();
        self.step = Self::SETTLED;
        self.upcoming = 0;
        self.modules.iter_mut().for_each(Module::forget);
    }

    /// The settings, for a control call to change. Each module then gets its control word, even one
    /// that already has it.
    #[inline]
    pub(crate) fn change_settings(&mut self) -> &mut Settings {
        self.modules.iter_mut().for_each(Module::forget_control);
        &mut self.settings
    }

    /// Sets the job, from the first module. An update that a poll began goes out first, because
    /// the datasheets do not say that rows survive another command between them.
    #[inline]
    pub(crate) fn begin(&mut self, job: Job) {
        self.job = job;
        self.upcoming = 0;
    }

    /// Starts a call that uses the link, and returns the state in which the last one left it.
    #[inline]
    pub(crate) fn open(&mut self) -> LinkState {
        let found = self.link;
        match found {
            LinkState::Ready => self.link = LinkState::Broken,
            LinkState::Cold | LinkState::Broken => self.forget(),
        }
        found
    }

    /// Ends a call: every byte taken since [`open`](Self::open) has reached the link.
    #[inline]
    pub(crate) fn arrived(&mut self) {
        self.link = LinkState::Ready;
    }

    /// The next bytes of the job and their module, or `None` when it is done.
    #[inline]
    pub(crate) fn next(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        self.plan(frame);
        Some((self.current(), self.packet.take_all()?))
    }

    /// The next byte of a flush and its module, or `None` when the display equals the frame.
    pub(crate) fn next_byte(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, u8)> {
        if self.job == Job::Flush {
            self.plan(frame);
        }
        if self.packet.is_empty() {
            // The frame may have changed behind us, so only a whole pass proves that we are done.
            self.begin(Job::Flush);
            self.plan(frame);
        }
        Some((self.current(), self.packet.take_one()?))
    }

    /// The brightness of the last control word that `module` is known to have.
    pub(crate) fn brightness(&self, module: usize) -> Option<Brightness> {
        let word = self.modules.get(module)?.control()?;
        (self.link == LinkState::Ready).then(|| Brightness::of_word::<P>(word))
    }

    /// `current`, in a form that the compiler can see is in range.
    #[inline]
    fn current(&self) -> usize {
        usize::from(self.current).min(MODULES - 1)
    }

    /// Fills `packet` if it is empty, unless the job is done.
    #[inline(always)]
    fn plan(&mut self, frame: &Frame<P, MODULES>) {
        while self.packet.is_empty() {
            let step = usize::from(self.step);
            if step < P::CHARACTERS {
                self.plan_character(step);
            } else if step == P::CHARACTERS || usize::from(self.upcoming) < MODULES {
                self.plan_control(frame);
            } else {
                return;
            }
        }
    }

    #[inline(always)]
    fn plan_character(&mut self, character: usize) {
        self.step += 1;
        let rows = self.changed_rows.as_mut()[character];
        if rows != 0 {
            let columns = &self.modules[self.current()].cells.as_ref()[character];
            self.packet.set_character::<P>(character, columns, rows);
        }
    }

    /// Ends one module's turn with its control word, or starts the next one's.
    #[inline(never)] // In a loop, the compiler would spend flash on hoisting it.
    fn plan_control(&mut self, frame: &Frame<P, MODULES>) {
        let is_starting = self.step == Self::SETTLED;
        if is_starting {
            self.current = self.upcoming.into();
            self.upcoming += 1;
        }
        self.step = Self::SETTLED;
        let current = self.current();
        let module = &mut self.modules[current];
        let lit_before = module.lit;
        match self.job {
            _ if !is_starting => {}
            Job::Flush => {
                frame.as_mounted(current, |cells| module.copy(cells, self.changed_rows.as_mut()));
                self.step = 0;
            }
            Job::Control => {}
            Job::Clear => {
                *module = Module::CLEARED;
                self.step = P::CHARACTERS as u16;
                return self.packet.set(packet::CLEAR);
            }
        }
        // Ahead of the rows, this is dim enough for both pictures. Brightening comes after them.
        let word = self.settings.word::<P>(module.lit.max(lit_before));
        if module.set_control(word) {
            self.packet.set(word);
        }
    }
}
