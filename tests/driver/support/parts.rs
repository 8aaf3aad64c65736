//! What the datasheets say of each part.

use std::fmt;
use std::rc::Rc;

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};

use super::drivers::{Subject, build};
use super::{Call, Faults, Setup};

/// A function that only some parts have.
#[derive(Clone, Copy, PartialEq)]
enum Function {
    Reset,
    PowerDown,
    PeakCurrent,
    Prescaler,
    LampTest,
}

pub struct Facts {
    pub model: Model,
    pub characters: usize,
    pub rows: usize,
    pub first_address: u8,
    pub rated_leds: u32,
    functions: &'static [Function],
    pub(super) build: fn(&Setup, &Simulator, &Rc<Faults>) -> Box<dyn Subject>,
}

const SCE578X: Facts = Facts {
    model: Model::Sce578x,
    characters: 8,
    rows: 7,
    first_address: 0xA0,
    rated_leds: 160,
    functions: &[Function::Reset, Function::PowerDown, Function::PeakCurrent, Function::Prescaler],
    build: build::<Sce578xPart>,
};

const SCD558X: Facts = Facts {
    model: Model::Scd558x,
    characters: 8,
    rows: 5,
    first_address: 0xA0,
    rated_leds: 128,
    functions: &[Function::Reset, Function::PowerDown, Function::LampTest],
    build: build::<Scd558xPart>,
};

const SCE574X: Facts = Facts {
    model: Model::Sce574x,
    characters: 4,
    rated_leds: 64,
    build: build::<Sce574xPart>,
    ..SCE578X
};
const SCDV554X: Facts = Facts {
    model: Model::Scdv554x,
    characters: 4,
    rated_leds: 64,
    build: build::<Scdv554xPart>,
    ..SCD558X
};

pub static PARTS: [Facts; 8] = [
    SCE578X,
    SCE574X,
    Facts { model: Model::Scf574x, build: build::<Scf574xPart>, ..SCE574X },
    Facts {
        model: Model::Sda5708,
        functions: &[Function::Reset, Function::PeakCurrent],
        build: build::<Sda5708Part>,
        ..SCE578X
    },
    SCD558X,
    Facts {
        model: Model::Scd5510x,
        characters: 10,
        first_address: 0xB0,
        build: build::<Scd5510xPart>,
        ..SCD558X
    },
    SCDV554X,
    Facts {
        model: Model::Scdq554x,
        functions: &[Function::PowerDown, Function::LampTest],
        build: build::<Scdq554xPart>,
        ..SCDV554X
    },
];

impl Facts {
    pub fn of(model: Model) -> &'static Self {
        PARTS.iter().find(|part| part.model == model).unwrap()
    }

    pub fn offers(&self, call: Call) -> bool {
        self.functions.contains(&match call {
            Call::Reset => Function::Reset,
            Call::EighthCurrent(_) => Function::PeakCurrent,
            Call::Prescaler(_) => Function::Prescaler,
            Call::LampTest(_) => Function::LampTest,
            Call::PowerDown(_) => Function::PowerDown,
            Call::Deferred(control) => return self.offers(control.blocking_twin()),
            _ => return true,
        })
    }

    /// The control word for 100 %.
    pub fn brightest(&self) -> u8 {
        if self.rows == 7 { 0xE0 } else { 0xF0 }
    }

    /// Whether a module with this control word has stopped its multiplex clock.
    pub fn is_stopped_by(&self, word: u8) -> bool {
        self.offers(Call::PowerDown(true)) && word & 0x0F == 0x0F
    }
}

impl fmt::Debug for Facts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.model.fmt(f)
    }
}
