//! Two SCE578x on SPI0 as one display of 16 characters. The second LOAD is GP7.
//!
//! This needs a supply of its own and a larger level shifter: see README.md.

#![no_std]
#![no_main]

use embedded_hal::spi::MODE_0;
use rp2040_hal::Spi;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::{FunctionSpi, PinState};
use sce578x::{Sce578x, SpinDelay};
use sce578x_rp2040_example::{Board, CPU_HZ, count_forever};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = Board::start();
    // An array needs pins of one type.
    let loads = [
        board.pins.gpio5.into_push_pull_output_in_state(PinState::High).into_dyn_pin(),
        board.pins.gpio7.into_push_pull_output_in_state(PinState::High).into_dyn_pin(),
    ];
    let reset = board.pins.gpio6.into_push_pull_output_in_state(PinState::High);
    let sdclk = board.pins.gpio2.into_function::<FunctionSpi>();
    let data = board.pins.gpio3.into_function::<FunctionSpi>();
    let spi = Spi::<_, _, _, 8>::new(board.spi0, (data, sdclk));
    let spi = spi.init(&mut board.resets, CPU_HZ.Hz(), 5.MHz(), MODE_0);

    let delay = SpinDelay::new(CPU_HZ);
    let mut display = Sce578x::new_spi_cascade(spi, loads, delay).with_reset(reset);
    display.init().unwrap();
    count_forever(&mut display, "Two modules", board.timer)
}
