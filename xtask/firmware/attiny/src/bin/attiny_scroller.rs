//! A sign that scrolls one text, in the ASCII font.

#![no_std]
#![no_main]

use sce578x_attiny_firmware::{run, scroll};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(|display| scroll(display, "Open until nine"))
}
