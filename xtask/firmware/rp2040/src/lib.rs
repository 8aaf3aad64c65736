//! What the benchmark's firmware shares. The xtask times the spans in which GP26 is high.

#![no_std]

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_0, SpiBus};
use rp2040_hal::gpio::bank0::{Gpio2, Gpio3, Gpio5, Gpio6};
use rp2040_hal::gpio::{FunctionNull, FunctionSioOutput, FunctionSpi, Pin, PullDown};
use rp2040_hal::pac::{RESETS, SPI0};
use rp2040_hal::{Spi, fugit::RateExtU32};
use sce578x::{BitBang, Driver, Font, Glyph, Link, Sce578x, SpinDelay, part::Sce578xPart};
use sce578x_rp2040_example::{Board, CPU_HZ};

/// Runs `work` with `marker` high. `subject` is hidden from the optimiser, as a driver that is
/// stored and passed around would be.
#[inline(never)]
pub fn timed<T>(marker: &mut impl OutputPin, subject: &mut T, work: impl FnOnce(&mut T)) {
    let subject = black_box(subject);
    marker.set_high().unwrap();
    work(subject);
    marker.set_low().unwrap();
}

/// Lights 18 LEDs, the bottom row among them, so that each character takes all eight bytes.
const D: [u8; 7] = [0x1E, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1E];

/// Times the flush of a frame in which every row has changed.
pub fn time_full_flush<L: Link<MODULES>, const MODULES: usize>(
    marker: &mut impl OutputPin,
    display: &mut Driver<Sce578xPart, L, MODULES>,
) {
    display.init().unwrap();
    for position in 0..display.frame().characters() {
        display.frame_mut().set_glyph(position, Glyph::from_rows(D)).unwrap();
    }
    timed(marker, display, |display| display.flush().unwrap());
}

/// The same frame as bytes, for the hand-written loops.
pub fn frame_bytes() -> [u8; 64] {
    black_box(core::array::from_fn(|n| match n % 8 {
        0 => 0xA0 + (n / 8) as u8,
        row => D[row - 1],
    }))
}

/// Waits `CYCLES` cycles exactly, for the hand-written loops.
#[inline(always)]
pub fn nops<const CYCLES: usize>() {
    // SAFETY: `nop` touches nothing.
    unsafe { core::arch::asm!(".rept {}", "nop", ".endr", const CYCLES, options(nomem, nostack)) }
}

/// Ends the emulation.
pub fn halt() -> ! {
    loop {
        cortex_m::asm::bkpt();
    }
}

/// SPI0 on GP2 and GP3, as near 5 MHz as it divides.
pub fn spi(
    spi0: SPI0,
    resets: &mut RESETS,
    sdclk: Pin<Gpio2, FunctionNull, PullDown>,
    data: Pin<Gpio3, FunctionNull, PullDown>,
) -> impl SpiBus + use<> {
    let pins = (data.into_function::<FunctionSpi>(), sdclk.into_function::<FunctionSpi>());
    Spi::<_, _, _, 8>::new(spi0, pins).init(resets, CPU_HZ.Hz(), 5.MHz(), MODE_0)
}

type Output<GPIO> = Pin<GPIO, FunctionSioOutput, PullDown>;
type Display = Sce578x<BitBang<Output<Gpio2>, Output<Gpio3>>, Output<Gpio5>>;

/// Four output pins and a text that the optimiser cannot see, for the firmware that is weighed.
#[inline(never)]
pub fn pins_and_text() -> (Output<Gpio2>, Output<Gpio3>, Output<Gpio5>, Output<Gpio6>, &'static str)
{
    let pins = Board::start().pins;
    (
        pins.gpio2.into_push_pull_output(),
        pins.gpio3.into_push_pull_output(),
        pins.gpio5.into_push_pull_output(),
        pins.gpio6.into_push_pull_output(),
        black_box("Hello"),
    )
}

/// The work whose flash is weighed, and `more` after it.
#[inline(always)]
pub fn init_and_print(font: &'static Font, more: impl FnOnce(&mut Display)) {
    let (sdclk, data, load, _, text) = pins_and_text();
    let mut display =
        Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ)).with_font(font);
    let _ = display.init();
    let _ = display.print(text);
    more(&mut display);
}
