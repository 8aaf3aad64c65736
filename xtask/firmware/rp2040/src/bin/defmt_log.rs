//! Logs values through defmt. The log leaves on GP27, a bit for each rise of GP26.

#![no_std]
#![no_main]

use defmt::println;
use rp2040_hal::pac::SIO;
use sce578x::link::BitBangError;
use sce578x::part::{Scd558xPart, Scdq554xPart};
use sce578x::*;
use sce578x_bench_firmware::halt;
use sce578x_rp2040_example::Board;

#[defmt::global_logger]
struct Pins;

// SAFETY: this firmware has no interrupts, and the logger has no state.
unsafe impl defmt::Logger for Pins {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        for bit in bytes.iter().flat_map(|byte| (0..8).map(move |n| u32::from((byte >> n) & 1))) {
            for clock in [0, 1] {
                // SAFETY: nothing else drives a pin.
                unsafe { SIO::steal().gpio_out().write(|pins| pins.bits(bit << 27 | clock << 26)) };
            }
        }
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    let pins = Board::start().pins;
    let _log = (pins.gpio26.into_push_pull_output(), pins.gpio27.into_push_pull_output());

    let mut frame = Frame::<Scdq554xPart>::new();
    let _ = frame.set_pixel(1, 4, true);
    println!("{}", frame);
    println!("{}", frame.field(1..));
    println!("{}", frame.set_pixel(20, 0, true));
    println!("{}", Glyph::from_rows([0x1F, 1, 2, 3, 4]));
    println!("{}", Marquee::by_pixel("Hi"));
    println!("{} {}", Rotation::<Scd558xPart>::DEG_270, font::ASCII_5X7);
    println!("{} {} {}", Brightness::Percent6_6, LedLimit::SteadyCount(89), Fit::Cut);
    println!("{}", Error::<_>::Bus(BitBangError::<u8, u8>::Data(7)));
    halt()
}
