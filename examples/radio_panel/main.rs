//! Plays a radio's panel on three simulated displays. The panel is in `panel.rs`, which is the file
//! to copy. This one runs only in the driver's folder.
//!
//! `cargo run --example radio_panel`

mod panel;
#[path = "../simulate/terminal.rs"]
mod terminal;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::error::Error;

use embedded_hal_bus::spi::{NoDelay, RefCellDevice};
use panel::{BLINK_TICKS, Digit, Panel, Readings};
use sce578x::Brightness;
use sce578x::sim::{Delay, Model, Pin, Simulator, Spi};

const MODELS: [Model; 3] = [Model::Sce578x, Model::Scd558x, Model::Sce574x];

const TUNED: Readings =
    Readings { active_khz: 118_005, standby_khz: 121_500, code: 7000, edited: None };
const RETUNED: Readings = Readings { standby_khz: 121_900, ..TUNED };
const EMERGENCY: Readings = Readings { code: 7700, ..RETUNED };

/// What the pilot does: the readings, the dimmer, power save, and for how many blinks they last.
const SCRIPT: [(Readings, Brightness, bool, u16); 8] = [
    (TUNED, Brightness::Percent53, false, 8),
    (Readings { edited: Some(Digit::Standby(3)), ..TUNED }, Brightness::Percent53, false, 4),
    (RETUNED, Brightness::Percent53, false, 4),
    (Readings { edited: Some(Digit::Code(1)), ..RETUNED }, Brightness::Percent53, false, 4),
    (EMERGENCY, Brightness::Percent53, false, 4),
    (EMERGENCY, Brightness::Percent13, false, 4),
    (EMERGENCY, Brightness::Percent13, true, 4),
    (EMERGENCY, Brightness::Percent13, false, 4),
];

type SimulatedPanel<'a> = Panel<RefCellDevice<'a, Spi, Pin, NoDelay>, Pin, Delay>;

/// In firmware, the bus, the pins and the delay are your HAL's.
fn connect<'a>(sims: &[Simulator; 3], bus: &'a RefCell<Spi>) -> SimulatedPanel<'a> {
    let devices = sims.each_ref().map(|sim| {
        let Ok(device) = RefCellDevice::new_no_delay(bus, sim.load());
        device
    });
    Panel::new(devices, sims[0].reset(), sims[0].delay())
}

fn main() -> Result<(), Box<dyn Error>> {
    let sims = Simulator::on_one_bus(MODELS);
    let bus = RefCell::new(sims[0].spi_bus());
    let mut panel = connect(&sims, &bus);
    let mut terminal = terminal::Terminal::default();

    panel.start()?;
    for (readings, dimmer, power_save, blinks) in SCRIPT {
        panel.set_power_save(power_save);
        for _ in 0..blinks {
            // In firmware, a timer's interrupt or a task calls `tick`.
            for _ in 0..BLINK_TICKS {
                panel.tick(readings, dimmer)?;
            }
            terminal.show(&sims.each_ref().map(Simulator::picture), BLINK_TICKS.into())?;
        }
    }
    for sim in &sims {
        assert_eq!(sim.violations(), []);
    }
    Ok(())
}
