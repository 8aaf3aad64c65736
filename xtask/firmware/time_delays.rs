//! What `time_delay` does on each board. The xtask builds it at every optimisation level.

use core::hint::black_box;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use sce578x::SpinDelay;

/// Times an empty span, four constant lengths, and then lengths from 0 to 5 µs.
pub fn time_delays<const CPU_HZ: u32>(mut marker: impl OutputPin) {
    macro_rules! span {
        ($($work:expr)?) => {
            let _ = marker.set_high();
            $($work;)?
            let _ = marker.set_low();
        };
    }
    span!();

    // Constants are the optimiser's best chance to drop the loop.
    span!(SpinDelay::new(CPU_HZ).delay_ns(55));
    span!(SpinDelay::new(CPU_HZ).delay_ns(111));
    span!(SpinDelay::new(CPU_HZ).delay_ns(600));
    span!(SpinDelay::new(CPU_HZ).delay_us(1_000));

    let mut delay = black_box(SpinDelay::new(CPU_HZ));
    let mut ns = 0;
    while ns < 5_000 {
        span!(delay.delay_ns(ns));
        ns += if ns <= 700 { 1 } else { 50 };
    }
}
