//! The three built-in wirings behind one type, so that each driver is compiled once.

use std::rc::Rc;

use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use sce578x::link::{BitBang, SharedBus, Wires};
use sce578x::sim::{self, Model, Simulator};
use sce578x::{Link, Sce578x, asynch};

use super::hardware::Flaky;
use super::{Failure, Faults, Setup};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    SpiBus,
    SpiDevice,
    BitBang,
}

type Pin = Flaky<sim::Pin>;
type Bus = Flaky<sim::Spi>;
type Delay = Flaky<sim::Delay>;

pub enum AnyLink<const MODULES: usize> {
    SpiBus(Wires<Bus, Pin, Pin, Delay, MODULES>),
    SpiDevice(Wires<SharedBus, ExclusiveDevice<Bus, Pin, NoDelay>, Pin, Delay, MODULES>),
    BitBang(Wires<BitBang<Pin, Pin>, Pin, Pin, Delay, MODULES>),
}

impl<const MODULES: usize> AnyLink<MODULES> {
    pub fn new(setup: &Setup, sim: &Simulator, faults: &Rc<Faults>) -> Self {
        let pin = |name, inner| Flaky { inner, name, faults: faults.clone() };
        let bus = || Flaky { inner: sim.spi_bus(), name: "SPI", faults: faults.clone() };
        let delay = Flaky { inner: sim.delay(), name: "delay", faults: faults.clone() };
        let loads = sim.loads().map(|load| pin("LOAD", load));
        let elsewhere = Simulator::new(Model::Sce578x);
        let reset = pin("RESET", if setup.reset_is_wired { sim } else { &elsewhere }.reset());
        match setup.wiring {
            Wiring::SpiBus => {
                let display = Sce578x::new_spi_cascade(bus(), loads, delay);
                Self::SpiBus(display.with_reset(reset).release())
            }
            Wiring::SpiDevice => {
                let devices = loads.map(|load| ExclusiveDevice::new_no_delay(bus(), load).unwrap());
                let display = Sce578x::new_spi_device_cascade(devices, delay);
                Self::SpiDevice(display.with_reset(reset).release())
            }
            Wiring::BitBang => {
                let (sdclk, data) = (pin("SDCLK", sim.sdclk()), pin("DATA", sim.data()));
                let display = Sce578x::new_bitbang_cascade(sdclk, data, loads, delay);
                Self::BitBang(display.with_reset(reset).release())
            }
        }
    }
}

fn failure(error: impl std::fmt::Debug) -> Failure {
    Failure::Error(format!("{error:?}"))
}

macro_rules! forward {
    ($link:expr, $method:path, ($($argument:expr),*) $(.$await:tt)?) => {
        match $link {
            Self::SpiBus(wires) => $method(wires, $($argument),*)$(.$await)?.map_err(failure),
            Self::SpiDevice(wires) => $method(wires, $($argument),*)$(.$await)?.map_err(failure),
            Self::BitBang(wires) => $method(wires, $($argument),*)$(.$await)?.map_err(failure),
        }
    };
}

impl<const MODULES: usize> Link<MODULES> for AnyLink<MODULES> {
    type Error = Failure;

    fn idle(&mut self) -> Result<(), Failure> {
        forward!(self, Link::idle, ())
    }

    fn reset(&mut self) -> Result<(), Failure> {
        forward!(self, Link::reset, ())
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Failure> {
        forward!(self, Link::send, (module, bytes))
    }
}

impl<const MODULES: usize> asynch::Link<MODULES> for AnyLink<MODULES> {
    type Error = Failure;

    async fn idle(&mut self) -> Result<(), Failure> {
        forward!(self, asynch::Link::idle, ().await)
    }

    async fn reset(&mut self) -> Result<(), Failure> {
        forward!(self, asynch::Link::reset, ().await)
    }

    async fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Failure> {
        forward!(self, asynch::Link::send, (module, bytes).await)
    }
}
