//! The simulator, driven by hand so that the driver has no part in it, and its example program.

mod bytes;
mod command_line;
mod hardware;
mod long_runs;
mod one_bus;
mod output;
mod rules;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use sce578x::sim::{Rule, Simulator};

/// Sends bytes to the first module, by the rules.
fn send(sim: &Simulator, bytes: &[u8]) {
    let (mut bus, mut load) = (sim.spi_bus(), sim.load());
    for byte in bytes {
        load.set_low().unwrap();
        bus.write(&[byte.reverse_bits()]).unwrap();
        bus.flush().unwrap();
        load.set_high().unwrap();
        sim.delay().delay_ns(600);
    }
}

fn broken(sim: &Simulator) -> Vec<Rule> {
    sim.violations().iter().map(|violation| violation.rule).collect()
}
