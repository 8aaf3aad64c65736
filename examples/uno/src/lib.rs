//! As much of a HAL as the example needs: output pins, and a timer that ticks ten times a second.
//!
//! If your project has arduino-hal, give the driver its pins instead, and leave this file out.

#![no_std]

use core::convert::Infallible;

use avr_device::atmega328p::{PORTB, TC1};
use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use panic_halt as _;

/// The Uno's clock.
pub const CPU_HZ: u32 = 16_000_000;

/// One of the Uno's pins D8 to D13, as an output.
pub struct Output<const PIN: u8>(());

impl<const PIN: u8> Output<PIN> {
    const MASK: u8 = 1 << (PIN - 8);

    /// Sets the level before the pin becomes an output, so that it never glitches.
    pub fn new(port: &PORTB, level: PinState) -> Self {
        let mut pin = Self(());
        let Ok(()) = pin.set_state(level);
        // SAFETY: every bit of this register may be written.
        port.ddrb.modify(|old, new| unsafe { new.bits(old.bits() | Self::MASK) });
        pin
    }

    // Trick: inlined, this is a single instruction that sets or clears the bit.
    #[inline(always)]
    fn modify_port(change: impl FnOnce(u8) -> u8) -> Result<(), Infallible> {
        // SAFETY: this changes only the pin's own bit, and no interrupt handler writes the port.
        unsafe { (*PORTB::ptr()).portb.modify(|old, new| new.bits(change(old.bits()))) };
        Ok(())
    }
}

impl<const PIN: u8> ErrorType for Output<PIN> {
    type Error = Infallible;
}

impl<const PIN: u8> OutputPin for Output<PIN> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::modify_port(|bits| bits & !Self::MASK)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::modify_port(|bits| bits | Self::MASK)
    }
}

/// Timer 1, set to tick ten times a second. A `SpinDelay` is too rough to keep time with.
pub struct Ticker(TC1);

impl Ticker {
    pub fn new(timer: TC1) -> Self {
        timer.ocr1a.write(|top| top.bits((CPU_HZ / 64 / 10 - 1) as u16));
        timer.tccr1b.write(|mode| mode.wgm1().bits(0b01).cs1().prescale_64());
        Self(timer)
    }

    /// Waits for the next tick.
    pub fn wait(&mut self) {
        while self.0.tifr1.read().ocf1a().bit_is_clear() {}
        self.0.tifr1.write(|flags| flags.ocf1a().set_bit());
    }
}
