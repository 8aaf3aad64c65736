//! A greeting, a clock, a temperature and titles beside a label, in the default font.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Align, Brightness, Marquee, Number, Sce578x, SpinDelay};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{halt, pins};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, _) = pins();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    let _ = display.init();
    let _ = display.set_brightness(Brightness::Percent40);
    let _ = display.print(black_box("Radio"));
    let mut title = Marquee::by_pixel("").when_too_long().with_pause(5).looping();
    for tick in 0..200_u8 {
        let frame = display.frame_mut();
        if tick < 10 {
            frame.field(..3).with_align(Align::Right).write_number(black_box(9_u8));
            frame.field(3..4).write_text(":");
            frame.field(4..).write_number(Number::new(tick).zero_padded(2));
        } else if tick < 20 {
            let mut field = frame.field(..).with_align(Align::Right);
            field.write_number(Number::new(black_box(-35_i16)).decimals(1));
            field.write_text("°C");
        } else {
            title.set_message(black_box(if tick < 120 { "It’s a long way" } else { "Blue" }));
            frame.field(..2).write_text("1:");
            title.step_in(&mut frame.field(2..));
        }
        let _ = display.flush();
    }
    halt()
}
