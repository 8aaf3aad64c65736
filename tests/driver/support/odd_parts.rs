//! Simulated parts that differ from their datasheets, each in one way.

use sce578x::Link;
use sce578x::sim::{Model, Simulator};

use super::Facts;

/// For each byte, the bytes that make the simulator do what the odd part would.
pub trait Quirk: FnMut(u8) -> Vec<u8> {}

impl<Q: FnMut(u8) -> Vec<u8>> Quirk for Q {}

struct OddPart<L, Q> {
    link: L,
    quirk: Q,
}

impl<L: Link, Q: Quirk> Link for OddPart<L, Q> {
    type Error = L::Error;

    fn idle(&mut self) -> Result<(), L::Error> {
        self.link.idle()
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), L::Error> {
        let acted: Vec<u8> = bytes.iter().flat_map(|&byte| (self.quirk)(byte)).collect();
        acted.chunks(8).try_for_each(|chunk| self.link.send(module, chunk))
    }
}

/// The part, and a link to it that has no RESET pin.
pub fn odd_part<Q: Quirk>(model: Model, quirk: Q) -> (Simulator, impl Link + use<Q>) {
    let sim = Simulator::new(model);
    let wires = sce578x::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).release();
    (sim, OddPart { link: wires, quirk })
}

fn is_row(byte: u8) -> bool {
    byte >> 5 < 0b101
}

fn is_address(byte: u8) -> bool {
    byte >> 5 == 0b101
}

fn is_control_word(byte: u8) -> bool {
    byte >> 5 == 0b111
}

pub fn is_sound() -> impl Quirk {
    |byte| vec![byte]
}

/// A part that has both quirks.
pub fn both(mut first: impl Quirk, mut second: impl Quirk) -> impl Quirk {
    move |byte| first(byte).into_iter().flat_map(&mut second).collect()
}

pub fn ignores(commands: &'static [u8]) -> impl Quirk {
    move |byte| if commands.contains(&byte) { vec![] } else { vec![byte] }
}

pub fn hangs_at_a_clear() -> impl Quirk {
    let mut has_hung = false;
    move |byte| {
        let acted = if has_hung { vec![] } else { vec![byte] };
        has_hung |= byte == 0xC0;
        acted
    }
}

pub fn is_addressed_from_b0() -> impl Quirk {
    |byte| vec![if is_address(byte) { byte ^ 0x10 } else { byte }]
}

pub fn has_d0_on_the_left() -> impl Quirk {
    |byte| {
        let dot = |bit: u8| ((byte >> bit) & 1) << (4 - bit);
        vec![if is_row(byte) { (byte & 0xE0) + (0..5).map(dot).sum::<u8>() } else { byte }]
    }
}

pub fn has_its_first_address_on_the_right(model: Model) -> impl Quirk {
    let first_plus_last: u16 = match Facts::of(model).characters {
        4 => 0xA0 + 0xA3,
        8 => 0xA0 + 0xA7,
        _ => 0xB0 + 0xB9,
    };
    move |byte| {
        vec![if is_address(byte) { (first_plus_last - u16::from(byte)) as u8 } else { byte }]
    }
}

pub fn is_mirrored(model: Model) -> impl Quirk {
    both(has_d0_on_the_left(), has_its_first_address_on_the_right(model))
}

pub fn has_row_0_at_the_bottom(model: Model) -> impl Quirk {
    let mut characters = [[0; 7]; 8];
    let mut address = 0xA0;
    let mut next_row = 0;
    move |byte| {
        if is_address(byte) {
            address = byte;
            next_row = 0;
        }
        if byte == 0xC0 {
            characters = Default::default();
        }
        if !is_row(byte) {
            return vec![byte];
        }
        if Facts::of(model).rows == 5 {
            return vec![((4 - (byte >> 5)) << 5) | (byte & 0x1F)];
        }
        // The simulator takes a 5x7 character only from the top, so it gets all of it again.
        let rows = &mut characters[usize::from(address - 0xA0)];
        rows[6 - next_row] = byte;
        next_row += 1;
        [&[address], &rows[..]].concat()
    }
}

pub fn has_a_dead_left_column() -> impl Quirk {
    |byte| vec![if is_row(byte) { byte & !0x10 } else { byte }]
}

pub fn blanks_the_rows_that_are_not_sent(model: Model) -> impl Quirk {
    let blank_rows =
        if Facts::of(model).rows == 7 { vec![0; 7] } else { vec![0, 0x20, 0x40, 0x60, 0x80] };
    move |byte| {
        if is_address(byte) { [&[byte], &blank_rows[..], &[byte]].concat() } else { vec![byte] }
    }
}

pub fn takes_only_whole_characters(model: Model) -> impl Quirk {
    let mut rows = Vec::new();
    move |byte| {
        if !is_row(byte) {
            rows.clear();
            return vec![byte];
        }
        rows.push(byte);
        if rows.len() == Facts::of(model).rows { rows.split_off(0) } else { vec![] }
    }
}

pub fn has_one_level() -> impl Quirk {
    |byte| vec![if is_control_word(byte) && byte & 7 != 7 { byte & !7 } else { byte }]
}

pub fn has_its_peak_currents_swapped() -> impl Quirk {
    |byte| vec![if is_control_word(byte) { byte ^ 0b1000 } else { byte }]
}

pub fn takes_no_rows_while_powered_down() -> impl Quirk {
    let mut is_powered_down = false;
    move |byte| {
        if is_control_word(byte) {
            is_powered_down = byte == 0xEF;
        }
        if is_powered_down && !is_control_word(byte) { vec![] } else { vec![byte] }
    }
}
