//! The firmware that the other `size_` ones are weighed against.

#![no_std]
#![no_main]

use sce578x_bench_firmware::{halt, pins_and_text};

#[rp2040_hal::entry]
fn main() -> ! {
    pins_and_text();
    halt()
}
