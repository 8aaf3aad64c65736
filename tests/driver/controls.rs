//! Address and control tables, byte for byte.

use sce578x::Brightness;
use sce578x::sim::Model;

use crate::support::{Call, Facts, LEVELS, PARTS, Rig, Setup};

fn started(model: Model) -> Rig {
    Setup::of(Facts::of(model)).start()
}

fn addresses(model: Model) -> Vec<u8> {
    let mut rig = started(model);
    let top_row = |position| [Call::Glyph(position, [1, 0, 0, 0, 0, 0, 0]), Call::Flush];
    (0..rig.setup.part.characters).map(|position| rig.send(&top_row(position))[0]).collect()
}

#[test]
fn addresses_are_the_datasheets() {
    let ten = [0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9];
    assert_eq!(addresses(Model::Scd5510x), ten);
    for model in [Model::Sce578x, Model::Scd558x, Model::Sda5708] {
        assert_eq!(addresses(model), [0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7]);
    }
    for model in [Model::Scdv554x, Model::Scdq554x, Model::Sce574x, Model::Scf574x] {
        assert_eq!(addresses(model), [0xA0, 0xA1, 0xA2, 0xA3]);
    }
}

#[test]
fn control_words_of_5x5_parts_are_the_datasheets() {
    for model in [Model::Scd558x, Model::Scd5510x, Model::Scdv554x, Model::Scdq554x] {
        let mut rig = started(model);
        let levels = LEVELS.map(|level| Call::Brightness(level.0));
        assert_eq!(rig.send(&levels), [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xFF]);
        assert_eq!(rig.send(&[Call::Brightness(Brightness::Percent27)]), [0xF3]);
        assert_eq!(rig.send(&[Call::LampTest(true), Call::LampTest(false)]), [0xF8, 0xF3]);
        assert_eq!(rig.send(&[Call::PowerDown(true), Call::PowerDown(false)]), [0xFF, 0xF3]);
        assert_eq!(rig.send(&[Call::Clear]), [0xC0, 0xF3]);
    }
}

#[test]
fn no_control_disturbs_another() {
    let mut rig = started(Model::Sce578x);
    for (call, bytes) in [
        (Call::Brightness(Brightness::Percent40), &[0xE2][..]),
        (Call::EighthCurrent(true), &[0xEA]),
        (Call::Prescaler(true), &[0xFA]),
        (Call::Clear, &[0xC0, 0xFA]),
        (Call::PowerDown(true), &[0xEF]),
        (Call::Brightness(Brightness::Percent13), &[0xEF]),
        (Call::PowerDown(false), &[0xFD]),
        (Call::EighthCurrent(false), &[0xF5]),
        (Call::Reset, &[0xC0, 0xF5]),
        (Call::Prescaler(false), &[0xE5]),
    ] {
        assert_eq!(rig.send(&[call]), bytes, "{call:?}");
    }
}

#[test]
fn drawing_while_powered_down_shows_on_waking() {
    let mut rig = started(Model::Scdq554x);
    assert_eq!(rig.send(&[Call::PowerDown(true), Call::Print("-")]), [0xFF, 0xA0, 0x5F]);
    assert_eq!(rig.sim.state(0).unwrap().lit_leds, 0);
    assert_eq!(rig.send(&[Call::PowerDown(false)]), [0xF0]);
    assert_eq!(rig.sim.state(0).unwrap().lit_leds, 5);
}

#[test]
fn a_control_does_not_flush_the_frame() {
    let calls = [Call::Fill(true), Call::Brightness(Brightness::Percent53)];
    assert_eq!(started(Model::Sce578x).send(&calls), [0xE1]);
}

#[test]
fn controls_reach_every_module() {
    for part in &PARTS {
        let mut rig = Setup { modules: 3, ..Setup::of(part) }.build();
        let bytes = rig.send_all(&[Call::Init, Call::Brightness(Brightness::Percent20)]);
        assert_eq!(bytes, [[0xC0, part.brightest(), part.brightest() + 4]; 3]);
    }
}
