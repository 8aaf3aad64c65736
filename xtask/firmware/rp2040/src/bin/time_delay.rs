//! `SpinDelay`: an empty span, four constant lengths, and then each from 0 to 700 ns. The xtask
//! builds this at every optimisation level.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use sce578x::SpinDelay;
use sce578x_bench_firmware::halt;
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut marker = Board::start().pins.gpio26.into_push_pull_output();
    macro_rules! span {
        ($($work:expr)?) => {
            marker.set_high().unwrap();
            $($work;)?
            marker.set_low().unwrap();
        };
    }
    span!();

    // Constants are the optimiser's best chance to drop the loop.
    span!(SpinDelay::new(CPU_HZ).delay_ns(55));
    span!(SpinDelay::new(CPU_HZ).delay_ns(111));
    span!(SpinDelay::new(CPU_HZ).delay_ns(600));
    span!(SpinDelay::new(CPU_HZ).delay_us(1_000));

    let mut delay = black_box(SpinDelay::new(CPU_HZ));
    for ns in 0..=700 {
        span!(delay.delay_ns(ns));
    }
    halt()
}
