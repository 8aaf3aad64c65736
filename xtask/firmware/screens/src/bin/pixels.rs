//! Glyphs, pixels and embedded-graphics.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use embedded_graphics_core::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics_core::prelude::{DrawTarget, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use sce578x::{Glyph, Sce578x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    let frame = display.frame_mut();
    frame.fill(true);
    DrawTarget::clear(frame, Off).unwrap();
    frame.set_glyph(1, Glyph::from_rows([4, 14, 31, 4, 4, 4, 4])).unwrap();
    frame.set_glyph(3, frame.glyph(1).unwrap()).unwrap();
    frame.set_pixel(39, 6, frame.pixel(7, 0).unwrap()).unwrap();
    frame.draw_iter([Pixel(Point::new(0, 3), On)]).unwrap();
    frame.fill_solid(&Rectangle::new(Point::new(22, 2), Size::new(9, 3)), On).unwrap();
    display.flush().unwrap();
    halt()
}
