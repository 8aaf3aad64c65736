//! Lit LEDs × duty stays within the limit.

use sce578x::sim::Model;
use sce578x::{Brightness, LedLimit};

use crate::support::{Call, Facts, PARTS, Rig, Setup};

fn limited(model: Model, limit: LedLimit) -> Rig {
    Setup { limit, ..Setup::of(Facts::of(model)) }.start()
}

#[test]
fn it_dims_before_the_rows_and_brightens_after_them() {
    let mut rig = limited(Model::Sce578x, LedLimit::Rated);
    // 280 LEDs × 53 % is 148.
    let filling = rig.send(&[Call::Fill(true), Call::Flush]);
    assert_eq!((filling[0], filling.len()), (0xE1, 65));
    assert_eq!(rig.display.brightness_in_effect(0), Some(Brightness::Percent53));
    assert_eq!(rig.display.brightness(), Brightness::Percent100);

    let emptying = rig.send(&[Call::Fill(false), Call::Flush]);
    assert_eq!((emptying[0], &emptying[64..]), (0xA0, &[0xE0][..]));
}

#[test]
fn the_rated_count_is_allowed_and_one_more_is_not() {
    for part in &PARTS {
        let mut rig = limited(part.model, LedLimit::Rated);
        let width = if part.model == Model::Scdv554x { 5 } else { part.characters * 5 };
        let light = |n| [Call::Pixel(n % width, n / width, true), Call::Flush];
        let rated = part.rated_leds as usize;
        (0..rated).for_each(|n| drop(rig.send(&light(n))));
        assert_eq!(rig.sim.state(0).unwrap().lit_leds, part.rated_leds);
        assert_eq!(rig.sim.state(0).unwrap().duty_per_mille, 1000);
        assert_eq!(rig.send(&light(rated))[0], part.brightest() + 1);
    }
}

#[test]
fn each_count_gives_the_brightest_level_within_it() {
    // All 100 LEDs are on, so the count is a percentage.
    for (count, word) in [
        (100, 0xF0),
        (99, 0xF1),
        (53, 0xF1),
        (52, 0xF2),
        (40, 0xF2),
        (39, 0xF3),
        (27, 0xF3),
        (26, 0xF4),
        (20, 0xF4),
        (19, 0xF5),
        (13, 0xF5),
        (12, 0xF6),
        (7, 0xF6),
        (6, 0xFF),
        (0, 0xFF),
    ] {
        let mut rig = limited(Model::Scdq554x, LedLimit::Count(count));
        rig.send(&[Call::Fill(true), Call::Flush]);
        assert_eq!(rig.sim.state(0).unwrap().control_word, word, "{count}");
    }
}

#[test]
fn off_allows_everything_and_low_current_earns_nothing() {
    for (limit, word) in [(LedLimit::Off, 0xE8), (LedLimit::Rated, 0xEA)] {
        let mut rig = limited(Model::Sce574x, limit);
        rig.send(&[Call::EighthCurrent(true), Call::Fill(true), Call::Flush]);
        assert_eq!(rig.sim.state(0).unwrap().control_word, word);
    }
}

#[test]
fn a_new_limit_takes_effect_at_once() {
    let mut rig = limited(Model::Sce578x, LedLimit::Rated);
    rig.send(&[Call::Fill(true), Call::Flush]);
    // 280 LEDs × 20 % is 56.
    let limits = [LedLimit::Count(64), LedLimit::Off, LedLimit::Rated].map(Call::Limit);
    assert_eq!(rig.send(&limits), [0xE4, 0xE0, 0xE1]);
}

#[test]
fn the_lamp_test_is_exempt() {
    assert_eq!(limited(Model::Scd558x, LedLimit::Count(1)).send(&[Call::LampTest(true)]), [0xF8]);
}

#[test]
fn each_module_has_its_own_brightness() {
    let mut rig = Setup { modules: 3, ..Setup::of(Facts::of(Model::Sce574x)) }.build();
    assert_eq!(rig.display.brightness_in_effect(0), None);
    rig.send(&[Call::Print("    8888")]);
    let [full, half] = [Brightness::Percent100, Brightness::Percent53].map(Some);
    let levels = [0, 1, 2, 3].map(|module| rig.display.brightness_in_effect(module));
    assert_eq!(levels, [full, half, full, None]);
}

#[test]
fn unknown_dots_count_as_lit_until_they_are_sent() {
    // The brightest levels for all 280, 140 and 250 LEDs.
    for (model, dim) in [(Model::Sce578x, 0xE1), (Model::Sce574x, 0xE2), (Model::Scd5510x, 0xF2)] {
        let sent = limited(model, LedLimit::Rated).send(&[Call::Refresh]);
        assert_eq!([sent[0], sent[sent.len() - 1]], [dim, dim & 0xF0], "{model}");
    }
}
