//! What `size_default` does, and then the same fixed-point `i32` through `core::fmt`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x_bench_firmware::{halt, init_and_print};

#[rp2040_hal::entry]
fn main() -> ! {
    init_and_print(&sce578x::font::LATIN_5X7, |display| {
        _ = display.print_fmt(format_args!("{:4}.{}", black_box(21_i32), black_box(5_i32)))
    });
    halt()
}
