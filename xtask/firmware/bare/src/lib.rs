//! Firmware with no HAL and no runtime, so that whatever gets linked is the driver's. It is never
//! run.

#![no_std]

// These files must compile alone, in firmware.
#[path = "../../../../examples/radio_panel/panel.rs"]
pub mod panel;
#[path = "../../../../examples/desk_clock/screens.rs"]
pub mod screens;

use core::hint::black_box;

use embedded_hal::{delay, digital, spi};

/// Linking fails if any path to a panic is left.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn the_firmware_can_panic() -> !;
    }
    the_firmware_can_panic()
}

/// A pin, bus, device or delay that takes no RAM, and may fail whenever it likes.
pub struct Hardware;

fn may_fail<T, E>(input: T, error: E) -> Result<(), E> {
    black_box(input);
    black_box(true).then_some(()).ok_or(error)
}

impl digital::ErrorType for Hardware {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Hardware {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        may_fail(false, digital::ErrorKind::Other)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        may_fail(true, digital::ErrorKind::Other)
    }
}

impl spi::ErrorType for Hardware {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Hardware {
    fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        may_fail(operations, spi::ErrorKind::Other)
    }
}

impl spi::SpiBus for Hardware {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.transfer(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Self::Error> {
        self.transfer(&mut [], words)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        may_fail((read, write), spi::ErrorKind::Other)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.read(words)
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.write(&[])
    }
}

impl delay::DelayNs for Hardware {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}
