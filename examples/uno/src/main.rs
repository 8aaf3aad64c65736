//! An SCE578x on four pins of an Arduino Uno. It says hello, and then counts the seconds.
//!
//! SDCLK D13, DATA D11, LOAD D10, RESET D9: see README.md.

#![no_std]
#![no_main]

use avr_device::atmega328p::Peripherals;
use embedded_hal::digital::PinState::{High, Low};
use sce578x::{Align, Brightness, Number, Sce578x, SpinDelay};
use sce578x_uno_example::{CPU_HZ, Output, Ticker};

#[avr_device::entry]
fn main() -> ! {
    let board = Peripherals::take().unwrap();
    let load = Output::<10>::new(&board.PORTB, High);
    let reset = Output::<9>::new(&board.PORTB, High);
    let sdclk = Output::<13>::new(&board.PORTB, Low);
    let data = Output::<11>::new(&board.PORTB, Low);
    let mut ticker = Ticker::new(board.TC1);

    let delay = SpinDelay::new(CPU_HZ);
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.set_brightness(Brightness::Percent53).unwrap();
    display.print("Hello →").unwrap();
    for _ in 1..10 {
        ticker.wait();
    }

    loop {
        for tenths in 10..100_000_u32 {
            ticker.wait();
            let mut field = display.frame_mut().field(..).with_align(Align::Right);
            field.write_number(Number::new(tenths).decimals(1));
            field.write_text(" s");
            display.flush().unwrap();
        }
    }
}
