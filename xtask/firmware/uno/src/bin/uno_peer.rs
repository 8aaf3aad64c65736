//! The same work with hcms-29xx, the nearest driver in Rust.

#![no_std]
#![no_main]

use hcms_29xx::{Hcms29xx, UnconfiguredPin as Nc};
use sce578x_uno_firmware::{halt, pins, text_and_number};

#[avr_device::entry]
fn main() -> ! {
    let ((clock, data, enable, select), (text, number)) = (pins(), text_and_number());
    if let Ok(mut display) = Hcms29xx::<8, _, _, _, _>::new(data, select, clock, enable, Nc, Nc, Nc)
    {
        let _ = display.begin();
        let _ = display.print_ascii_bytes(text.as_bytes());
        let _ = display.print_int(number);
    }
    halt()
}
