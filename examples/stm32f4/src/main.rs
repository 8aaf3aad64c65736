//! An SCD558x on SPI1 of an STM32F411 "Black Pill", with a log over defmt.
//!
//! SDCLK PA5, DATA PA7, LOAD PA4, RESET PA3, all through a level shifter: see README.md.

#![no_std]
#![no_main]

use sce578x::{Brightness, Scd558x, SpinDelay};
use stm32f4xx_hal::gpio::{PinState, Speed};
use stm32f4xx_hal::spi::{Mode, Phase, Polarity, Spi};
use stm32f4xx_hal::{pac, prelude::*, rcc};
use {defmt_rtt as _, panic_probe as _};

const MODE_0: Mode = Mode { polarity: Polarity::IdleLow, phase: Phase::CaptureOnFirstTransition };

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = defmt::unwrap!(pac::Peripherals::take());
    let core = defmt::unwrap!(cortex_m::Peripherals::take());
    // The internal 16 MHz oscillator, so that the board's crystal does not matter.
    let mut rcc = device.RCC.freeze(rcc::Config::hsi());
    let mut timer = core.SYST.delay(&rcc.clocks);

    let gpioa = device.GPIOA.split(&mut rcc);
    // At the lowest pin speed, which is the default, an edge can outlast half a clock.
    let load = gpioa.pa4.into_push_pull_output_in_state(PinState::High).speed(Speed::Medium);
    let sdclk = gpioa.pa5.into_alternate().speed(Speed::Medium);
    let data = gpioa.pa7.into_alternate().speed(Speed::Medium);
    let reset = gpioa.pa3.into_push_pull_output_in_state(PinState::High);
    let pins = (Some(sdclk), pac::SPI1::NoMiso, Some(data));
    // The HAL picks the nearest divider, which may be faster. Check it if you change the clocks.
    // Do not use `Spi::new_bidi`: it returns before a byte is out, so LOAD would rise too early.
    let spi = Spi::new(device.SPI1, pins, MODE_0, 4.MHz(), &mut rcc);

    let delay = SpinDelay::new(rcc.clocks.sysclk().raw());
    let mut display = Scd558x::new_spi(spi, load, delay).with_reset(reset);
    defmt::unwrap!(display.init());
    defmt::unwrap!(display.set_brightness(Brightness::Percent53));
    defmt::unwrap!(display.print("STM32F4"));
    defmt::info!("lit at {}", display.brightness_in_effect(0));

    let mut count = 0_u32;
    loop {
        timer.delay_ms(500);
        count = count.wrapping_add(1);
        match display.print_fmt(format_args!("n={count:>6}")) {
            Ok(fit) => defmt::info!("showed {}: {}", count, fit),
            // The next print repaints everything.
            Err(error) => defmt::warn!("{}", error),
        }
    }
}
