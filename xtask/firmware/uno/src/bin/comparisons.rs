//! Compares values as any program does, and reports on each kind through GPIOR2.
//!
//! Rust 1.88's own `memcmp` fails the comparisons. A plain `-lc` fails the floats.

#![no_std]
#![no_main]

use core::hint::black_box;

use avr_device::atmega328p::Peripherals;
use sce578x::{Glyph, Number};
use sce578x_uno_firmware::halt;

/// In order. Their differences are both small and large, in the first byte and in later ones.
const WORDS: [&str; 6] = ["Start", "stair", "start", "stops", "zzzzz", "étés"];

/// Whether `holds` for each pair of places in `values`, in both orders.
#[inline(never)]
fn for_all_pairs<T>(values: &[T], holds: fn(&T, &T, usize, usize) -> bool) -> bool {
    let places = || black_box(values).iter().enumerate();
    places().all(|(i, a)| places().all(|(j, b)| holds(a, b, i, j)))
}

fn are_distinct<T: PartialEq>(values: &[T]) -> bool {
    for_all_pairs(values, |a, b, i, j| (a == b) == (i == j))
}

#[avr_device::entry]
fn main() -> ! {
    let cpu = Peripherals::take().unwrap().CPU;
    let report = |kind: &str, right: bool| {
        for byte in kind.bytes().chain(if right { " ok, " } else { " WRONG, " }.bytes()) {
            cpu.gpior2.write(|register| register.bits(byte));
        }
    };
    let rows = [[0; 7], [31; 7], [1, 2, 3, 4, 5, 6, 7], [1, 2, 3, 4, 5, 6, 8], [7; 7]];
    report("strings", are_distinct(&WORDS));
    report("order", for_all_pairs(&WORDS, |a, b, i, j| a.cmp(b) == i.cmp(&j)));
    report("arrays", are_distinct(&rows));
    report("glyphs", are_distinct(&rows.map(Glyph::from_rows)));
    report("numbers", are_distinct(&[0, 1, 9, 10, 19, 91, -1, 65_536_i32].map(Number::new)));
    report("min", black_box(7.5_f64).min(black_box(2.0)) == 2.0);
    report("remainder", black_box(7.5_f64) % black_box(2.0) == 1.5);
    halt()
}
