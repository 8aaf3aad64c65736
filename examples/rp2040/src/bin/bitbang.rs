//! An SCE578x on plain output pins.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use sce578x::{Sce578x, SpinDelay};
use sce578x_rp2040_example::{Board, CPU_HZ, count_forever};

#[rp2040_hal::entry]
fn main() -> ! {
    let board = Board::start();
    let load = board.pins.gpio5.into_push_pull_output_in_state(PinState::High);
    let reset = board.pins.gpio6.into_push_pull_output_in_state(PinState::High);
    let sdclk = board.pins.gpio2.into_push_pull_output();
    let data = board.pins.gpio3.into_push_pull_output();

    let delay = SpinDelay::new(CPU_HZ);
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    count_forever(&mut display, "Pin", board.timer)
}
