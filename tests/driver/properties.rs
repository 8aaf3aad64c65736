//! Seeded random call sequences, on every part and wiring. The rig checks the LED limit at every
//! byte of every call.

use fastrand::Rng;
use sce578x::LedLimit;

use crate::support::{Call, Control, FrontEnd, Harm, LEVELS, Setup};

const TEXTS: [&str; 6] =
    ["", "Hello", "8888888888", "21.5°C", "\u{A0}\u{C0}\u{E0}\u{FF}", "a\nb\0"];

fn random_limit(rng: &mut Rng) -> LedLimit {
    let count = rng.u16(..120) >> rng.u8(..3);
    let (plain, steady) = (LedLimit::Count(count), LedLimit::SteadyCount(count));
    rng.choice([LedLimit::Rated, LedLimit::Steady, LedLimit::Off, plain, steady]).unwrap()
}

fn random_call(rng: &mut Rng, setup: &Setup) -> Call {
    std::iter::repeat_with(|| any_call(rng)).find(|&call| setup.part.offers(call)).unwrap()
}

fn any_control(rng: &mut Rng) -> Control {
    // The controls that hide the picture are mostly off.
    let rarely = rng.u8(..4) == 0;
    match rng.u8(..6) {
        0 => Control::Brightness(LEVELS[rng.usize(..8)].0),
        1 => Control::EighthCurrent(rng.bool()),
        2 => Control::Prescaler(rng.bool()),
        3 => Control::LampTest(rarely),
        4 => Control::PowerDown(rarely),
        _ => Control::Limit(random_limit(rng)),
    }
}

fn any_call(rng: &mut Rng) -> Call {
    match rng.u8(..32) {
        0 => Call::Init,
        1 | 2 => Call::Print(rng.choice(TEXTS).unwrap()),
        3 => Call::PrintInt(rng.i32(..) >> rng.u8(..32)),
        4 => Call::PrintVolts(rng.u8(..)),
        5 => Call::Clear,
        6 => Call::Refresh,
        7 => Call::Reset,
        8..=13 => any_control(rng).blocking_twin(),
        14..=18 => Call::Deferred(any_control(rng)),
        19 => Call::Fill(rng.bool()),
        20..=22 => Call::Pixel(rng.usize(..), rng.usize(..), rng.bool()),
        23..=25 => Call::Glyph(rng.usize(..), std::array::from_fn(|_| rng.u8(..))),
        26 | 27 => Call::Invalidate,
        _ => Call::Flush,
    }
}

/// Each part and wiring, alone and cascaded, with a seed of its own and random options.
fn cases() -> impl Iterator<Item = (Setup, Rng)> {
    let setups = Setup::all().flat_map(|setup| [1, 1, 3].map(|modules| Setup { modules, ..setup }));
    setups.zip(0..).map(|(setup, seed)| {
        let mut rng = Rng::with_seed(seed);
        (Setup { limit: random_limit(&mut rng), reset_is_wired: rng.bool(), ..setup }, rng)
    })
}

#[test]
fn every_front_end_sends_the_same_bytes_and_shows_the_frame() {
    for (setup, mut rng) in cases() {
        let mut rigs = [FrontEnd::Blocking, FrontEnd::Polled, FrontEnd::Async]
            .map(|front_end| Setup { front_end, ..setup }.build());
        for _ in 0..60 {
            let call = random_call(&mut rng, &setup);
            let [blocking, polled, asynch] = rigs.each_mut().map(|rig| {
                let bytes = rig.send_all(&[call]);
                if call.does_io() {
                    rig.assert_within_led_limit();
                    rig.assert_has_clock();
                }
                if call.flushes() {
                    rig.assert_shows_frame();
                    assert!(!rig.display.needs_flush() || call == Call::Clear);
                }
                assert_eq!(rig.sim.violations(), [], "{call:?} on {:?}", rig.setup);
                (bytes, rig.sim.now_ns())
            });
            assert_eq!(blocking, polled, "{call:?} on {setup:?}");
            assert_eq!(blocking, asynch, "{call:?} on {setup:?}");
        }
    }
}

#[test]
fn any_call_is_safe_between_polls() {
    for (setup, mut rng) in cases() {
        let mut rig = Setup { front_end: FrontEnd::Polled, ..setup }.build();
        for _ in 0..80 {
            for _ in 0..rng.u8(..12) {
                assert!(rig.send_all(&[Call::Poll]).concat().len() <= 1, "{setup:?}");
                rig.assert_has_clock();
            }
            let call = random_call(&mut rng, &setup);
            rig.send_all(&[call]);
            if call.does_io() {
                rig.assert_within_led_limit();
                rig.assert_has_clock();
            }
            if call.flushes() {
                rig.assert_shows_frame();
                assert!(!rig.display.needs_flush() || call == Call::Clear);
            }
        }
        assert_eq!(rig.sim.violations(), [], "{setup:?}");
    }
}

/// Pictures with about as many dots as the limit allows, so that rows in transit can exceed it.
#[test]
fn a_flush_of_a_crowded_picture_can_be_dropped_anywhere() {
    for (setup, mut rng) in cases().filter(|(setup, _)| setup.limit != LedLimit::Off) {
        let mut rig = Setup { front_end: FrontEnd::Async, ..setup }.start();
        for _ in 0..12 {
            for position in 0..setup.part.characters * setup.modules {
                rig.send(&[Call::Glyph(position, std::array::from_fn(|_| rng.u8(..)))]);
            }
            let point = rig.faults.awaits.get() + rng.usize(..2000);
            rig.faults.cancel_at.set(Some(point));
            let _cancelled_or_not = rig.try_call(Call::Flush);
            rig.assert_within_led_limit();
            rig.assert_has_clock();
            rig.faults.cancel_at.set(None);
            rig.send(&[Call::Flush]);
            rig.assert_shows_frame();
        }
    }
}

#[test]
fn a_steady_level_never_rises_until_a_call_starts_afresh() {
    let mut compared = 0;
    for (setup, mut rng) in cases() {
        let front_end =
            rng.choice([FrontEnd::Blocking, FrontEnd::Polled, FrontEnd::Async]).unwrap();
        let limit = LedLimit::SteadyCount(rng.u16(20..100));
        let (mut rig, mut lowest) = (Setup { front_end, limit, ..setup }.start(), u32::MAX);
        for _ in 0..150 {
            let call = random_call(&mut rng, &setup);
            let effect = match call {
                Call::Deferred(control) => control.blocking_twin(),
                _ => call,
            };
            // A deferred value that is already set starts nothing afresh.
            let is_already_set = call == Call::Deferred(Control::Limit(rig.setup.limit))
                || call == Call::Deferred(Control::Brightness(rig.display.brightness()));
            match effect {
                // These hide the level, or end the steady limit.
                Call::LampTest(true) | Call::PowerDown(true) => continue,
                Call::Limit(LedLimit::Rated | LedLimit::Count(_) | LedLimit::Off) => continue,
                _ if is_already_set => {}
                Call::Init | Call::Clear | Call::Brightness(_) | Call::Limit(_) => {
                    lowest = u32::MAX
                }
                _ => {}
            }
            let fault = (rig.faults.operations.get() + rng.usize(..200), Harm::DoesNothing);
            rig.faults.fail_at.set((rng.u8(..8) == 0).then_some(fault));
            let is_shown = rig.try_call(call).is_ok() && call.flushes();
            if is_shown && !rig.has_splash() {
                let duty = rig.sim.state(0).unwrap().duty_per_mille;
                assert!(duty <= lowest, "{duty} after {lowest} in {call:?} on {:?}", rig.setup);
                compared += usize::from(lowest < 1000);
                lowest = duty;
            }
        }
    }
    assert!(compared > 1000, "only {compared} pictures followed a dimmed one");
}
