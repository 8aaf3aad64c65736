//! `SpinDelay` on a Cortex-M0+.

#![no_std]
#![no_main]

#[path = "../../../time_delays.rs"]
mod time_delays;

use sce578x_bench_firmware::halt;
use sce578x_rp2040_example::{Board, CPU_HZ};

#[rp2040_hal::entry]
fn main() -> ! {
    time_delays::time_delays::<CPU_HZ>(Board::start().pins.gpio26.into_push_pull_output());
    halt()
}
