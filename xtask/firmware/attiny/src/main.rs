//! A whole program for an ATtiny85: `init` and `print`, with the ASCII font.
//!
//! SDCLK is PB2, DATA is PB1 and LOAD is PB0.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::{black_box, spin_loop};

use embedded_hal::digital::{ErrorType, OutputPin};
use panic_halt as _;
use sce578x::{Sce578x, SpinDelay, font};

const DDRB: *mut u8 = 0x37 as _;
const PORTB: *mut u8 = 0x38 as _;

struct Output<const BIT: u8>;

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

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let (sdclk, data, mut load) = (Output::<2>, Output::<1>, Output::<0>);
    let Ok(()) = load.set_high();
    // SAFETY: this is the port's direction register.
    unsafe { DDRB.write_volatile(0b111) };

    let delay = SpinDelay::new(16_000_000);
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_font(&font::ASCII_5X7);
    let _ = display.init();
    let _ = display.print(black_box("Hello"));
    loop {
        spin_loop();
    }
}
