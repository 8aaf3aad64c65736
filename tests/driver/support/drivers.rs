//! Makes a [`Call`] on a driver of any part, blocking or async.

use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use sce578x::part::*;
use sce578x::sim::Simulator;
use sce578x::{Brightness, Driver, Frame, PeakCurrent, Prescaler, asynch};

use super::calls::FromRows;
use super::links::AnyLink;
use super::{Call, Control, Failure, Faults, FrontEnd, Setup};

type Outcome = Result<(), Failure>;

/// A driver of any type.
pub trait Subject {
    fn call(&mut self, call: Call, front_end: FrontEnd) -> Outcome;
    fn art(&self) -> String;
    fn needs_flush(&self) -> bool;
    fn brightness(&self) -> Brightness;
    fn brightness_in_effect(&self, module: usize) -> Option<Brightness>;
}

pub enum AnyDriver<P: Part, const N: usize> {
    Blocking(Driver<P, AnyLink<N>, N>),
    Async(asynch::Driver<P, AnyLink<N>, N>, Rc<Faults>),
}

pub(super) fn build<P: TestPart>(
    setup: &Setup,
    sim: &Simulator,
    faults: &Rc<Faults>,
) -> Box<dyn Subject> {
    match setup.modules {
        1 => Box::new(AnyDriver::<P, 1>::new(setup, sim, faults)),
        3 => Box::new(AnyDriver::<P, 3>::new(setup, sim, faults)),
        _ => panic!("the rig has 1 or 3 modules"),
    }
}

impl<P: TestPart, const N: usize> AnyDriver<P, N> {
    fn new(setup: &Setup, sim: &Simulator, faults: &Rc<Faults>) -> Self {
        let (part, link) = (P::default(), AnyLink::new(setup, sim, faults));
        if setup.front_end == FrontEnd::Async {
            Self::Async(asynch::Driver::new(part, link).with_led_limit(setup.limit), faults.clone())
        } else {
            Self::Blocking(Driver::new(part, link).with_led_limit(setup.limit))
        }
    }

    fn frame_mut(&mut self) -> &mut Frame<P, N> {
        match self {
            Self::Blocking(driver) => driver.frame_mut(),
            Self::Async(driver, _) => driver.frame_mut(),
        }
    }
}

/// `either!(driver.method(..))` calls the method on the blocking driver, or awaits it on the async
/// one.
macro_rules! either {
    ($any:ident.$method:ident($($argument:expr)?)) => {
        match $any {
            AnyDriver::Blocking(driver) => driver.$method($($argument)?).map(drop),
            AnyDriver::Async(driver, faults) => finish(driver.$method($($argument)?), faults),
        }
    };
}

/// The same for a deferred control, which cannot fail.
macro_rules! defer {
    ($any:ident.$method:ident($($argument:expr)?)) => {{
        match $any {
            AnyDriver::Blocking(driver) => driver.deferred().$method($($argument)?),
            AnyDriver::Async(driver, _) => driver.deferred().$method($($argument)?),
        }
        Ok(())
    }};
}

/// Polls `future` to its end, unless `faults` says to drop it first.
fn finish<T>(future: impl Future<Output = Result<T, Failure>>, faults: &Faults) -> Outcome {
    let mut future = pin!(future);
    loop {
        match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => return result.map(drop),
            Poll::Pending if faults.cancels() => return Err(Failure::Cancelled),
            Poll::Pending => {}
        }
    }
}

impl<P: TestPart, const N: usize> Subject for AnyDriver<P, N> {
    fn call(&mut self, call: Call, front_end: FrontEnd) -> Outcome {
        match (call, &mut *self) {
            (Call::Flush, Self::Blocking(driver)) if front_end == FrontEnd::Polled => {
                nb::block!(driver.poll_flush())
            }
            (Call::Poll, Self::Blocking(driver)) => match driver.poll_flush() {
                Err(nb::Error::Other(failure)) => Err(failure),
                Ok(()) | Err(nb::Error::WouldBlock) => Ok(()),
            },
            (Call::Init, any) => either!(any.init()),
            (Call::Print(text), any) => either!(any.print(text)),
            (Call::PrintInt(number), any) => either!(any.print_int(number)),
            (Call::PrintVolts(n), any) => either!(any.print_fmt(format_args!("{n}V"))),
            (Call::Clear, any) => either!(any.clear()),
            (Call::Flush, any) => either!(any.flush()),
            (Call::Refresh, any) => either!(any.refresh()),
            (Call::Invalidate, Self::Blocking(driver)) => {
                driver.invalidate();
                Ok(())
            }
            (Call::Invalidate, Self::Async(driver, _)) => {
                driver.invalidate();
                Ok(())
            }
            (Call::Brightness(level), any) => either!(any.set_brightness(level)),
            (Call::Limit(limit), any) => either!(any.set_led_limit(limit)),
            (Call::Deferred(Control::Brightness(level)), any) => defer!(any.set_brightness(level)),
            (Call::Deferred(Control::Limit(limit)), any) => defer!(any.set_led_limit(limit)),
            (_, any) if call.only_draws() => {
                call.draw(any.frame_mut());
                Ok(())
            }
            (_, any) => P::own_call(any, call).unwrap_or_else(|| panic!("{call:?} is not offered")),
        }
    }

    fn art(&self) -> String {
        match self {
            Self::Blocking(driver) => driver.frame().to_string(),
            Self::Async(driver, _) => driver.frame().to_string(),
        }
    }

    fn needs_flush(&self) -> bool {
        match self {
            Self::Blocking(driver) => driver.needs_flush(),
            Self::Async(driver, _) => driver.needs_flush(),
        }
    }

    fn brightness(&self) -> Brightness {
        match self {
            Self::Blocking(driver) => driver.brightness(),
            Self::Async(driver, _) => driver.brightness(),
        }
    }

    fn brightness_in_effect(&self, module: usize) -> Option<Brightness> {
        match self {
            Self::Blocking(driver) => driver.brightness_in_effect(module),
            Self::Async(driver, _) => driver.brightness_in_effect(module),
        }
    }
}

// The calls that only some parts have. Each function answers `None` to a call that is not its own.

fn reset<P: HasReset, const N: usize>(any: &mut AnyDriver<P, N>, call: Call) -> Option<Outcome> {
    (call == Call::Reset).then(|| either!(any.reset()))
}

fn power_down<P: HasPowerDown, const N: usize>(
    any: &mut AnyDriver<P, N>,
    call: Call,
) -> Option<Outcome> {
    Some(match call {
        Call::PowerDown(true) => either!(any.power_down()),
        Call::PowerDown(false) => either!(any.wake()),
        Call::Deferred(Control::PowerDown(true)) => defer!(any.power_down()),
        Call::Deferred(Control::PowerDown(false)) => defer!(any.wake()),
        _ => return None,
    })
}

fn current<P: HasPeakCurrent, const N: usize>(
    any: &mut AnyDriver<P, N>,
    call: Call,
) -> Option<Outcome> {
    let current = |is_low| if is_low { PeakCurrent::Eighth } else { PeakCurrent::Full };
    Some(match call {
        Call::EighthCurrent(on) => either!(any.set_peak_current(current(on))),
        Call::Deferred(Control::EighthCurrent(on)) => defer!(any.set_peak_current(current(on))),
        _ => return None,
    })
}

fn prescaler<P: HasPrescaler, const N: usize>(
    any: &mut AnyDriver<P, N>,
    call: Call,
) -> Option<Outcome> {
    let prescaler = |is_on| if is_on { Prescaler::Div16 } else { Prescaler::Div1 };
    Some(match call {
        Call::Prescaler(on) => either!(any.set_prescaler(prescaler(on))),
        Call::Deferred(Control::Prescaler(on)) => defer!(any.set_prescaler(prescaler(on))),
        _ => return None,
    })
}

fn lamp_test<P: HasLampTest, const N: usize>(
    any: &mut AnyDriver<P, N>,
    call: Call,
) -> Option<Outcome> {
    Some(match call {
        Call::LampTest(on) => either!(any.set_lamp_test(on)),
        Call::Deferred(Control::LampTest(on)) => defer!(any.set_lamp_test(on)),
        _ => return None,
    })
}

pub trait TestPart: Part<Glyph: FromRows> + Default {
    /// Makes a call that only some parts have, if this part has it.
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome>;
}

impl TestPart for Sce578xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, current, prescaler].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Sce574xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, current, prescaler].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Scf574xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, current, prescaler].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Sda5708Part {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, current].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Scd558xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, lamp_test].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Scd5510xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, lamp_test].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Scdv554xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [reset, power_down, lamp_test].iter().find_map(|function| function(any, call))
    }
}

impl TestPart for Scdq554xPart {
    fn own_call<const N: usize>(any: &mut AnyDriver<Self, N>, call: Call) -> Option<Outcome> {
        [power_down, lamp_test].iter().find_map(|function| function(any, call))
    }
}
