//! A board for programs that are written once, and built for both the Uno and the host.
//!
//! Each program in `src/bin` draws one screen, as a user would. Keep multiplications out of them:
//! the xtask checks where the driver's own end up.

#![cfg_attr(target_arch = "avr", no_std)]

#[cfg(not(target_arch = "avr"))]
mod host;
pub mod run_time;

use core::convert::Infallible;

#[cfg(target_arch = "avr")]
use avr_device::atmega328p::Peripherals;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::digital::{ErrorType, OutputPin};
#[cfg(not(target_arch = "avr"))]
pub use host::{CPU_HZ, Output, Peripherals, Spi, halt};
use sce578x::SpinDelay;
#[cfg(target_arch = "avr")]
pub use {
    sce578x_uno_example::{CPU_HZ, Output},
    sce578x_uno_firmware::{Spi, halt},
};

/// The pins of the Uno example.
pub struct Board {
    pub load: Output<10>,
    pub reset: Output<9>,
    pub sdclk: Output<13>,
    pub data: Output<11>,
    pub delay: SpinDelay,
    pub peripherals: Peripherals,
}

impl Board {
    /// Inlined, so that `main` is compiled as if these lines stood in it.
    #[inline(always)]
    pub fn take() -> Self {
        let board = Peripherals::take().unwrap();
        Self {
            load: Output::new(&board.PORTB, High),
            // Low, as its resistor holds it, so that only the driver can light the display.
            reset: Output::new(&board.PORTB, Low),
            sdclk: Output::new(&board.PORTB, Low),
            data: Output::new(&board.PORTB, Low),
            delay: SpinDelay::new(CPU_HZ),
            peripherals: board,
        }
    }
}

/// The peripherals, for pins and buses that do not hold their own.
fn peripherals() -> Peripherals {
    // SAFETY: these programs have one thread and no interrupts.
    unsafe { Peripherals::steal() }
}

/// The LOAD pins of a cascade, which must have one type.
pub enum Load {
    First(Output<10>),
    Second(Output<12>),
}

impl Load {
    pub fn both(first: Output<10>, board: &Peripherals) -> [Self; 2] {
        [Self::First(first), Self::Second(Output::new(&board.PORTB, High))]
    }
}

impl ErrorType for Load {
    type Error = Infallible;
}

impl OutputPin for Load {
    fn set_low(&mut self) -> Result<(), Infallible> {
        match self {
            Self::First(pin) => pin.set_low(),
            Self::Second(pin) => pin.set_low(),
        }
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        match self {
            Self::First(pin) => pin.set_high(),
            Self::Second(pin) => pin.set_high(),
        }
    }
}
