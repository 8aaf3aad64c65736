//! Under the steady limits, the brightness does not jump.

use sce578x::part::{Scd5510xPart, Sce574xPart, Sce578xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Driver, LedLimit, Marquee, Part, Sce574x, Sce578x};

use crate::support::{Call, Facts, FrontEnd, PARTS, Rig, Setup};

fn control_words(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().copied().filter(|&byte| byte >= 0xE0).collect()
}

/// The control words that a driver with the default limit sends while it prints `texts`.
fn words_for<P: Part>(model: Model, texts: impl Iterator<Item = String>) -> Vec<u8> {
    let sim = Simulator::new(model);
    let mut display = Driver::<P, _>::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    sim.take_bytes(0);
    sim.take_peak_load(0);
    texts.for_each(|text| _ = display.print(&text).unwrap());
    assert!(sim.take_peak_load(0) <= u32::from(P::RATED_LEDS) * 1000);
    control_words(&sim.take_bytes(0))
}

/// Every front end, with three modules of `part` and the default limit.
fn rigs(part: &'static Facts) -> [Rig; 3] {
    [FrontEnd::Blocking, FrontEnd::Polled, FrontEnd::Async].map(|front_end| {
        Setup { front_end, modules: 3, limit: LedLimit::default(), ..Setup::of(part) }.start()
    })
}

fn duties(rig: &Rig) -> Vec<u32> {
    (0..rig.setup.modules).map(|module| rig.sim.state(module).unwrap().duty_per_mille).collect()
}

#[test]
fn a_counter_and_a_clock_dim_once() {
    let counter = (0..10_000).map(|count| format!("{count:04}"));
    assert_eq!(words_for::<Sce574xPart>(Model::Sce574x, counter), [0xE1]);
    let day = (0..24 * 60).map(|minute| format!("{:02}{:02}", minute / 60, minute % 60));
    assert_eq!(words_for::<Sce574xPart>(Model::Sce574x, day), [0xE1]);
    let digits = (0..3000_u64).map(|n| format!("{:010}", n * 987_654_321 % 10_000_000_000));
    assert_eq!(words_for::<Scd5510xPart>(Model::Scd5510x, digits), [0xF1]);
}

#[test]
fn text_that_fits_never_dims() {
    let counter = (0..3000).map(|count| format!("12:{:02}:{:02}", count / 60, count % 60));
    assert_eq!(words_for::<Sce578xPart>(Model::Sce578x, counter), []);
}

#[test]
fn a_marquee_dims_once() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    let mut marquee = Marquee::by_pixel("1 BBBB 1.1 8888 i");
    while marquee.step(display.frame_mut()) {
        display.flush().unwrap();
    }
    assert_eq!(control_words(&sim.take_bytes(0)), [0xE0, 0xE1]);
}

#[test]
fn a_blinking_field_dims_once_under_a_small_count_too() {
    let part = Facts::of(Model::Sce578x);
    let mut rig = Setup { limit: LedLimit::SteadyCount(18), ..Setup::of(part) }.start();
    // "8888" has 68 dots, and 68 × 20 % is 14.
    let blinks = [Call::Print("8888"), Call::Print("88")].repeat(5);
    assert_eq!(control_words(&rig.send(&blinks)), [0xE4]);
}

#[test]
fn a_cascade_has_one_brightness_whichever_module_is_full() {
    for text in ["ROOM 1.1", "1.1 ROOM", "1.1     ROOM"] {
        for mut rig in rigs(Facts::of(Model::Sce574x)) {
            rig.send(&[Call::Print(text)]);
            assert_eq!(duties(&rig), [530; 3], "{text}");
            rig.assert_shows_frame();
        }
    }
}

#[test]
fn a_splash_screen_does_not_dim_what_follows() {
    for mut rig in PARTS.iter().flat_map(rigs) {
        rig.send(&[Call::Fill(true), Call::Flush]);
        assert!(duties(&rig).iter().all(|&duty| duty < 1000), "{:?}", rig.setup);
        rig.send(&[Call::Fill(false), Call::Pixel(0, 0, true), Call::Flush]);
        assert_eq!(duties(&rig), [1000; 3], "{:?}", rig.setup);
    }
}

#[test]
fn a_splash_screen_is_more_than_three_quarters_of_a_module() {
    for (dots, duty_after) in [(75, 530), (76, 1000)] {
        let part = Facts::of(Model::Scdq554x);
        let mut rig = Setup { limit: LedLimit::Steady, ..Setup::of(part) }.start();
        (0..dots).for_each(|n| _ = rig.send(&[Call::Pixel(n % 20, n / 20, true)]));
        rig.send(&[Call::Flush, Call::Print("1")]);
        assert_eq!(duties(&rig), [duty_after]);
    }
}

#[test]
fn refresh_sends_everything_and_keeps_the_brightness() {
    for (limit, text) in [(LedLimit::Steady, "Hi"), (LedLimit::SteadyCount(18), "8888")] {
        for mut rig in PARTS.iter().flat_map(rigs) {
            rig.send(&[Call::Limit(limit), Call::Print(text), Call::Print("1")]);
            let (word, part) = (rig.sim.state(0).unwrap().control_word, rig.setup.part);
            rig.scramble();
            for sent in rig.send_all(&[Call::Refresh]) {
                assert_eq!((sent[0], control_words(&sent).len()), (word, 1), "{:?}", rig.setup);
                assert_eq!(sent.len(), 1 + part.characters * (1 + part.rows));
            }
            rig.assert_shows_frame();
        }
    }
}

#[test]
fn four_calls_start_afresh_and_the_others_do_not() {
    let afresh = [
        Call::Init,
        Call::Clear,
        Call::Brightness(Brightness::Percent100),
        Call::Limit(LedLimit::Steady),
    ];
    let others =
        [Call::Refresh, Call::EighthCurrent(false), Call::Prescaler(false), Call::PowerDown(false)];
    for (call, duty) in
        afresh.map(|call| (call, 1000)).into_iter().chain(others.map(|call| (call, 530)))
    {
        for mut rig in rigs(Facts::of(Model::Sce574x)) {
            rig.send(&[Call::Print("8888"), Call::Print("1"), call]);
            assert_eq!(duties(&rig), [duty; 3], "{call:?}");
        }
    }
}

#[test]
fn the_level_from_before_returns_after_a_splash_a_reset_or_an_error() {
    type Upset = fn(&mut Rig);
    let upsets: [Upset; 3] = [
        |rig| _ = rig.send(&[Call::Fill(true), Call::Flush]),
        |rig| _ = rig.send(&[Call::Reset]),
        |rig| fail(rig, Call::Print("7")),
    ];
    for (n, upset) in upsets.into_iter().enumerate() {
        for mut rig in rigs(Facts::of(Model::Sce574x)) {
            rig.send(&[Call::Print("8888"), Call::Print("1")]);
            upset(&mut rig);
            rig.send(&[Call::Print("1111")]);
            assert_eq!(duties(&rig), [530; 3], "upset {n} on {:?}", rig.setup);
        }
    }
}

fn fail(rig: &mut Rig, call: Call) {
    rig.faults.dead.set(true);
    assert!(rig.try_call(call).is_err());
    rig.faults.dead.set(false);
}

#[test]
fn a_call_that_starts_afresh_does_so_even_if_it_fails() {
    for call in [Call::Init, Call::Clear, Call::Brightness(Brightness::Percent100)] {
        for mut rig in rigs(Facts::of(Model::Sce574x)) {
            rig.send(&[Call::Print("8888"), Call::Print("1")]);
            fail(&mut rig, call);
            rig.send(&[Call::Flush]);
            assert_eq!(duties(&rig), [1000; 3], "{call:?}");
        }
    }
}

#[test]
fn no_module_of_a_splash_is_remembered() {
    for mut rig in rigs(Facts::of(Model::Sce574x)) {
        rig.send(&[Call::Fill(false)]);
        (0..2).for_each(|position| _ = rig.send(&[Call::Glyph(position, [0x1F; 7])]));
        (4..8).for_each(|position| _ = rig.send(&[Call::Glyph(position, [0x1F; 7])]));
        rig.send(&[Call::Flush, Call::Print("1")]);
        assert_eq!(duties(&rig), [1000; 3]);
    }
}

#[test]
fn a_level_meter_that_sometimes_passes_three_quarters_dims_once() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    let mut rng = fastrand::Rng::with_seed(578);
    // The first picture needs 53 %, and so does the fullest.
    for width in [25].into_iter().chain((0..1_800).map(|_| rng.usize(..=40))) {
        let frame = display.frame_mut();
        frame.clear();
        (0..width * 7).for_each(|dot| frame.set_pixel(dot / 7, dot % 7, true).unwrap());
        display.flush().unwrap();
    }
    assert_eq!(control_words(&sim.take_bytes(0)), [0xE0, 0xE1]);
}
