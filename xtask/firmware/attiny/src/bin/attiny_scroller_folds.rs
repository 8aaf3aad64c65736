//! The same sign, with characters that the font has to fold. That takes more stack.

#![no_std]
#![no_main]

use sce578x_attiny_firmware::{run, scroll};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(|display| scroll(display, "Café – until nine"))
}
