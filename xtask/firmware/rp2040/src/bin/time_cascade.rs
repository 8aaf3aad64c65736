//! A full flush, an idle flush and an idle poll of 1, 10 and 16 modules over SPI.
//!
//! LOAD is GP5, and then GP7 to GP21.

#![no_std]
#![no_main]

use embedded_hal::{digital::OutputPin, spi::SpiBus};
use rp2040_hal::gpio::PinState;
use sce578x::{Sce578x, SpinDelay};
use sce578x_bench_firmware::{halt, spi, time_full_flush, timed};
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, spi0, mut resets, .. } = Board::start();
    let mut marker = pins.gpio26.into_push_pull_output();
    let mut spi = spi(spi0, &mut resets, pins.gpio2, pins.gpio3);
    macro_rules! outputs {
        ($($pin:ident)*) => {
            [$(pins.$pin.into_push_pull_output_in_state(PinState::High).into_dyn_pin()),*]
        };
    }
    let mut loads = outputs!(
        gpio5 gpio7 gpio8 gpio9 gpio10 gpio11 gpio12 gpio13
        gpio14 gpio15 gpio16 gpio17 gpio18 gpio19 gpio20 gpio21
    );

    time::<1>(&mut marker, &mut spi, &mut loads);
    time::<10>(&mut marker, &mut spi, &mut loads);
    time::<16>(&mut marker, &mut spi, &mut loads);
    halt()
}

fn time<const MODULES: usize>(
    marker: &mut impl OutputPin,
    spi: impl SpiBus,
    loads: &mut [impl OutputPin],
) {
    let loads = loads.first_chunk_mut::<MODULES>().unwrap().each_mut();
    let mut display = Sce578x::new_spi_cascade(spi, loads, SpinDelay::new(CPU_HZ));
    time_full_flush(marker, &mut display);
    timed(marker, &mut display, |display| display.flush().unwrap());
    timed(marker, &mut display, |display| display.poll_flush().unwrap());
}
