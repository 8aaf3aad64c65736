//! A thermometer whose sensor and display share one SPI bus. `Thermometer` is firmware code, for
//! any part and wiring. The rest runs it on the host.
//!
//! `cargo run --example thermometer`

use core::cell::RefCell;

use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;
use sce578x::sim::{Model, Simulator};
use sce578x::{Align, Driver, Fit, Link, Part, Sce578x};

struct Thermometer<S, P: Part, L> {
    /// Sends tenths of a degree, as a big-endian `i16`.
    sensor: S,
    display: Driver<P, L>,
}

impl<S: SpiDevice, P: Part, L: Link> Thermometer<S, P, L> {
    fn update(&mut self) -> Result<Fit, L::Error> {
        let mut reading = [0; 2];
        let tenths = self.sensor.read(&mut reading).ok().map(|()| i16::from_be_bytes(reading));
        show(&mut self.display, tenths)
    }
}

fn show<P: Part, L: Link>(
    display: &mut Driver<P, L>,
    tenths: Option<i16>,
) -> Result<Fit, L::Error> {
    let Some(tenths) = tenths else {
        return display.print("--°C");
    };
    // In integers, because formatting a float takes far more flash than the driver does.
    let sign = if tenths < 0 { "-" } else { "" };
    let size = tenths.unsigned_abs();
    if P::CHARACTERS < 8 {
        display.print_fmt(format_args!("{sign}{}°", (size + 5) / 10))
    } else {
        display.print_fmt(format_args!("{sign}{}.{}°C", size / 10, size % 10))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Model::Sce578x);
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

    println!("{}", sim.picture());
    assert_eq!(sim.violations(), []);
    Ok(())
}

#[test]
fn the_sensor_does_not_disturb_the_display() {
    main().unwrap();
}

#[test]
fn a_short_display_shows_whole_degrees() {
    let sim = Simulator::new(Model::Scdq554x);
    let mut display = sce578x::Scdq554x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    show(&mut display, Some(-168)).unwrap();
    assert_eq!(
        sim.picture(),
        "..... ..#.. ##### .#...
         ..... .##.. ....# #.#..
         ##### ..#.. ...#. .#...
         ..... ..#.. ..#.. .....
         ..... .###. ..#.. ....."
    );
}
