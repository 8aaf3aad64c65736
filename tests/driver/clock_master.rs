//! Module 0 clocks the others, so its clock never stops while they run.

use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, LedLimit, Scd558x};

use crate::support::{Call, Facts, Failure, FrontEnd, PARTS, Setup};

#[test]
fn a_first_module_that_is_too_full_to_light_darkens_the_others() {
    let sim = Simulator::cascade(Model::Scd558x, 2);
    let mut display = Scd558x::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay())
        .with_led_limit(LedLimit::Count(6));
    display.init().unwrap();
    let words = || [0, 1].map(|module| sim.state(module).unwrap().control_word);

    display.print("88888888 1").unwrap();
    assert_eq!(words(), [0xFF, 0xFF]);
    assert_eq!(display.brightness_in_effect(1), Some(Brightness::Off));
    display.print("         1").unwrap();
    assert_eq!(words(), [0xF0, 0xF1]);
    // The others may stop while it runs.
    display.print("        88888888").unwrap();
    assert_eq!(words(), [0xF0, 0xFF]);
}

#[test]
fn a_5x7_cascade_goes_dark_with_its_first_module_only_at_the_low_peak_current() {
    for (controls, words) in [
        (&[][..], [0xE7, 0xE0, 0xE0]),
        (&[Call::Prescaler(true)], [0xF7, 0xF0, 0xF0]),
        (&[Call::EighthCurrent(true)], [0xEF; 3]),
        (&[Call::EighthCurrent(true), Call::Prescaler(true)], [0xFF; 3]),
    ] {
        let setup = Setup::of(Facts::of(Model::Sce578x));
        let mut rig = Setup { modules: 3, limit: LedLimit::Count(1), ..setup }.start();
        rig.send(controls);
        rig.send(&[Call::Print("88")]);
        assert_eq!([0, 1, 2].map(|module| rig.sim.state(module).unwrap().control_word), words);
    }
}

#[test]
fn a_call_that_stops_or_starts_the_clock_can_be_cut_short_anywhere() {
    let calls = [
        Call::PowerDown(true),
        Call::PowerDown(false),
        // Dark at the low current has the bits of power down.
        Call::EighthCurrent(true),
        Call::Brightness(Brightness::Off),
        Call::Brightness(Brightness::Percent53),
        Call::Limit(LedLimit::Count(0)),
        Call::Limit(LedLimit::SteadyCount(0)),
        Call::Limit(LedLimit::Steady),
    ];
    for part in &PARTS {
        let cancelled = (0..).take_while(|point| {
            let mut rig =
                Setup { front_end: FrontEnd::Async, modules: 3, ..Setup::of(part) }.start();
            rig.send(&[
                Call::Pixel(0, 0, true),
                Call::Glyph(part.characters * 2, [1; 7]),
                Call::Flush,
            ]);
            rig.faults.cancel_at.set(Some(rig.faults.awaits.get() + point));
            let mut offered = calls.into_iter().filter(|&call| part.offers(call));
            let result = offered.try_for_each(|call| rig.try_call(call));
            rig.assert_has_clock();
            result == Err(Failure::Cancelled)
        });
        assert!(cancelled.count() > 50);
    }
}

#[test]
fn each_module_still_gets_one_word_to_power_down_and_one_to_wake() {
    for part in PARTS.iter().filter(|part| part.offers(Call::PowerDown(true))) {
        let mut rig = Setup { modules: 3, ..Setup::of(part) }.start();
        let words = [part.brightest() | 0x0F, part.brightest()];
        assert_eq!(rig.send_all(&[Call::PowerDown(true), Call::PowerDown(false)]), [words; 3]);
    }
}
