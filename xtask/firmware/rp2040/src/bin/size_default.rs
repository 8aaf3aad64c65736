//! Bit-banged `init` and `print`, with the default font.

#![no_std]
#![no_main]

use sce578x_bench_firmware::{halt, init_and_print};

#[rp2040_hal::entry]
fn main() -> ! {
    init_and_print(&sce578x::font::LATIN_5X7, |_| {});
    halt()
}
