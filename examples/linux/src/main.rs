//! Shows each line of standard input on an SCE578x, and scrolls the long ones.

mod lines;
#[cfg(target_os = "linux")]
mod spidev;

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::ExclusiveDevice;
use lexopt::Arg::{Long, Short};
use sce578x::sim::{Model, Simulator};
use sce578x::{Marquee, Sce578x, decode_bytes, font};

use crate::lines::Lines;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const HELP: &str = "\
Shows each line of standard input on an SCE578x, and scrolls the long ones.

Options:
  --device PATH  The SPI device. The default is /dev/spidev0.0.
  --simulate     Print the pictures of a simulated display instead.
  -h, --help     Show this help.";

const STEP: Duration = Duration::from_millis(30);
/// How long a short line stands, and how long a long one rests at each end.
const PAUSE_STEPS: usize = 20;

/// The whole application. It calls `wait` after each step.
fn show_lines(
    device: impl SpiDevice<Error: 'static>,
    delay: impl DelayNs,
    mut wait: impl FnMut() -> Result,
) -> Result {
    let mut display = Sce578x::new_spi_device(device, delay).with_font(&font::EUROPEAN_5X7);
    display.init()?;
    for line in Lines::new(io::stdin().lock()) {
        let text: String = decode_bytes(&line?).collect();
        // A padded line would scroll on in the dark.
        let mut marquee =
            Marquee::by_pixel(text.trim_end()).when_too_long().with_pause(PAUSE_STEPS);
        while marquee.step(display.frame_mut()) {
            display.flush()?;
            wait()?;
        }
    }
    Ok(())
}

/// Prints each new picture. Only a terminal gets them at the real pace.
fn simulate() -> Result {
    let sim = Simulator::new(Model::Sce578x);
    let mut shown = None;
    let device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.load())?;
    show_lines(device, sim.delay(), || {
        let picture = sim.picture();
        if shown.as_ref() != Some(&picture) {
            writeln!(io::stdout(), "{picture}\n")?;
            shown = Some(picture);
        }
        // The simulator keeps the bytes until they are taken.
        sim.take_bytes(0);
        if io::stdout().is_terminal() {
            std::thread::sleep(STEP);
        }
        Ok(())
    })?;
    match sim.violations().first() {
        Some(violation) => Err(violation.to_string().into()),
        None => Ok(()),
    }
}

fn run() -> Result {
    let mut path = PathBuf::from("/dev/spidev0.0");
    let mut simulated = false;
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("device") => path = parser.value()?.into(),
            Long("simulate") => simulated = true,
            Long("help") | Short('h') => return Ok(writeln!(io::stdout(), "{HELP}")?),
            other => return Err(format!("{}. Try --help.", other.unexpected()).into()),
        }
    }
    if simulated {
        return simulate();
    }
    #[cfg(target_os = "linux")]
    return show_lines(spidev::open(&path)?, spidev::BusyWait, || {
        std::thread::sleep(STEP);
        Ok(())
    });
    #[cfg(not(target_os = "linux"))]
    Err(format!("only Linux has {}. Try --simulate.", path.display()).into())
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    // A reader such as `head` may stop early.
    if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
        eprintln!("error: {error}");
    }
    ExitCode::FAILURE
}
