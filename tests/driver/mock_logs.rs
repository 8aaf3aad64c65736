//! Exact embedded-hal-mock logs, for every part on each wiring.

use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction as Transfer};
use sce578x::link::Wires;
use sce578x::*;

use crate::support::{ABCDEFGH, LEVELS};

fn pin(levels: impl IntoIterator<Item = bool>) -> Pin {
    let level = |high| Level::set(if high { State::High } else { State::Low });
    Pin::new(&levels.into_iter().map(level).collect::<Vec<_>>())
}

/// LOAD is raised, and then each byte has a pulse of its own.
fn load_pin(bytes: &[u8]) -> Pin {
    pin([true].into_iter().chain(bytes.iter().flat_map(|_| [false, true])))
}

/// The waits for idle lines, for RESET and after it, and then `per_byte` for each byte.
fn delay(bytes: &[u8], per_byte: &[u32]) -> CheckedDelay {
    let waits = [vec![2_400; 3], per_byte.repeat(bytes.len())].concat();
    CheckedDelay::new(&waits.into_iter().map(Wait::delay_ns).collect::<Vec<_>>())
}

fn spi_bus(bytes: &[u8]) -> Spi<u8> {
    let each = |byte: &u8| [Transfer::write(byte.reverse_bits()), Transfer::flush()];
    Spi::new(&bytes.iter().flat_map(each).collect::<Vec<_>>())
}

fn spi_device(bytes: &[u8]) -> Spi<u8> {
    let each = |byte: &u8| {
        let write = Transfer::write(byte.reverse_bits());
        [Transfer::transaction_start(), write, Transfer::transaction_end()]
    };
    Spi::new(&bytes.iter().flat_map(each).collect::<Vec<_>>())
}

fn sdclk_pin(bytes: &[u8]) -> Pin {
    pin([vec![false], [true, false].repeat(8 * bytes.len())].concat())
}

fn data_pin(bytes: &[u8]) -> Pin {
    pin(bytes.iter().flat_map(|byte| (0..8).map(move |bit| (byte >> bit) & 1 == 1)))
}

/// `$calls` put exactly `$bytes` on each of the three wirings.
macro_rules! assert_logs {
    ($alias:ident, |$display:ident| $calls:block, $bytes:expr) => {{
        let bytes: &[u8] = &$bytes;

        let display = $alias::new_spi(spi_bus(bytes), load_pin(bytes), delay(bytes, &[50, 600]));
        let mut $display = display.with_led_limit(LedLimit::Off);
        $calls
        let Wires { mut bus, load: [mut load], delay: mut waits, .. } = $display.release();
        let _ = (bus.done(), load.done(), waits.done());

        let display = $alias::new_spi_device(spi_device(bytes), delay(bytes, &[600]));
        let mut $display = display.with_led_limit(LedLimit::Off);
        $calls
        let Wires { load: [mut device], delay: mut waits, .. } = $display.release();
        let _ = (device.done(), waits.done());

        let waits = delay(bytes, &[&[100; 16][..], &[600]].concat());
        let display = $alias::new_bitbang(sdclk_pin(bytes), data_pin(bytes), load_pin(bytes), waits);
        let mut $display = display.with_led_limit(LedLimit::Off);
        $calls
        let Wires { mut bus, load: [mut load], delay: mut waits, .. } = $display.release();
        let _ = (bus.sdclk.done(), bus.data.done(), load.done(), waits.done());
    }};
}

fn show<P: Part, L: Link>(display: &mut Driver<P, L>, glyphs: &[P::Glyph]) {
    display.init().unwrap();
    for (position, &glyph) in glyphs.iter().enumerate() {
        display.frame_mut().set_glyph(position, glyph).unwrap();
    }
    display.flush().unwrap();
}

fn try_every_level<P: Part, L: Link>(display: &mut Driver<P, L>) {
    display.init().unwrap();
    for (level, _) in LEVELS.into_iter().rev() {
        display.set_brightness(level).unwrap();
    }
    display.clear().unwrap();
}

#[test]
fn init_brightness_and_clear_on_every_part() {
    let tall = [0xC0, 0xE0, 0xE7, 0xE6, 0xE5, 0xE4, 0xE3, 0xE2, 0xE1, 0xE0, 0xC0, 0xE0];
    let square = [0xC0, 0xF0, 0xFF, 0xF6, 0xF5, 0xF4, 0xF3, 0xF2, 0xF1, 0xF0, 0xC0, 0xF0];
    macro_rules! each {
        ($($alias:ident)*: $bytes:expr) => {
            $(assert_logs!($alias, |display| { try_every_level(&mut display) }, $bytes);)*
        };
    }
    each!(Sce578x Sce574x Scf574x Sda5708: tall);
    each!(Scd558x Scd5510x Scdv554x Scdq554x: square);
}

#[test]
fn peak_current_prescaler_and_power_down() {
    assert_logs!(
        Sce578x,
        |display| {
            display.init().unwrap();
            display.set_peak_current(PeakCurrent::Eighth).unwrap();
            display.set_prescaler(Prescaler::Div16).unwrap();
            display.power_down().unwrap();
            display.wake().unwrap();
        },
        [0xC0, 0xE0, 0xE8, 0xF8, 0xEF, 0xF8]
    );
}

#[test]
fn lamp_test_and_power_down() {
    assert_logs!(
        Scd558x,
        |display| {
            display.init().unwrap();
            display.set_lamp_test(true).unwrap();
            display.set_lamp_test(false).unwrap();
            display.power_down().unwrap();
            display.wake().unwrap();
        },
        [0xC0, 0xF0, 0xF8, 0xF0, 0xFF, 0xF0]
    );
}

#[test]
fn building_does_no_io() {
    // A mock that expects nothing panics at its first use.
    let display = Sce578x::new_spi(Spi::new(&[]), Pin::new(&[]), CheckedDelay::new(&[]));
    let display = display.with_reset(Pin::new(&[])).with_led_limit(LedLimit::Off);
    let Wires { mut bus, load: [mut load], mut reset, mut delay, .. } = display.release();
    let _ = (Spi::<u8>::done(&mut bus), load.done(), reset.done(), delay.done());
}

#[test]
fn init_pulses_reset() {
    let bytes = [0xC0, 0xE0];
    let display = Sce578x::new_spi(spi_bus(&bytes), load_pin(&bytes), delay(&bytes, &[50, 600]));
    let mut display = display.with_reset(pin([false, true]));
    display.init().unwrap();
    let Wires { mut bus, load: [mut load], mut reset, mut delay, .. } = display.release();
    let _ = (bus.done(), load.done(), reset.done(), delay.done());
}

#[test]
fn the_abcdefgh_and_abcd_examples() {
    let glyphs = ABCDEFGH.map(|[_, rows @ ..]| Glyph::from_rows(rows));
    let bytes = [&[0xC0, 0xE0], ABCDEFGH.as_flattened()].concat();
    assert_logs!(Sce578x, |display| { show(&mut display, &glyphs) }, bytes);
    assert_logs!(Sce574x, |display| { show(&mut display, &glyphs[..4]) }, bytes[..2 + 4 * 8]);
}

#[test]
fn the_displays_example() {
    const DISPLAYS: [[u8; 6]; 8] = [
        [0xA0, 0x1E, 0x31, 0x51, 0x71, 0x9E],
        [0xA1, 0x0E, 0x24, 0x44, 0x64, 0x8E],
        [0xA2, 0x0F, 0x30, 0x4E, 0x61, 0x9E],
        [0xA3, 0x1E, 0x31, 0x5E, 0x70, 0x90],
        [0xA4, 0x10, 0x30, 0x50, 0x70, 0x9F],
        [0xA5, 0x04, 0x2A, 0x5F, 0x71, 0x91],
        [0xA6, 0x11, 0x2A, 0x44, 0x64, 0x84],
        [0xA7, 0x0F, 0x30, 0x4E, 0x61, 0x9E],
    ];
    let glyphs = DISPLAYS.map(|[_, rows @ ..]| Glyph::from_rows(rows.map(|row| row & 0x1F)));
    let bytes = [&[0xC0, 0xF0], DISPLAYS.as_flattened()].concat();
    assert_logs!(Scd558x, |display| { show(&mut display, &glyphs) }, bytes);
}
