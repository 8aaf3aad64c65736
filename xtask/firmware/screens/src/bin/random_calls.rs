//! The long sequence of random calls.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

#[path = "../../../random_calls.rs"]
mod random_calls;

use sce578x::Sce574x;
use screens::{Board, Load, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, peripherals } = Board::take();
    let loads = Load::both(load, &peripherals);
    random_calls::run(
        &mut Sce574x::new_bitbang_cascade(sdclk, data, loads, delay).with_reset(reset),
    );
    halt()
}
