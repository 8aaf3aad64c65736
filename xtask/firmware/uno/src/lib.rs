//! What the Uno's test firmware shares. The xtask times the spans in which D8 is high.

#![no_std]
#![feature(asm_experimental_arch)]

mod spi;
#[path = "../../timing.rs"]
mod timing;

use core::hint::black_box;

use avr_device::atmega328p::Peripherals;
use embedded_hal::digital::PinState::{High, Low};
use sce578x::{BitBang, Font, Sce578x, SpinDelay};
use sce578x_uno_example::{CPU_HZ, Output};
pub use spi::Spi;
pub use timing::{frame_bytes, time_full_flush, time_scrolling, timed};

/// SDCLK, DATA, LOAD and the marker.
pub fn pins() -> (Output<13>, Output<11>, Output<10>, Output<8>) {
    // SAFETY: each firmware calls this once.
    let port = &unsafe { Peripherals::steal() }.PORTB;
    (
        Output::new(port, Low),
        Output::new(port, Low),
        Output::new(port, High),
        Output::new(port, Low),
    )
}

/// A text and a number that the optimiser cannot see.
pub fn text_and_number() -> (&'static str, i32) {
    black_box(("Hello", 1234))
}

/// The work whose flash and RAM are weighed.
#[inline(always)]
pub fn init_and_print(font: &'static Font) -> ! {
    let ((sdclk, data, load, _), (text, number)) = (pins(), text_and_number());
    let mut display =
        Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ)).with_font(font);
    let _ = display.init();
    let _ = display.print(text);
    let _ = display.print_int(number);
    halt()
}

type Display = Sce578x<BitBang<Output<13>, Output<11>>, Output<10>>;

/// `init` and `print` in the default font, and then `more`, whose flash is weighed.
#[inline(always)]
pub fn print_and(more: impl FnOnce(&mut Display)) -> ! {
    let (sdclk, data, load, _) = pins();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    let _ = display.init();
    let _ = display.print(text_and_number().0);
    more(&mut display);
    halt()
}

/// Ends the emulation.
pub fn halt() -> ! {
    loop {
        // SAFETY: `break` touches nothing.
        unsafe { core::arch::asm!("break") }
    }
}
