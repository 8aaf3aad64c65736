//! What the datasheets say of each part, and how to call a driver for it.

use std::fmt;
use std::rc::Rc;

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Driver, Glyph, PeakCurrent, Prescaler, asynch};

use super::calls::{Subject, finish};
use super::links::AnyLink;
use super::{Call, Failure, Faults, FrontEnd, Setup};

pub struct Facts {
    pub model: Model,
    pub characters: usize,
    pub rows: usize,
    pub first_address: u8,
    pub rated_leds: u32,
    functions: &'static [&'static str],
    pub(super) build: fn(&Setup, &Simulator, &Rc<Faults>) -> Box<dyn Subject>,
}

impl Facts {
    pub fn of(model: Model) -> &'static Self {
        PARTS.iter().find(|part| part.model == model).unwrap()
    }

    pub fn offers(&self, call: Call) -> bool {
        self.functions.contains(&match call {
            Call::Reset => "reset",
            Call::EighthCurrent(_) => "current",
            Call::Prescaler(_) => "prescaler",
            Call::LampTest(_) => "lamp_test",
            Call::PowerDown(_) => "power_down",
            _ => return true,
        })
    }

    /// The control word for 100 %.
    pub fn brightest(&self) -> u8 {
        if self.rows == 7 { 0xE0 } else { 0xF0 }
    }
}

impl fmt::Debug for Facts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.model.fmt(f)
    }
}

pub trait TestPart: Part + Default {
    fn glyph(rows: [u8; 7]) -> Self::Glyph;
}

fn build<P: TestPart>(setup: &Setup, sim: &Simulator, faults: &Rc<Faults>) -> Box<dyn Subject>
where
    Driver<P, AnyLink<1>, 1>: Subject,
    Driver<P, AnyLink<3>, 3>: Subject,
    asynch::Driver<P, AnyLink<1>, 1>: Subject,
    asynch::Driver<P, AnyLink<3>, 3>: Subject,
{
    macro_rules! boxed {
        ($($driver:ident)::+, $modules:literal) => {{
            let link = AnyLink::<$modules>::new(setup, sim, faults);
            Box::new($($driver)::+::new(P::default(), link).with_led_limit(setup.limit))
        }};
    }
    match (setup.front_end, setup.modules) {
        (FrontEnd::Async, 1) => boxed!(asynch::Driver, 1),
        (FrontEnd::Async, 3) => boxed!(asynch::Driver, 3),
        (_, 1) => boxed!(Driver, 1),
        (_, 3) => boxed!(Driver, 3),
        _ => panic!("the rig has 1 or 3 modules"),
    }
}

/// Returns from the caller if `$call` is for the function named, which not every part has.
macro_rules! optional {
    (reset, $display:expr, $call:expr, $($await:tt)*) => {
        if $call == Call::Reset {
            return $display.reset()$($await)*;
        }
    };
    (current, $display:expr, $call:expr, $($await:tt)*) => {
        if let Call::EighthCurrent(on) = $call {
            let current = if on { PeakCurrent::Eighth } else { PeakCurrent::Full };
            return $display.set_peak_current(current)$($await)*;
        }
    };
    (prescaler, $display:expr, $call:expr, $($await:tt)*) => {
        if let Call::Prescaler(on) = $call {
            let prescaler = if on { Prescaler::Div16 } else { Prescaler::Div1 };
            return $display.set_prescaler(prescaler)$($await)*;
        }
    };
    (lamp_test, $display:expr, $call:expr, $($await:tt)*) => {
        if let Call::LampTest(on) = $call {
            return $display.set_lamp_test(on)$($await)*;
        }
    };
    (power_down, $display:expr, $call:expr, $($await:tt)*) => {
        match $call {
            Call::PowerDown(true) => return $display.power_down()$($await)*,
            Call::PowerDown(false) => return $display.wake()$($await)*,
            _ => {}
        }
    };
}

/// The calls that every part has.
macro_rules! common {
    ($display:expr, $call:expr, $($await:tt)*) => {
        match $call {
            Call::Init => $display.init()$($await)*,
            Call::Print(text) => $display.print(text)$($await)*.map(drop),
            Call::PrintInt(number) => $display.print_int(number)$($await)*.map(drop),
            Call::PrintVolts(n) => $display.print_fmt(format_args!("{n}V"))$($await)*.map(drop),
            Call::Clear => $display.clear()$($await)*,
            Call::Flush => $display.flush()$($await)*,
            Call::Poll => Ok(()),
            Call::Refresh => $display.refresh()$($await)*,
            Call::Brightness(level) => $display.set_brightness(level)$($await)*,
            Call::Limit(limit) => $display.set_led_limit(limit)$($await)*,
            drawing => {
                drawing.draw($display.frame_mut());
                Ok(())
            }
        }
    };
}

macro_rules! getters {
    () => {
        fn art(&self) -> String {
            self.frame().to_string()
        }

        fn brightness(&self) -> Brightness {
            self.brightness()
        }

        fn brightness_in_effect(&self, module: usize) -> Option<Brightness> {
            self.brightness_in_effect(module)
        }
    };
}

macro_rules! parts {
    ($($model:ident $part:ident $characters:literal $rows:literal $address:literal $leds:literal
        [$($function:ident)*])*) => {
        pub static PARTS: [Facts; 8] = [$(Facts {
            model: Model::$model,
            characters: $characters,
            rows: $rows,
            first_address: $address,
            rated_leds: $leds,
            functions: &[$(stringify!($function)),*],
            build: build::<$part>,
        }),*];

        $(impl TestPart for $part {
            fn glyph(rows: [u8; 7]) -> Glyph<$rows> {
                Glyph::from_rows(std::array::from_fn(|row| rows[row]))
            }
        }

        impl<const N: usize> Subject for Driver<$part, AnyLink<N>, N> {
            getters!();

            fn call(&mut self, call: Call, front_end: FrontEnd, _: &Faults) -> Result<(), Failure> {
                $(optional!($function, self, call,);)*
                match call {
                    Call::Flush if front_end == FrontEnd::Polled => nb::block!(self.poll_flush()),
                    Call::Poll => match self.poll_flush() {
                        Err(nb::Error::Other(failure)) => Err(failure),
                        _ => Ok(()),
                    },
                    _ => common!(self, call,),
                }
            }
        }

        impl<const N: usize> Subject for asynch::Driver<$part, AnyLink<N>, N> {
            getters!();

            fn call(&mut self, call: Call, _: FrontEnd, faults: &Faults) -> Result<(), Failure> {
                let future = async {
                    $(optional!($function, self, call, .await);)*
                    common!(self, call, .await)
                };
                finish(future, faults)
            }
        })*
    };
}

parts! {
    // Characters, rows, first address, LEDs at 100 %, and functions.
    Sce578x  Sce578xPart   8 7 0xA0 160 [reset power_down current prescaler]
    Sce574x  Sce574xPart   4 7 0xA0  64 [reset power_down current prescaler]
    Scf574x  Scf574xPart   4 7 0xA0  64 [reset power_down current prescaler]
    Sda5708  Sda5708Part   8 7 0xA0 160 [reset current]
    Scd558x  Scd558xPart   8 5 0xA0 128 [reset power_down lamp_test]
    Scd5510x Scd5510xPart 10 5 0xB0 128 [reset power_down lamp_test]
    Scdv554x Scdv554xPart  4 5 0xA0  64 [reset power_down lamp_test]
    Scdq554x Scdq554xPart  4 5 0xA0  64 [power_down lamp_test]
}
