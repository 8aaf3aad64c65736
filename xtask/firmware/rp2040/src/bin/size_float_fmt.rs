//! What `size_default` does, and then an `f32` through `core::fmt`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x_bench_firmware::{halt, init_and_print};

#[rp2040_hal::entry]
fn main() -> ! {
    init_and_print(&sce578x::font::LATIN_5X7, |display| {
        _ = display.print_fmt(format_args!("{:.1}", black_box(21.456_f32)))
    });
    halt()
}
