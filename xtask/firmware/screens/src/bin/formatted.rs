//! `core::fmt` and ufmt.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use core::fmt::Write;

use sce578x::{Number, Sce578x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.print_fmt(format_args!("{:>4}V", Number::new(12_u8).decimals(1))).unwrap();
    ufmt::uwrite!(display.frame_mut(), "{}", 3_u8).unwrap();
    write!(display.frame_mut().field(6..), "{:2}", 'A').unwrap();
    display.flush().unwrap();
    halt()
}
