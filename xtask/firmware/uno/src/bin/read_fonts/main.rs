//! Draws what the emulator asks for, and hands the dots back. A request is the number of a font,
//! the length of a text, and that text.

#![no_std]
#![no_main]

mod draw;

use avr_device::atmega328p::Peripherals;
use sce578x_uno_firmware as _;

#[avr_device::entry]
fn main() -> ! {
    let cpu = Peripherals::take().unwrap().CPU;
    let read = || cpu.gpior1.read().bits();
    let mut buffer = [0; 16];
    loop {
        let (font, text) = (read(), &mut buffer[..read().into()]);
        text.fill_with(read);
        draw::draw(font, text, &mut |row| cpu.gpior2.write(|byte| byte.bits(row)));
    }
}
