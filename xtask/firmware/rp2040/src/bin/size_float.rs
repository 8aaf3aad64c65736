//! What `size_default` does, and then an `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::Number;
use sce578x_bench_firmware::{halt, init_and_print};

#[rp2040_hal::entry]
fn main() -> ! {
    init_and_print(&sce578x::font::LATIN_5X7, |display| {
        _ = display.print_number(Number::from_f32(black_box(21.456), 1))
    });
    halt()
}
