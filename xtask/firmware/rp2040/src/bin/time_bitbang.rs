//! Bit-banged: a full flush, and a hand-written loop.

#![no_std]
#![no_main]

use embedded_hal::digital::OutputPin;
use rp2040_hal::gpio::PinState;
use sce578x::{Sce578x, SpinDelay};
use sce578x_bench_firmware::{frame_bytes, halt, nops, time_full_flush, timed};
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, .. } = Board::start();
    let mut marker = pins.gpio26.into_push_pull_output();
    let load = pins.gpio5.into_push_pull_output_in_state(PinState::High);
    let sdclk = pins.gpio2.into_push_pull_output();
    let data = pins.gpio3.into_push_pull_output();

    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    time_full_flush(&mut marker, &mut display);

    let bytes = frame_bytes();
    timed(&mut marker, &mut display.release(), |wires| {
        for byte in &bytes {
            wires.load[0].set_low().unwrap();
            for bit in 0..8 {
                wires.bus.data.set_state((byte >> bit & 1 != 0).into()).unwrap();
                nops::<6>();
                wires.bus.sdclk.set_high().unwrap();
                nops::<8>();
                wires.bus.sdclk.set_low().unwrap();
            }
            wires.load[0].set_high().unwrap();
            nops::<70>();
        }
    });
    halt()
}
