//! The protocol core: decides every byte, and does no I/O.
//!
//! A driver call [`begin`](Core::begin)s a job, sends what [`next`](Core::next) hands it, and then
//! reports that it [`arrived`](Core::arrived). A call that fails or is cancelled never reports, so
//! the next one knows not to trust the display.

mod control;
mod packet;

pub(crate) use control::Settings;
pub use control::{Brightness, LedLimit, PeakCurrent, Prescaler};
pub(crate) use packet::Packet;

use crate::Frame;
use crate::glyph::{AnyGlyph, BLANK, Columns, WIDTH};
use crate::part::Part;
use crate::part::spec::{self, Cells};

/// What a call does to each module in turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Job {
    /// Send what differs from the frame.
    Flush,
    /// Send the control word, whether it differs or not.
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

/// What one module holds, once the update in progress has gone out.
#[derive(Clone, Copy)]
struct Module<P: Part> {
    cells: P::Cells,
    /// Whether `cells` can be trusted. If not, `lit` assumes the worst.
    known: bool,
    lit: u16,
    /// The last control word, or `UNKNOWN_WORD`.
    control: u8,
}

/// No control word is zero.
const UNKNOWN_WORD: u8 = 0;

pub(crate) struct Core<P: Part, const MODULES: usize> {
    pub(crate) settings: Settings,
    link: LinkState,
    job: Job,
    /// The next module that `job` has to visit.
    upcoming: u8,
    /// The module that `packet` and `changed_rows` are for.
    current: u8,
    /// The next character of `current` to look at in `changed_rows`.
    character: u8,
    packet: Packet,
    /// For each character of `current`, a bit for each row to send.
    changed_rows: <P::Cells as Cells>::Bytes,
    modules: [Module<P>; MODULES],
}

impl<P: Part, const MODULES: usize> Core<P, MODULES> {
    const ALL_LEDS: u16 = (P::CHARACTERS * WIDTH * spec::rows::<P>()) as u16;
    /// `character` when no update is in progress. At `P::CHARACTERS`, a control word may follow.
    const SETTLED: u8 = u8::MAX;

    #[inline(always)]
    pub(crate) fn new() -> Self {
        // All zeros, which is the least code. The first `open` marks the modules as unknown.
        Self {
            settings: Settings::new::<P>(),
            link: LinkState::Cold,
            job: Job::Flush,
            upcoming: 0,
            current: 0,
            character: 0,
            packet: Packet::EMPTY,
            changed_rows: P::Cells::ZEROS,
            modules: [Module {
                cells: P::Cells::BLANK,
                known: false,
                lit: 0,
                control: UNKNOWN_WORD,
            }; MODULES],
        }
    }

    /// Makes the next call start from a RESET pulse.
    pub(crate) fn restart(&mut self) {
        self.link = LinkState::Cold;
    }

    /// Stops trusting what the display holds, and drops the update in progress.
    pub(crate) fn forget(&mut self) {
        self.packet.clear();
        self.character = Self::SETTLED;
        self.upcoming = 0;
        for module in &mut self.modules {
            module.known = false;
            module.lit = Self::ALL_LEDS;
            module.control = UNKNOWN_WORD;
        }
    }

    /// Sets the job, from the first module. An update that a poll began goes out first, because
    /// the datasheets do not say that rows survive another command between them.
    pub(crate) fn begin(&mut self, job: Job) {
        self.job = job;
        self.upcoming = 0;
    }

    /// Starts a call that uses the link, and returns the state in which the last one left it.
    pub(crate) fn open(&mut self) -> LinkState {
        let found = self.link;
        match found {
            LinkState::Ready => self.link = LinkState::Broken,
            LinkState::Cold | LinkState::Broken => self.forget(),
        }
        found
    }

    /// Ends a call: every byte taken since [`open`](Self::open) has reached the link.
    pub(crate) fn arrived(&mut self) {
        self.link = LinkState::Ready;
    }

    /// The next bytes of the job and their module, or `None` when it is done.
    #[inline]
    pub(crate) fn next(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, &[u8])> {
        self.plan(frame)
            .then(|| (self.current.into(), self.packet.take_all()))
    }

    /// The next byte of a flush and its module, or `None` when the display equals the frame.
    pub(crate) fn next_byte(&mut self, frame: &Frame<P, MODULES>) -> Option<(usize, u8)> {
        if self.job != Job::Flush || !self.plan(frame) {
            // The frame may have changed behind us, so only a whole pass proves that we are done.
            self.begin(Job::Flush);
            self.plan(frame);
        }
        Some((self.current.into(), self.packet.take_one()?))
    }

    /// The brightness of the last control word that `module` is known to have.
    pub(crate) fn brightness(&self, module: usize) -> Option<Brightness> {
        let word = self.modules.get(module)?.control;
        (self.link == LinkState::Ready && word != UNKNOWN_WORD)
            .then(|| Brightness::of_word::<P>(word))
    }

    /// Makes sure that `packet` has bytes to send. Returns `false` when the job has none left.
    fn plan(&mut self, frame: &Frame<P, MODULES>) -> bool {
        while self.packet.is_empty() {
            if self.character != Self::SETTLED {
                self.continue_module();
            } else if usize::from(self.upcoming) < MODULES {
                self.start_module(frame);
            } else {
                return false;
            }
        }
        true
    }

    fn start_module(&mut self, frame: &Frame<P, MODULES>) {
        let index = usize::from(self.upcoming);
        self.current = self.upcoming;
        self.upcoming += 1;
        self.character = P::CHARACTERS as u8;
        let Some(module) = self.modules.get_mut(index) else {
            return;
        };
        match self.job {
            Job::Flush => {
                let lit_before = module.lit;
                if module.copy(frame, index * P::CHARACTERS, self.changed_rows.as_mut()) {
                    self.character = 0;
                    // Dim enough for both pictures now. Brightening waits for the rows.
                    let word = self.settings.word::<P>(module.lit.max(lit_before));
                    module.set_control(word, &mut self.packet);
                }
            }
            Job::Control => module.control = UNKNOWN_WORD,
            Job::Clear => {
                self.packet.set(packet::CLEAR);
                module.cells.as_mut().as_flattened_mut().fill(0);
                module.known = true;
                module.lit = 0;
                module.control = UNKNOWN_WORD;
            }
        }
    }

    fn continue_module(&mut self) {
        let character = usize::from(self.character);
        self.character += 1;
        let Some(module) = self.modules.get_mut(usize::from(self.current)) else {
            return;
        };
        let columns = module.cells.as_ref().get(character);
        match columns.zip(self.changed_rows.as_mut().get(character)) {
            Some((columns, &rows)) => self.packet.set_character::<P>(character, columns, rows),
            None => {
                self.character = Self::SETTLED;
                module.set_control(self.settings.word::<P>(module.lit), &mut self.packet);
            }
        }
    }
}

impl<P: Part> Module<P> {
    /// Takes its characters from the frame, from position `first` on, and notes which rows that
    /// changes. Returns whether any did.
    fn copy<const MODULES: usize>(
        &mut self,
        frame: &Frame<P, MODULES>,
        first: usize,
        changed_rows: &mut [u8],
    ) -> bool {
        let distrusted = if self.known { 0 } else { P::Glyph::FULL_COLUMN };
        let mut any = 0;
        let mut turned = BLANK;
        let cells = self.cells.as_mut().iter_mut().zip(changed_rows);
        for (position, (held, changed)) in (first..).zip(cells) {
            let mut rows = distrusted;
            for (held, wanted) in held.iter_mut().zip(frame.as_mounted(position, &mut turned)) {
                rows |= *held ^ wanted;
                *held = *wanted;
            }
            *changed = rows;
            any |= rows;
        }
        if any != 0 {
            self.known = true;
            self.lit = count_lit(self.cells.as_ref());
        }
        any != 0
    }

    fn set_control(&mut self, word: u8, packet: &mut Packet) {
        if self.control != word {
            self.control = word;
            packet.set(word);
        }
    }
}

fn count_lit(cells: &[Columns]) -> u16 {
    // Smaller and faster than `count_ones` on cores that have no instruction for it.
    const ONES: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
    let mut lit = 0;
    for &column in cells.as_flattened() {
        lit += u16::from(ONES[usize::from(column & 0xF)] + ONES[usize::from(column >> 4)]);
    }
    lit
}
