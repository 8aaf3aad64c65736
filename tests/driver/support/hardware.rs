//! The simulator's hardware, made to fail and to keep async callers waiting.

use std::cell::Cell;
use std::rc::Rc;

use embassy_futures::yield_now;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, SpiBus};
use sce578x::sim;

/// What a failing operation does besides return an error.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Harm {
    #[default]
    DoesNothing,
    StillActs,
}

#[derive(Default)]
pub struct Faults {
    /// Pin and bus operations so far.
    pub operations: Cell<usize>,
    pub fail_at: Cell<Option<(usize, Harm)>>,
    /// While set, every operation fails.
    pub dead: Cell<bool>,
    /// The name of what failed last.
    pub culprit: Cell<&'static str>,
    /// Await points so far.
    pub awaits: Cell<usize>,
    pub cancel_at: Cell<Option<usize>>,
}

impl Faults {
    pub(super) fn cancels(&self) -> bool {
        self.cancel_at.get() == Some(self.awaits.replace(self.awaits.get() + 1))
    }
}

/// Names the pin or bus that failed.
#[derive(Debug)]
pub struct Fault(#[expect(dead_code, reason = "tests read it through Debug")] &'static str);

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

pub struct Flaky<T> {
    pub inner: T,
    pub name: &'static str,
    pub faults: Rc<Faults>,
}

impl<T> Flaky<T> {
    fn operate<R>(&mut self, act: impl FnOnce(&mut T) -> R) -> Result<(), Fault> {
        let faults = &self.faults;
        let number = faults.operations.replace(faults.operations.get() + 1);
        let planned = faults.fail_at.get().filter(|fault| fault.0 == number).map(|fault| fault.1);
        let harm = planned.or(faults.dead.get().then_some(Harm::DoesNothing));
        if harm != Some(Harm::DoesNothing) {
            act(&mut self.inner);
        }
        harm.map_or(Ok(()), |_| {
            faults.culprit.set(self.name);
            Err(Fault(self.name))
        })
    }
}

/// Gives the caller a chance to cancel before `act`, and another after it.
async fn slowly<R>(act: impl FnOnce() -> R) -> R {
    yield_now().await;
    let result = act();
    yield_now().await;
    result
}

impl digital::ErrorType for Flaky<sim::Pin> {
    type Error = Fault;
}

impl OutputPin for Flaky<sim::Pin> {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.operate(OutputPin::set_low)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.operate(OutputPin::set_high)
    }
}

impl spi::ErrorType for Flaky<sim::Spi> {
    type Error = Fault;
}

/// The methods of a write-only bus that must never be called.
macro_rules! no_reads {
    ($($async:tt)?) => {
        $($async)? fn read(&mut self, _: &mut [u8]) -> Result<(), Fault> {
            panic!("the display cannot be read")
        }
        $($async)? fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Fault> {
            panic!("the display cannot be read")
        }
        $($async)? fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Fault> {
            panic!("the display cannot be read")
        }
    };
}

impl SpiBus for Flaky<sim::Spi> {
    no_reads!();

    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        self.operate(|bus| bus.write(words))
    }

    fn flush(&mut self) -> Result<(), Fault> {
        self.operate(SpiBus::flush)
    }
}

impl embedded_hal_async::spi::SpiBus for Flaky<sim::Spi> {
    no_reads!(async);

    async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        slowly(|| SpiBus::write(self, words)).await
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        slowly(|| SpiBus::flush(self)).await
    }
}

impl DelayNs for Flaky<sim::Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.inner.delay_ns(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Flaky<sim::Delay> {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        DelayNs::delay_ns(self, ns);
    }
}

/// What another driver's `init` does to a shared RESET line.
pub fn pulse_reset(sim: &sim::Simulator) {
    sim.reset().set_low().unwrap();
    sim.delay().delay_us(1);
    sim.reset().set_high().unwrap();
    sim.delay().delay_us(10);
}
