//! Over SPI: a full flush, a hand-written loop, and a print of unchanged text.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::{digital::OutputPin, spi::SpiBus};
use rp2040_hal::gpio::PinState;
use sce578x::{Sce578x, SpinDelay};
use sce578x_bench_firmware::{frame_bytes, halt, nops, spi, time_full_flush, timed};
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, spi0, mut resets, .. } = Board::start();
    let mut marker = pins.gpio26.into_push_pull_output();
    let load = pins.gpio5.into_push_pull_output_in_state(PinState::High);
    let spi = spi(spi0, &mut resets, pins.gpio2, pins.gpio3);

    let mut display = Sce578x::new_spi(spi, load, SpinDelay::new(CPU_HZ));
    time_full_flush(&mut marker, &mut display);

    display.print("12:34:56").unwrap();
    timed(&mut marker, &mut display, |display| {
        display.print(black_box("12:34:56")).unwrap();
    });

    let bytes = frame_bytes();
    timed(&mut marker, &mut display.release(), |wires| {
        for byte in &bytes {
            let word = byte.reverse_bits();
            wires.load[0].set_low().unwrap();
            wires.bus.write(&[word]).unwrap();
            wires.bus.flush().unwrap();
            wires.load[0].set_high().unwrap();
            nops::<70>();
        }
    });
    halt()
}
