//! Prints each small type of integer, and must link neither `core::fmt` nor 64-bit arithmetic.

#![no_std]
#![no_main]

use core::hint::black_box as any;

use sce578x::{Number, Sce578x};
use sce578x_link_checks::Hardware;

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let mut display = Sce578x::new_spi(Hardware, Hardware, Hardware);
    let _ = display.print_int(any(0));
    let _ = display.print_number(any(0_u8));
    let _ = display.print_number(any(0_i16));
    let _ = display.print_number(any(0_u32));
    let _ = display.print_number(Number::new(any(0_i32)).decimals(any(0)).zero_padded(any(0)));
}
