//! Over PIO: a full flush, and the same bytes handed straight to the link.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use sce578x::{Driver, Link, part::Sce578xPart};
use sce578x_bench_firmware::{frame_bytes, halt, time_full_flush, timed};
use sce578x_rp2040_example::{Board, pio_link::PioLink};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, pio0, mut resets, .. } = Board::start();
    let mut marker = pins.gpio26.into_push_pull_output();
    let reset = pins.gpio6.into_push_pull_output_in_state(PinState::High);
    let link = PioLink::new(pio0, &mut resets, (pins.gpio2, pins.gpio3, pins.gpio5), reset);

    let mut display = Driver::new(Sce578xPart, link);
    time_full_flush(&mut marker, &mut display);

    let bytes = frame_bytes();
    timed(&mut marker, &mut display.release(), |link| {
        link.send(0, &bytes).unwrap();
        link.drain().unwrap();
    });
    halt()
}
