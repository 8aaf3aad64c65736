//! Pins that are chosen at run time, and SPI buses and devices that are made of them.
//!
//! Each takes three bytes, so that the driver has to multiply to find one in an array.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::PinState::{self, High, Low};
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus};

use crate::{Output, Peripherals};

/// A LOAD pin, as a HAL keeps one whose type is erased.
pub struct AnyPin {
    set: fn(u8, PinState),
    number: u8,
}

impl AnyPin {
    /// D10, D12 and D8, which start high.
    #[inline(never)]
    pub fn loads(board: &Peripherals) -> [Self; 3] {
        Output::<12>::new(&board.PORTB, High);
        Output::<8>::new(&board.PORTB, High);
        black_box([Self { set, number: 10 }, Self { set, number: 12 }, Self { set, number: 8 }])
    }
}

fn set(number: u8, level: PinState) {
    let port = &crate::peripherals().PORTB;
    match number {
        8 => _ = Output::<8>::new(port, level),
        10 => _ = Output::<10>::new(port, level),
        _ => _ = Output::<12>::new(port, level),
    }
}

impl digital::ErrorType for AnyPin {
    type Error = Infallible;
}

impl OutputPin for AnyPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        (self.set)(self.number, Low);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        (self.set)(self.number, High);
        Ok(())
    }
}

/// The Uno's SPI peripheral, shared by whoever holds one of these.
pub struct Bus;

impl Bus {
    fn send(words: &[u8]) -> Result<(), Infallible> {
        let port = &crate::peripherals().PORTB;
        crate::Spi::new(Output::new(port, Low), Output::new(port, Low)).write(words)
    }
}

impl spi::ErrorType for Bus {
    type Error = Infallible;
}

impl embedded_hal_async::spi::SpiBus for Bus {
    async fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        embassy_futures::yield_now().await;
        Self::send(words)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    async fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("the display cannot be read")
    }

    async fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        self.read(read).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.read(words).await
    }
}

/// A device on the [`Bus`], with its chip select.
pub struct Device(pub AnyPin);

impl spi::ErrorType for Device {
    type Error = Infallible;
}

impl spi::SpiDevice for Device {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        self.0.set_low()?;
        if let [Operation::Write(words)] = operations {
            Bus::send(words)?;
        }
        self.0.set_high()
    }
}

impl embedded_hal_async::spi::SpiDevice for Device {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        embassy_futures::yield_now().await;
        spi::SpiDevice::transaction(self, operations)
    }
}
