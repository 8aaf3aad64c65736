//! One state of the search: a driver, its chips, and what the program has asked for.

use core::array;
use core::hash::{Hash, Hasher};

use super::bus::{Bus, BusError};
use super::chip::{Chip, Ram, count_dots};
use super::oracle::Oracle;
use super::steps::{Control, Picture, RATED_LEDS, Step, Tiny};
use super::{Fault, Outcome};
use crate::driver::{Driver, LinkState};
use crate::glyph::AnyGlyph;
use crate::settings::Setting;

pub struct World<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize> {
    driver: Driver<Tiny<G, CHARACTERS>, Bus<MODULES>, MODULES>,
    /// What the program has drawn.
    pictures: [[Picture; CHARACTERS]; MODULES],
    oracle: Oracle,
}

impl<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize>
    World<G, CHARACTERS, MODULES>
{
    const IS_5X7: bool = G::ROWS == 7;

    /// A driver that has done nothing yet, on blank chips.
    pub fn new() -> Self {
        Self {
            driver: Driver::from_link(Bus::new(Chip::new(Self::IS_5X7), RATED_LEDS)),
            pictures: [[Picture::Blank; CHARACTERS]; MODULES],
            oracle: Oracle::default(),
        }
    }

    pub fn take(&mut self, step: Step) -> Outcome {
        self.act(step)?;
        // Once every chip is lit, remembering the wake would only make more states.
        if !self.driver.link.has_a_dark_chip() {
            self.oracle.end_wake();
        }
        Ok(())
    }

    fn act(&mut self, step: Step) -> Outcome {
        match step {
            Step::Poll => self.call(Self::poll)?,
            Step::FailedPoll => {
                self.driver.link.is_failing = true;
                self.call(Self::poll)?;
                self.driver.link.is_failing = false;
            }
            Step::Flush => self.call(|world| world.driver.flush())?,
            Step::Reset => self.call_with_word_first(|world| world.driver.reset())?,
            Step::Clear => {
                self.pictures = [[Picture::Blank; CHARACTERS]; MODULES];
                self.call_with_word_first(|world| world.driver.clear())?;
                self.oracle.on_cleared();
            }
            Step::Draw { position, picture } => {
                self.pictures.as_flattened_mut()[position] = picture;
                let glyph = G::from_columns([picture.lit_rows(G::ROWS); 5]);
                self.driver.frame_mut().set_glyph(position, glyph).unwrap();
                self.oracle.on_picture_change();
            }
            Step::Blocking(control) => {
                self.ask(control);
                self.oracle.on_control(control);
                self.call_with_word_first(|world| world.driver.set(setting(control)))?;
            }
            Step::Deferred(control) => {
                let is_new = self.ask(control);
                if is_new {
                    self.oracle.on_control(control);
                }
                self.driver.planner.defer(setting(control));
            }
            Step::Invalidate => self.driver.invalidate(),
            Step::ForeignReset => {
                self.driver.link.pulse_reset();
                self.oracle.on_picture_change();
                self.driver.invalidate();
            }
        }
        Ok(())
    }

    pub fn needs_flush(&self) -> bool {
        self.driver.needs_flush()
    }

    /// Checks what the chips hold, if the driver says that it has nothing to send.
    pub fn check_finished_flush(&self) -> Outcome {
        if self.needs_flush() { Ok(()) } else { self.check_chips() }
    }

    fn poll(&mut self) -> Result<(), BusError> {
        match self.driver.poll_flush() {
            Ok(()) | Err(nb::Error::WouldBlock) => Ok(()),
            Err(nb::Error::Other(error)) => Err(error),
        }
    }

    /// Makes a call that does I/O.
    fn call(&mut self, call: impl FnOnce(&mut Self) -> Result<(), BusError>) -> Outcome {
        let lit = self.max_lit_except_splashes();
        self.oracle.on_sending(lit);
        // Being seen matters more than being fresh, so such a picture may light up.
        let Driver { planner, frame, .. } = &self.driver;
        if self.oracle.is_waking() && planner.keeps_to_an_earlier_picture(frame) {
            self.oracle.end_wake();
        }
        if self.oracle.is_waking() {
            self.driver.link.due_pictures = Some(array::from_fn(|module| self.wanted_ram(module)));
        }
        if let Err(BusError::Fault(fault)) = call(self) {
            return Err(fault);
        }
        self.driver.link.due_pictures = None;
        if !self.driver.needs_flush() {
            self.oracle.on_flushed(lit);
        }
        Ok(())
    }

    /// Makes a call that sends its control word at once, whatever is drawn.
    fn call_with_word_first(
        &mut self,
        call: impl FnOnce(&mut Self) -> Result<(), BusError>,
    ) -> Outcome {
        self.oracle.end_wake();
        self.call(call)
    }

    /// Returns whether the value is new.
    fn ask(&mut self, control: Control) -> bool {
        let is_new = self.oracle.ask(control);
        self.driver.link.ask_for_limit(self.oracle.limit());
        is_new
    }

    fn check_chips(&self) -> Outcome {
        let chips = &self.driver.link.chips;
        let max_lit = self.lit_counts().fold(0, u16::max);
        for (module, chip) in chips.iter().enumerate() {
            if chip.ram != self.wanted_ram(module) {
                return Err(Fault::WrongPicture);
            }
            let follows_module_0 = self.oracle.is_steady() || chips[0].has_stopped_its_clock();
            let is_right = if module > 0 && follows_module_0 {
                chip.word == chips[0].word
            } else {
                self.oracle.allows(chip.word, Self::IS_5X7, count_dots(&chip.ram), max_lit)
            };
            if !is_right {
                return Err(Fault::WrongControlWord);
            }
        }
        Ok(())
    }

    fn wanted_ram(&self, module: usize) -> Ram {
        let mut ram = Ram::default();
        for (rows, picture) in ram.iter_mut().zip(self.pictures[module]) {
            let lit_rows = picture.lit_rows(G::ROWS);
            *rows = array::from_fn(|row| if lit_rows & (1 << row) == 0 { 0 } else { 0x1F });
        }
        ram
    }

    /// How many dots the program has drawn on each module.
    fn lit_counts(&self) -> impl Iterator<Item = u16> {
        let dots = |picture: &Picture| 5 * picture.lit_rows(G::ROWS).count_ones() as u16;
        self.pictures.iter().map(move |module| module.iter().map(dots).sum())
    }

    fn max_lit_except_splashes(&self) -> u16 {
        let leds = CHARACTERS * 5 * G::ROWS;
        self.lit_counts().filter(|&lit| usize::from(lit) * 4 <= leds * 3).fold(0, u16::max)
    }
}

fn setting(control: Control) -> Setting {
    match control {
        Control::Brightness(brightness) => Setting::Brightness(brightness),
        Control::Limit(limit) => Setting::Limit(limit.for_rating(RATED_LEDS)),
        Control::PeakCurrent(current) => Setting::PeakCurrent(current),
        Control::Prescaler(prescaler) => Setting::Prescaler(prescaler),
        Control::LampTest(on) => Setting::LampTest(on),
        Control::PowerDown(on) => Setting::PowerDown(on),
    }
}

impl<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize> Clone
    for World<G, CHARACTERS, MODULES>
{
    fn clone(&self) -> Self {
        let Driver { ref frame, ref planner, link, link_state } = self.driver;
        let driver = Driver { frame: frame.clone(), planner: planner.clone(), link, link_state };
        Self { driver, ..*self }
    }
}

impl<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize> Hash
    for World<G, CHARACTERS, MODULES>
{
    fn hash<H: Hasher>(&self, state: &mut H) {
        // The pictures stand for the frame.
        let Driver { frame: _, planner, link, link_state } = &self.driver;
        planner.fingerprint(*link_state == LinkState::Ready, state);
        (link, link_state, self.pictures, self.oracle).hash(state);
    }
}
