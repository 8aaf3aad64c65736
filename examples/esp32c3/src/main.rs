//! An SCE578x on SPI2 of an ESP32-C3. It shows a label beside a text that scrolls.
//!
//! SDCLK GPIO4, DATA GPIO6, LOAD GPIO7, RESET GPIO10, all through a level shifter: see README.md.

#![no_std]
#![no_main]

use esp_hal::clock::CpuClock;
use esp_hal::gpio::{Level, Output, OutputConfig};
use esp_hal::spi::Mode;
use esp_hal::spi::master::{Config, Spi};
use esp_hal::time::{Duration, Instant, Rate};
use panic_halt as _;
use sce578x::{Brightness, Marquee, Sce578x, SpinDelay};

esp_bootloader_esp_idf::esp_app_desc!();

const CPU_HZ: u32 = 160_000_000;
const STEP: Duration = Duration::from_millis(30);

#[esp_hal::main]
fn main() -> ! {
    let board = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::_160MHz));
    let load = Output::new(board.GPIO7, Level::High, OutputConfig::default());
    let reset = Output::new(board.GPIO10, Level::High, OutputConfig::default());
    // Leave the bit order as it is: the driver reverses the bits itself.
    let config = Config::default().with_frequency(Rate::from_mhz(4)).with_mode(Mode::_0);
    let spi = Spi::new(board.SPI2, config).unwrap().with_sck(board.GPIO4).with_mosi(board.GPIO6);

    let mut display = Sce578x::new_spi(spi, load, SpinDelay::new(CPU_HZ)).with_reset(reset);
    display.init().unwrap();
    display.set_brightness(Brightness::Percent53).unwrap();
    display.frame_mut().field(..3).write_text("C3:");

    let text = Marquee::by_pixel("Hello from esp-hal");
    let mut text = text.when_too_long().with_pause(30).with_gap(2).looping();
    loop {
        let start = Instant::now();
        text.step_in(&mut display.frame_mut().field(3..));
        display.flush().unwrap();
        while start.elapsed() < STEP {}
    }
}
