//! The real hardware: the kernel's SPI device, and a delay that suits it.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::{Duration, Instant};

use embedded_hal::delay::DelayNs;
use linux_embedded_hal::SpidevDevice;
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};

/// The device's own chip select is LOAD. That works because each byte is a transfer of its own.
pub fn open(path: &Path) -> Result<SpidevDevice, String> {
    let file = File::options().read(true).write(true).open(path);
    let mut device = Spidev::new(file.map_err(|error| explain(path, &error))?);
    // A Pi 4's chip select is reported to rise before the last clock has fallen, most of all at 1 MHz.
    let mut options = SpidevOptions::new();
    options.mode(SpiModeFlags::SPI_MODE_0).bits_per_word(8).max_speed_hz(4_000_000);
    device
        .configure(&options)
        .map_err(|error| format!("cannot set {} up as an SPI device: {error}", path.display()))?;
    Ok(SpidevDevice(device))
}

fn explain(path: &Path, error: &io::Error) -> String {
    let advice = match error.kind() {
        ErrorKind::NotFound => {
            "\nOn a Raspberry Pi, turn SPI on with `sudo raspi-config`. Name another device with \
             --device, or try --simulate."
        }
        ErrorKind::PermissionDenied => {
            "\nJoin the group that owns it, as in `sudo usermod -aG spi $USER`, and log in again."
        }
        _ => "",
    };
    format!("cannot open {}: {error}{advice}", path.display())
}

/// Watches the clock. `thread::sleep` takes about 70 µs for the 600 ns between two bytes, which
/// would add 4.6 ms to a frame.
pub struct BusyWait;

impl DelayNs for BusyWait {
    fn delay_ns(&mut self, ns: u32) {
        let start = Instant::now();
        while start.elapsed() < Duration::from_nanos(ns.into()) {}
    }
}

// A test that runs as root may open any file, so this one makes the error itself.
#[test]
fn a_missing_permission_says_what_to_do() {
    let message = explain(Path::new("/dev/spidev0.0"), &ErrorKind::PermissionDenied.into());
    assert!(message.contains("/dev/spidev0.0") && message.contains("usermod -aG spi"), "{message}");
}

#[test]
fn the_delay_is_never_short() {
    let start = Instant::now();
    BusyWait.delay_ns(200_000);
    assert!(start.elapsed() >= Duration::from_micros(200));
}
