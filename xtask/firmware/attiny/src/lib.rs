//! What the ATtiny85's programs share. SDCLK is PB2, DATA is PB1 and LOAD is PB0.

#![no_std]
#![feature(asm_experimental_arch)]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{ErrorType, OutputPin};
use panic_halt as _;
use sce578x::{BitBang, Marquee, Sce578x, SpinDelay, font};

const CPU_HZ: u32 = 16_000_000;

const DDRB: *mut u8 = 0x37 as _;
const PORTB: *mut u8 = 0x38 as _;

pub struct Output<const BIT: u8>;

impl<const BIT: u8> ErrorType for Output<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Output<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: this is the port's register, and there are no interrupts.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() & !(1 << BIT)) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() | (1 << BIT)) };
        Ok(())
    }
}

/// SDCLK, DATA and LOAD.
fn pins() -> (Output<2>, Output<1>, Output<0>) {
    let mut load = Output;
    let Ok(()) = load.set_high();
    // SAFETY: this is the port's direction register.
    unsafe { DDRB.write_volatile(0b111) };
    (Output, Output, load)
}

type Display = Sce578x<BitBang<Output<2>, Output<1>>, Output<0>>;

/// A whole program, which does `work` after `init`. It is inlined, so that it weighs what a user's
/// `main` would.
#[inline(always)]
pub fn run(work: impl FnOnce(&mut Display)) -> ! {
    let ((sdclk, data, load), delay) = (pins(), SpinDelay::new(CPU_HZ));
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_font(&font::ASCII_5X7);
    let _ = display.init();
    work(&mut display);
    halt()
}

/// Scrolls `text` by once.
#[inline(always)]
pub fn scroll(display: &mut Display, text: &str) {
    let mut sign = Marquee::by_pixel(black_box(text));
    while sign.step(display.frame_mut()) {
        let _ = display.flush();
    }
}

/// Ends the emulation.
fn halt() -> ! {
    loop {
        // SAFETY: `break` touches nothing.
        unsafe { core::arch::asm!("break") }
    }
}
