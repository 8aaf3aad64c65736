//! A column table and an icon of the user's.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Font, Glyph, Sce574x};
use screens::{Board, halt};

static BITS: Font = Font::from_columns('0', &[0, 0x3E, 0x22, 0x3E, 0, 0, 0, 0x3E, 0, 0]);
static FONT: Font = BITS.with_glyphs(&[('\u{E000}', Glyph::from_columns([1, 2, 4, 8, 16]))]);

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display =
        Sce574x::new_bitbang(sdclk, data, load, delay).with_reset(reset).with_font(&FONT);
    display.init().unwrap();
    display.print("10\u{E000}1").unwrap();
    halt()
}
