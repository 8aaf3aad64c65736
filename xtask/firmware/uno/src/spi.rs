//! The Uno's SPI peripheral.

use core::convert::Infallible;

use avr_device::atmega328p::{Peripherals, SPI};
use embedded_hal::spi::{ErrorType, SpiBus};
use sce578x_uno_example::Output;

/// Mode 0 at 4 MHz, with the most significant bit first. It only writes.
pub struct Spi(SPI);

impl Spi {
    pub fn new(_sck: Output<13>, _mosi: Output<11>) -> Self {
        // SAFETY: whoever has the two pins has the peripheral too.
        let spi = unsafe { Peripherals::steal() }.SPI;
        spi.spcr.write(|control| control.spe().set_bit().mstr().set_bit());
        Self(spi)
    }
}

impl ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        for &word in words {
            self.0.spdr.write(|data| data.bits(word));
            while self.0.spsr.read().spif().bit_is_clear() {}
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("the display cannot be read")
    }

    fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        self.read(read)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.read(words)
    }
}
