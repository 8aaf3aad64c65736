//! What the benchmark's firmware shares. The xtask times the spans in which GP26 is high.

#![no_std]

#[path = "../../timing.rs"]
mod timing;

use core::hint::black_box;

use embedded_hal::spi::{MODE_0, SpiBus};
use rp2040_hal::gpio::bank0::{Gpio2, Gpio3, Gpio5, Gpio6};
use rp2040_hal::gpio::{FunctionNull, FunctionSioOutput, FunctionSpi, Pin, PullDown};
use rp2040_hal::pac::{RESETS, SPI0};
use rp2040_hal::{Spi, fugit::RateExtU32};
use sce578x::{BitBang, Font, Sce578x, SpinDelay};
use sce578x_rp2040_example::{Board, CPU_HZ};
pub use timing::{frame_bytes, time_full_flush, time_scrolling, timed};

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
