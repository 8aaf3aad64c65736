//! The same work with hcms-29xx, the nearest driver in Rust.

#![no_std]
#![no_main]

use hcms_29xx::{Hcms29xx, UnconfiguredPin as Nc};
use sce578x_bench_firmware::{halt, pins_and_text};

#[rp2040_hal::entry]
fn main() -> ! {
    let (clock, data, enable, select, text) = pins_and_text();
    if let Ok(mut display) = Hcms29xx::<8, _, _, _, _>::new(data, select, clock, enable, Nc, Nc, Nc)
    {
        let _ = display.begin();
        let _ = display.print_ascii_bytes(text.as_bytes());
    }
    halt()
}
