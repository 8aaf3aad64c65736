//! A thermometer whose sensor and display share one SPI bus. `Thermometer` is firmware code, for
//! any part and wiring. The rest runs it on the host.
//!
//! `cargo run --example thermometer`

use core::cell::RefCell;

use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;
use sce578x::sim::{Model, Simulator};
use sce578x::{Align, Driver, Fit, Link, Number, Part, Sce578x};

struct Thermometer<S, P: Part, L> {
    /// Sends tenths of a degree, as a big-endian `i16`.
    sensor: S,
    display: Driver<P, L>,
}

impl<S: SpiDevice, P: Part, L: Link> Thermometer<S, P, L> {
    fn update(&mut self) -> Result<Fit, L::Error> {
        let mut reading = [0; 2];
        let tenths = match self.sensor.read(&mut reading) {
            Ok(()) => Some(i16::from_be_bytes(reading)),
            Err(_) => None,
        };
        show(&mut self.display, tenths)
    }
}

fn show<P: Part, L: Link>(
    display: &mut Driver<P, L>,
    tenths: Option<i16>,
) -> Result<Fit, L::Error> {
    let Some(tenths) = tenths.map(i32::from) else {
        return display.print("--°C");
    };
    let (number, unit) = if P::CHARACTERS < 8 {
        let rounded = (tenths + 5 * tenths.signum()) / 10;
        (Number::new(rounded), "°")
    } else {
        (Number::new(tenths).decimals(1), "°C")
    };
    let mut field = display.frame_mut().field(..).with_align(Align::Right);
    field.write_number(number);
    let fit = field.write_text(unit);
    display.flush()?;
    Ok(fit)
}

fn run(sim: &Simulator) -> Result<(), Box<dyn std::error::Error>> {
    let bus = RefCell::new(sim.spi_bus());
    // The display has one module, so the second LOAD is free to be the sensor's chip select.
    let [load, sensor_select] = sim.loads();
    let sensor = RefCellDevice::new_no_delay(&bus, sensor_select)?;
    let device = RefCellDevice::new_no_delay(&bus, load)?;

    let mut display = Sce578x::new_spi_device(device, sim.delay()).with_align(Align::Right);
    display.init()?;
    let mut thermometer = Thermometer { sensor, display };
    // The simulated bus reads zeros.
    thermometer.update()?;
    thermometer.update()?;
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Model::Sce578x);
    run(&sim)?;
    println!("{}", sim.picture());
    Ok(())
}

#[test]
fn the_sensor_does_not_disturb_the_display() {
    let sim = Simulator::new(Model::Sce578x);
    run(&sim).unwrap();
    assert_eq!(sim.text(), "   0.0°C");
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_short_display_shows_whole_degrees() {
    let sim = Simulator::new(Model::Scdq554x);
    let mut display = sce578x::Scdq554x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    show(&mut display, Some(-168)).unwrap();
    assert_eq!(sim.text(), "-17°");
}
