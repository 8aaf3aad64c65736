//! A full frame with hcms-29xx.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr_device::atmega328p::Peripherals;
use embedded_hal::digital::PinState::Low;
use hcms_29xx::{Hcms29xx, UnconfiguredPin as Nc};
use sce578x_uno_example::Output;
use sce578x_uno_firmware::{halt, pins, timed};

#[avr_device::entry]
fn main() -> ! {
    let select = Output::<9>::new(&Peripherals::take().unwrap().PORTB, Low);
    let (clock, data, enable, mut marker) = pins();
    if let Ok(mut display) = Hcms29xx::<8, _, _, _, _>::new(data, select, clock, enable, Nc, Nc, Nc)
    {
        let _ = display.begin();
        let _ = timed(&mut marker, &mut display, |it| it.print_ascii_bytes(black_box(b"DDDDDDDD")));
    }
    halt()
}
