//! Each effect, an inverted range, and a font that was a table of rows.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use core::hint::black_box;

use sce578x::{Effect, Font, Glyph, Sce574x, Transition};
use screens::{Board, Load, halt};

const ROWS: [u8; 2 * 7] = [
    0x0E, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0E, // 0
    0x04, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04, // 1
];
static COLUMNS: [u8; 2 * 5] = Glyph::<7>::columns_from_rows(&ROWS, 0);
static FONT: Font = Font::from_columns('0', &COLUMNS);

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, peripherals } = Board::take();
    let loads = Load::both(load, &peripherals);
    let display = Sce574x::new_bitbang_cascade(sdclk, data, loads, delay).with_reset(reset);
    let mut display = display.with_font(&FONT);
    display.init().unwrap();

    let mut change_to = |effect, text| {
        let mut next = display.frame().clone();
        next.field(..).write_text(text);
        next.invert(black_box(3)..black_box(5));
        let mut transition = Transition::new(black_box(effect), display.frame(), &next);
        while transition.step(display.frame_mut()) {
            display.flush().unwrap();
        }
    };
    change_to(Effect::RollUp, "1011 010");
    change_to(Effect::RollDown, "0011 110");
    change_to(Effect::Wipe, "1");
    halt()
}
