//! Times the steps of a marquee.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use sce578x::{Sce578x, SpinDelay};
use sce578x_bench_firmware::{halt, spi, time_scrolling};
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, spi0, mut resets, .. } = Board::start();
    let mut marker = pins.gpio26.into_push_pull_output();
    let load = pins.gpio5.into_push_pull_output_in_state(PinState::High);
    let spi = spi(spi0, &mut resets, pins.gpio2, pins.gpio3);
    time_scrolling(&mut marker, &mut Sce578x::new_spi(spi, load, SpinDelay::new(CPU_HZ)));
    halt()
}
