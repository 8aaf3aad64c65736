//! Over the SPI peripheral: a full flush, and a hand-written loop.

#![no_std]
#![no_main]

use embedded_hal::{digital::OutputPin, spi::SpiBus};
use sce578x::{Sce578x, SpinDelay};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{Spi, frame_bytes, halt, pins, time_full_flush, timed};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, mut marker) = pins();
    let mut display = Sce578x::new_spi(Spi::new(sdclk, data), load, SpinDelay::new(CPU_HZ));
    time_full_flush(&mut marker, &mut display);

    let bytes = frame_bytes();
    // At 16 MHz the instructions take longer than every minimum.
    timed(&mut marker, &mut display.release(), |wires| {
        for byte in &bytes {
            let word = byte.reverse_bits();
            let Ok(()) = wires.load[0].set_low();
            let Ok(()) = wires.bus.write(&[word]);
            let Ok(()) = wires.load[0].set_high();
        }
    });
    halt()
}
