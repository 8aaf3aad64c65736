//! An SCE578x on a PIO state machine, which frames and times every byte.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use sce578x::Driver;
use sce578x::part::Sce578xPart;
use sce578x_rp2040_example::pio_link::PioLink;
use sce578x_rp2040_example::{Board, count_forever};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = Board::start();
    let reset = board.pins.gpio6.into_push_pull_output_in_state(PinState::High);
    let pins = (board.pins.gpio2, board.pins.gpio3, board.pins.gpio5);
    let link = PioLink::new(board.pio0, &mut board.resets, pins, reset);

    let mut display = Driver::new(Sce578xPart, link);
    display.init().unwrap();
    count_forever(&mut display, "PIO", board.timer)
}
