//! Times a full flush, a clock tick, an idle poll, each poll of some updates, and a hand-written
//! loop.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use sce578x::{Sce578x, SpinDelay};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{frame_bytes, halt, pins, time_full_flush, timed};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, mut marker) = pins();
    let marker = &mut marker;
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    time_full_flush(marker, &mut display);

    let _ = display.print("12:34:56");
    let _ = timed(marker, &mut display, |display| display.print(black_box("12:34:57")));
    let _ = timed(marker, &mut display, |display| display.poll_flush());

    // A tick, and then every character changes, close to the LED limit and far beyond it.
    for text in ["12:34:58", "BBBBBBBB", "@@@@@@@@", "\0", "BBBBBBBB", "\0", ""] {
        display.frame_mut().fill(text == "\0");
        display.frame_mut().write_text(text);
        while timed(marker, &mut display, |display| display.poll_flush()).is_err() {}
    }

    let bytes = frame_bytes();
    // At 16 MHz the instructions take longer than every minimum but the gap.
    timed(marker, &mut display.release(), |wires| {
        for byte in &bytes {
            let Ok(()) = wires.load[0].set_low();
            let mut bits = *byte;
            for _ in 0..8_u8 {
                let Ok(()) = wires.bus.data.set_state((bits & 1 != 0).into());
                let Ok(()) = wires.bus.sdclk.set_high();
                let Ok(()) = wires.bus.sdclk.set_low();
                bits >>= 1;
            }
            let Ok(()) = wires.load[0].set_high();
            (0..4_u8).for_each(|_| avr_device::asm::nop());
        }
    });
    halt()
}
