//! A greeting, in the ASCII font.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x_attiny_firmware::run;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(|display| {
        let _ = display.print(black_box("Hello"));
    })
}
