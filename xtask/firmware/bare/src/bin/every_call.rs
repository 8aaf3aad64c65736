//! Makes every blocking call with arguments that the optimiser cannot see, and must link.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box as any;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Pixel, Point};
use embedded_graphics_core::primitives::Rectangle;
use sce578x::*;
use sce578x_link_checks::Hardware as Hw;

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let mut display = Sce578x::new_bitbang(Hw, Hw, Hw, SpinDelay::new(any(0)))
        .with_reset(Hw)
        .with_timing(Timing::new(any(0), any(0)).for_tick_ns(any(0)))
        .with_font(any(&font::EUROPEAN_5X7))
        .with_led_limit(any(LedLimit::Off));
    use_fully(&mut display);
    let _ = display.set_peak_current(any(PeakCurrent::Full));
    let _ = display.set_prescaler(any(Prescaler::Div1));
    let _ = display.power_down();
    let _ = display.wake();
    let _ = display.reset();
    any(&mut display).deferred().set_peak_current(any(PeakCurrent::Full));
    any(&mut display).deferred().set_prescaler(any(Prescaler::Div1));
    any(&mut display).deferred().power_down();
    any(&mut display).deferred().wake();
    any(Glyph::from_rows(any([0; 7])).rows());
    any(Glyph::from_art(any([b"....."; 5])));
    any(font::ASCII_5X7.with_glyphs(any(&[])));
    any(Glyph::<7>::from_columns(any([0; 5])));
    any::<[u8; 15]>(Glyph::<7>::columns_from_rows(any(&[0; 21]), any(0)));
    any(<Font>::from_columns(any('a'), any(&[0; 10])));
    any(Brightness::from_percent(any(0)).brighter().dimmer().per_mille());

    let mut display = Scdv554x::new_spi_device_cascade([Hw, Hw, Hw], Hw)
        .with_rotation(any([Rotation::DEG_90, Rotation::DEG_270])[0]);
    use_fully(&mut display);
    let _ = display.set_lamp_test(any(true));
    any(&mut display).deferred().set_lamp_test(any(true));

    use_fully(&mut Scd5510x::new_spi_cascade(Hw, [const { Hw }; 16], Hw));
}

fn use_fully<P: Part, L: Link<MODULES>, const MODULES: usize>(display: &mut Driver<P, L, MODULES>) {
    let display = any(display);
    let _ = display.init();
    let _ = display.print(any(""));
    let _ = display.print_int(any(0));
    let _ = display.print_number(any(0_i64));
    let _ = display.print_fmt(any(format_args!("")));
    let _ = display.set_brightness(any(Brightness::Off));
    let _ = display.set_led_limit(any(LedLimit::Off));
    display.deferred().set_brightness(any(Brightness::Off));
    display.deferred().set_led_limit(any(LedLimit::Off));
    display.invalidate();
    let _ = display.poll_flush();
    let _ = display.refresh();
    let _ = display.clear();
    let _ = display.bring_up(|step| _ = any(step));
    any((display.brightness_in_effect(any(0)), display.needs_flush()));

    let frame = any(display.frame_mut());
    frame.set_rotation(any(Rotation::DEG_180));
    frame.set_align(any(Align::Left));
    frame.set_overflow(any(Overflow::Clip));
    frame.fill(any(true));
    let _ = frame.set_cursor(any(0));
    let _ = frame.write_str(any(""));
    let _ = frame.set_pixel(any(0), any(0), any(true));
    any(frame.pixel(any(0), any(0)));
    if let Some(glyph) = frame.glyph(any(0)) {
        let _ = frame.set_glyph(any(0), glyph);
    }
    let _ = frame.draw_iter([Pixel(any(Point::zero()), BinaryColor::On)]);
    let _ = frame.fill_solid(&any(Rectangle::zero()), BinaryColor::On);
    any((frame.write_bytes(any(b"")), frame.measure(any(""))));
    frame.write_number(Number::from_f32(any(0.0), any(0)).signed().padded(any(0)));

    frame.invert(any(0)..any(0));
    let mut transition = any(Transition::new(any(Effect::Wipe), frame, any(frame)));
    any(transition.step(frame));

    let mut marquee = any(Marquee::by_pixel(""));
    any(marquee.step(frame));
    marquee.set_text(any(""));
    marquee.set_message(any(""));
    any(&mut marquee).restart();
    decode_bytes(any(b"")).for_each(|c| _ = any(c));
    let _ = write!(frame, "{:9}", any(Number::new(0)));
    let mut field = frame.field(any(0)..=any(0)).with_align(any(Align::Left));
    any((marquee.step_in(&mut field), field.write_bytes(any(b""))));
    field.write_number(Number::new(any(0)).decimals(any(0)).zero_padded(any(0)));
    let _ = field.write_str(any(""));
}
