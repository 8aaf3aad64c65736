//! Three modules on an SPI bus, with LOAD pins that are chosen at run time.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::Sce574x;
use screens::run_time::AnyPin;
use screens::{Board, Spi, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, reset, delay, peripherals, .. } = Board::take();
    let spi = Spi::new(sdclk, data);
    let mut display =
        Sce574x::new_spi_cascade(spi, AnyPin::loads(&peripherals), delay).with_reset(reset);
    // With only one call that sends, the compiler would like to inline the link into `main`.
    display.print("Three on SPI").unwrap();
    halt()
}
