//! The async driver on pins, with three LOAD pins that are chosen at run time.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::asynch::Sce574x;
use screens::run_time::AnyPin;
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, reset, delay, peripherals, .. } = Board::take();
    let mut display = Sce574x::new_bitbang_cascade(sdclk, data, AnyPin::loads(&peripherals), delay)
        .with_reset(reset);
    // With only one call that sends, the link is inlined into `main`.
    embassy_futures::block_on(display.print("Async on pin")).unwrap();
    halt()
}
