//! The long sequence of random calls, on two modules.

#![no_std]
#![no_main]

#[path = "../../../random_calls.rs"]
mod random_calls;

use rp2040_hal::gpio::PinState::High;
use sce578x::{Sce574x, SpinDelay};
use sce578x_bench_firmware::halt;
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let pins = Board::start().pins;
    let loads = [
        pins.gpio5.into_push_pull_output_in_state(High).into_dyn_pin(),
        pins.gpio7.into_push_pull_output_in_state(High).into_dyn_pin(),
    ];
    let (sdclk, data) = (pins.gpio2.into_push_pull_output(), pins.gpio3.into_push_pull_output());
    let reset = pins.gpio6.into_push_pull_output();
    let delay = SpinDelay::new(CPU_HZ);
    random_calls::run(
        &mut Sce574x::new_bitbang_cascade(sdclk, data, loads, delay).with_reset(reset),
    );
    halt()
}
