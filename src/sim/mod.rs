//! A simulated display, for host tests.
//!
//! It hands out embedded-hal pins, an SPI bus and a delay on one virtual clock. It works from pin
//! edges alone, so it checks your own [`Link`](crate::Link) too. Of the driver it uses only the
//! fonts, to read the LEDs back as [`text`](Simulator::text).
//!
//! ```
//! use sce578x::Scdq554x;
//! use sce578x::sim::{Model, Simulator};
//!
//! let sim = Simulator::new(Model::Scdq554x);
//! let mut display = Scdq554x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
//! display.print("1.7V")?;
//!
//! assert_eq!(sim.text(), "1.7V");
//! assert_eq!(
//!     sim.picture(),
//!     "..#.. ..... ##### #...#
//!      .##.. ..... ....# #...#
//!      ..#.. ..... ...#. #...#
//!      ..#.. ..... ..#.. .#.#.
//!      .###. ..#.. ..#.. ..#.."
//! );
//! assert_eq!(sim.violations(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod chip;
mod display;
mod hal;
mod history;
mod model;
mod picture;
mod port;
mod svg;
mod violation;
mod waveform;

use std::io;
use std::string::String;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

pub use board::Line;
use board::{Board, Wire};
use chip::Chip;
pub use chip::ModuleState;
use display::{Display, Module};
pub use hal::{Delay, Pin, Spi};
pub use model::{Model, UnknownModel};
pub use picture::Picture;
pub use violation::{Rule, Violation};

use crate::font::{Font, character_in, character_with};
use crate::glyph::AnyGlyph;

/// A display and the wires to it. Clones share one display.
///
/// It powers up as a real one does, with junk in its RAM. LOAD and RESET start high. Pins take no
/// time: only the delay and the SPI bus move the clock.
#[derive(Clone, Debug)]
pub struct Simulator {
    board: Arc<Mutex<Board>>,
    /// Which of the board's displays this is.
    display: usize,
}

impl Simulator {
    /// One module.
    #[must_use]
    pub fn new(model: Model) -> Self {
        Self::cascade(model, 1)
    }

    /// Modules that share SDCLK, DATA and RESET, with a LOAD line each.
    #[must_use]
    pub fn cascade(model: Model, modules: usize) -> Self {
        let [simulator] = Self::on_one_board([model], modules);
        simulator
    }

    /// Displays of any parts that share SDCLK, DATA, RESET and the virtual clock, with a LOAD each.
    ///
    /// Each simulator reads as a lone display. It is module 0, and its LOAD, picture, state, bytes,
    /// violations and [`scramble`](Self::scramble) are its own. Any of them gives the shared pins,
    /// bus and delay, and [`write_vcd`](Self::write_vcd) has the whole bus.
    ///
    /// ```
    /// use sce578x::sim::{Model, Simulator};
    /// use sce578x::{Scd558x, Sce574x};
    ///
    /// let [wide, narrow] = Simulator::on_one_bus([Model::Scd558x, Model::Sce574x]);
    /// Scd558x::new_spi(wide.spi_bus(), wide.load(), wide.delay()).print("121.500")?;
    /// Sce574x::new_spi(wide.spi_bus(), narrow.load(), wide.delay()).print("7000")?;
    /// assert_eq!([wide.text(), narrow.text()], ["121.500 ", "7000"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn on_one_bus<const N: usize>(models: [Model; N]) -> [Self; N] {
        Self::on_one_board(models, 1)
    }

    fn on_one_board<const N: usize>(models: [Model; N], modules_each: usize) -> [Self; N] {
        let board = Arc::new(Mutex::new(Board::new(&models, modules_each)));
        core::array::from_fn(|display| Self { board: Arc::clone(&board), display })
    }

    /// The SDCLK pin, for bit-banging.
    #[must_use]
    pub fn sdclk(&self) -> Pin {
        Pin::new(self, Line::Sdclk)
    }

    /// The DATA pin, for bit-banging.
    #[must_use]
    pub fn data(&self) -> Pin {
        Pin::new(self, Line::Data)
    }

    /// The LOAD pin of the first module.
    #[must_use]
    pub fn load(&self) -> Pin {
        Pin::new(self, Line::Load(0))
    }

    /// The LOAD pins of a cascade. Pins beyond its last module lead nowhere.
    #[must_use]
    pub fn loads<const MODULES: usize>(&self) -> [Pin; MODULES] {
        core::array::from_fn(|module| Pin::new(self, Line::Load(module)))
    }

    /// The RESET pin. On a model without one, it leads nowhere.
    #[must_use]
    pub fn reset(&self) -> Pin {
        Pin::new(self, Line::Reset)
    }

    /// An SPI bus on SDCLK and DATA: mode 0, most significant bit first, 5 MHz.
    ///
    /// In async code it never yields, so a flush is over before a test can cancel it. To cancel one,
    /// give the driver a delay that yields, as `docs/simulator.md` does.
    #[must_use]
    pub fn spi_bus(&self) -> Spi {
        Spi::new(self)
    }

    /// A delay that moves the virtual clock, and returns at once. In async code it never yields, so
    /// a task that loops on it lets no other task run.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay::new(self)
    }

    /// Sets a line at `time_ns`, or now if that has passed. This replays captures from an emulator
    /// or a logic analyser.
    pub fn drive(&self, time_ns: u64, line: Line, high: bool) {
        let mut board = self.board();
        board.run_until(time_ns);
        board.set(self.wire(line), high);
    }

    /// Fills the RAM and the control words with new junk, as a brown-out may.
    pub fn scramble(&self) {
        self.with_display(Display::scramble);
    }

    /// The virtual time since power-up.
    #[must_use]
    pub fn now_ns(&self) -> u64 {
        self.board().now_ns
    }

    /// Whether a line is high.
    #[must_use]
    pub fn is_high(&self, line: Line) -> bool {
        self.board().is_high(self.wire(line))
    }

    /// What the LEDs show.
    #[must_use]
    pub fn picture(&self) -> Picture {
        self.with_display(|display| Picture::new(display.model, display.chips()))
    }

    /// What the LEDs show, with one `char` for each character of each module.
    ///
    /// It reads them upright and in address order, and knows the glyphs of all built-in fonts. Of
    /// characters that look alike it takes the first in Unicode, so ASCII always reads back as
    /// itself. A dark character is a space, and so is every character of a display that is off. The
    /// overflow mark is "▶", and any other pattern is U+FFFD. For a font of your own, use
    /// [`text_in`](Self::text_in).
    ///
    /// ```
    /// use sce578x::Sce578x;
    /// use sce578x::sim::{Model, Simulator};
    ///
    /// let sim = Simulator::new(Model::Sce578x);
    /// Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).print("12:34")?;
    /// assert_eq!(sim.text(), "12:34   ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn text(&self) -> String {
        self.read_with(character_with)
    }

    /// [`text`](Self::text) for a font of your own. It knows the glyphs of `font` and of those that it
    /// builds on, and no others.
    ///
    /// A glyph that the font has replaced no longer reads as its character. Of characters that look
    /// alike it takes the first in Unicode, so a plain zero reads as "0" and not as "O". With a font of
    /// the wrong height, every character is U+FFFD.
    ///
    /// ```
    /// use sce578x::sim::{Model, Simulator};
    /// use sce578x::{Font, Glyph, Sce574x, font};
    ///
    /// const PLAIN_ZERO: Glyph = Glyph::from_rows([0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F]);
    /// static FONT: Font = font::ASCII_5X7.with_glyphs(&[('0', PLAIN_ZERO)]);
    ///
    /// let sim = Simulator::new(Model::Sce574x);
    /// Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).with_font(&FONT).print("1:05")?;
    /// assert_eq!(sim.text_in(&FONT), "1:05");
    /// assert_eq!(sim.text(), "1:\u{FFFD}5");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn text_in<G: AnyGlyph>(&self, font: &Font<G>) -> String {
        self.read_with(|rows| character_in(font, rows))
    }

    /// `identify` gives the character that has some rows, if it knows one.
    fn read_with(&self, identify: impl Fn(&[u8]) -> Option<char>) -> String {
        let read = |rows: Vec<u8>| identify(&rows).unwrap_or(char::REPLACEMENT_CHARACTER);
        self.with_display(|display| display.chips().flat_map(Chip::leds).map(read).collect())
    }

    /// The settings in effect on `module`, if there is one. A lone display is module 0.
    #[must_use]
    pub fn state(&self, module: usize) -> Option<ModuleState> {
        self.with_module(module, |module| module.chip.state())
    }

    /// The bytes that `module` has latched since this was last called. A lone display is module 0.
    /// The simulator keeps them all until then, so take them now and then in a long run.
    pub fn take_bytes(&self, module: usize) -> Vec<u8> {
        self.with_module(module, |module| core::mem::take(&mut module.bytes)).unwrap_or_default()
    }

    /// The highest LED load that `module` has had since this was last called, or since power-up.
    ///
    /// The load is lit LEDs × brightness in thousandths, so 64 LEDs at 100 % are 64,000. Every byte
    /// counts, and so does the junk of power-up: call this once after `init`, and drop the result.
    /// A module that does not exist has no load.
    pub fn take_peak_load(&self, module: usize) -> u32 {
        self.with_module(module, Module::take_peak_led_load).unwrap_or(0)
    }

    /// Every rule broken so far, in order, up to the first million.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        self.with_display(|display| display.violations.clone())
    }

    /// Returns the [`violations`](Self::violations) and forgets them, so that a run of any length
    /// misses none.
    pub fn take_violations(&self) -> Vec<Violation> {
        self.with_display(|display| core::mem::take(&mut display.violations))
    }

    /// Writes the waveform so far as a VCD file, for PulseView or GTKWave.
    ///
    /// It has the newest four million edges. If there were more, it starts with the levels that the
    /// lines had before those, and a comment says that it was cut.
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_vcd(&self, writer: impl io::Write) -> io::Result<()> {
        waveform::write(&self.board(), writer)
    }

    fn board(&self) -> MutexGuard<'_, Board> {
        // A panic in another thread of the test leaves the board consistent.
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wire(&self, line: Line) -> Wire {
        Wire::new(self.display, line)
    }

    fn with_display<T>(&self, work: impl FnOnce(&mut Display) -> T) -> T {
        work(&mut self.board().displays[self.display])
    }

    fn with_module<T>(&self, module: usize, work: impl FnOnce(&mut Module) -> T) -> Option<T> {
        self.with_display(|display| display.modules.get_mut(module).map(work))
    }
}
