//! Stands in for the Uno. It prints each edge as the emulators do, a microsecond after the last.

use std::convert::Infallible;
use std::sync::atomic::{AtomicU64, Ordering};

use embedded_hal::digital::{self, OutputPin, PinState};
use embedded_hal::spi::{self, SpiBus};

pub const CPU_HZ: u32 = 16_000_000;

#[allow(non_snake_case, reason = "as in avr-device")]
pub struct Peripherals {
    pub PORTB: (),
}

impl Peripherals {
    pub fn take() -> Option<Self> {
        Some(Self { PORTB: () })
    }

    /// # Safety
    ///
    /// Any call is safe here. The signature is avr-device's.
    pub unsafe fn steal() -> Self {
        Self { PORTB: () }
    }
}

pub struct Output<const PIN: u8>(());

impl<const PIN: u8> Output<PIN> {
    pub fn new(_port: &(), level: PinState) -> Self {
        let mut pin = Self(());
        let Ok(()) = pin.set_state(level);
        pin
    }

    fn print(level: u8) -> Result<(), Infallible> {
        static NOW_NS: AtomicU64 = AtomicU64::new(0);
        println!("{} {PIN} {level}", NOW_NS.fetch_add(1_000, Ordering::Relaxed));
        Ok(())
    }
}

impl<const PIN: u8> digital::ErrorType for Output<PIN> {
    type Error = Infallible;
}

impl<const PIN: u8> OutputPin for Output<PIN> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::print(0)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::print(1)
    }
}

/// Mode 0, with the most significant bit first.
pub struct Spi(Output<13>, Output<11>);

impl Spi {
    pub fn new(sck: Output<13>, mosi: Output<11>) -> Self {
        Self(sck, mosi)
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        for word in words {
            for bit in (0..8).rev() {
                self.1.set_state((word >> bit & 1 != 0).into())?;
                self.0.set_high()?;
                self.0.set_low()?;
            }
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

pub fn halt() -> ! {
    std::process::exit(0)
}
