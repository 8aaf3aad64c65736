//! What the binaries share: starting a Raspberry Pi Pico, and something to show.
//!
//! SDCLK GP2, DATA GP3, LOAD GP5, RESET GP6, all through a level shifter: see README.md.

#![no_std]

pub mod pio_link;

use embedded_hal::delay::DelayNs;
use panic_halt as _;
use rp2040_hal::{Sio, Timer, Watchdog, clocks, gpio, pac};
use sce578x::{Driver, Link, Part};

/// The CPU and peripheral clock that [`Board::start`] sets.
pub const CPU_HZ: u32 = 125_000_000;
const CRYSTAL_HZ: u32 = 12_000_000;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

/// The peripherals that the binaries use.
pub struct Board {
    pub pins: gpio::Pins,
    pub resets: pac::RESETS,
    pub spi0: pac::SPI0,
    pub pio0: pac::PIO0,
    /// For pacing. It is too coarse for the driver, which gets a `SpinDelay`.
    pub timer: Timer,
}

impl Board {
    /// Starts the clocks. Call it once.
    pub fn start() -> Self {
        let mut pac = pac::Peripherals::take().unwrap();
        let clocks = clocks::init_clocks_and_plls(
            CRYSTAL_HZ,
            pac.XOSC,
            pac.CLOCKS,
            pac.PLL_SYS,
            pac.PLL_USB,
            &mut pac.RESETS,
            &mut Watchdog::new(pac.WATCHDOG),
        )
        .unwrap();
        let bank = Sio::new(pac.SIO).gpio_bank0;
        Self {
            pins: gpio::Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, &mut pac.RESETS),
            timer: Timer::new(pac.TIMER, &mut pac.RESETS, &clocks),
            resets: pac.RESETS,
            spi0: pac.SPI0,
            pio0: pac.PIO0,
        }
    }
}

/// Shows `label` with a count after it, ten times a second.
pub fn count_forever<P: Part, L: Link<MODULES>, const MODULES: usize>(
    display: &mut Driver<P, L, MODULES>,
    label: &str,
    mut timer: Timer,
) -> ! {
    loop {
        for count in 0..10_000 {
            display.print_fmt(format_args!("{label} {count:04}")).unwrap();
            timer.delay_ms(100);
        }
    }
}
