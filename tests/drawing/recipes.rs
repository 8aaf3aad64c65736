//! Runs the code in docs/recipes.md, in the loops that users would put it in.

use embassy_futures::select::{Either, select};
use embassy_futures::{block_on, yield_now};
use include_file::include_markdown;
use sce578x::part::{Sce574xPart, Sce578xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Align, LedLimit, Sce578x};

use crate::support::{Tall, assert_reads, display};

// This makes cargo build the tests again when the page changes.
const _: &str = include_str!("../../docs/recipes.md");

#[test]
fn as_many_decimals_as_fit() {
    include_markdown!("docs/recipes.md", "decimals");
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim);
    for (value, text) in [(1.234, "1.23"), (9.996, "10.0"), (-12.3, "-12 "), (12345.0, "123▶")] {
        reading(display.frame_mut(), value);
        display.flush().unwrap();
        assert_eq!(sim.text(), text);
    }
}

#[test]
fn a_wide_display_shows_only_the_decimals_that_an_f32_has() {
    include_markdown!("docs/recipes.md", "decimals");
    for (value, text) in [
        (18447.0, "18447.0"),
        (0.1, "0.100000"),
        (-21.456, "-21.4560"),
        (0.000_123_456, "0.000123456"),
        (16_777_216.0, "16777216"),
        (0.0, "0.00000000000000"),
        (f32::NAN, "--"),
    ] {
        let mut frame = Tall::new();
        reading(&mut frame, value);
        assert_reads(&frame, text);
    }

    // Any number of six digits comes back as it was typed, on the widest display too.
    let mut rng = fastrand::Rng::with_seed(578);
    for _ in 0..2_000 {
        let typed = Number::new(rng.u32(100_000..1_000_000)).decimals(rng.usize(0..=17));
        let mut frame = Frame::<Sce578xPart, 16>::new();
        reading(&mut frame, typed.to_string().parse().unwrap());
        assert_reads(&frame, &typed.to_string());
    }
}

#[test]
fn a_clock_rolls_through_a_day_in_a_quarter_of_a_second_for_each_minute() {
    include_markdown!("docs/recipes.md", "rolling");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    display.init().unwrap();
    for minute in 0..24 * 60 {
        let time = format!("{:3}:{:02}  ", minute / 60, minute % 60);
        let start_ns = sim.now_ns();
        roll_to(&mut display, &mut sim.delay(), |frame| _ = frame.field(..).write_text(&time))
            .unwrap();
        assert_eq!(sim.text(), time);
        assert_eq!((sim.now_ns() - start_ns) / 10_000_000, 24);
    }
    assert_eq!(display.brightness_in_effect(0), Some(sce578x::Brightness::Percent100));
}

#[test]
fn now_playing() {
    include_markdown!("docs/recipes.md", "now_playing");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    let mut after = |steps, title: &mut Marquee<_>| {
        for _ in 0..steps {
            title.step(display.frame_mut());
            display.flush().unwrap();
        }
        sim.text()
    };
    on_message(&mut title, &b"It\x92s a long way. ".repeat(9));
    assert_eq!(after(33, &mut title), "'s a lon");
    on_message(&mut title, format!("{:64}", "Stairway to Heaven").as_bytes());
    assert_eq!(after(27, &mut title), "tairway ");
    assert_eq!(after(74, &mut title), "o Heaven");
    title.restart();
    assert_eq!(after(21, &mut title), "Stairway");
}

#[test]
fn an_inverted_menu_item_leaves_the_display_dim_until_undim() {
    include_markdown!("docs/recipes.md", "inverted");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    selected(display.frame_mut(), "Settings");
    display.flush().unwrap();
    display.print("12:34").unwrap();
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent53));
    sim.take_bytes(0);
    undim(&mut display);
    display.flush().unwrap();
    assert_eq!(sim.take_bytes(0), [0xE0]);

    selected(display.frame_mut(), "OK");
    display.flush().unwrap();
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent53));
    display.print("12:34").unwrap();
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent100));
}

#[test]
fn at_53_percent_an_inverted_menu_item_needs_undim_only_under_a_lower_count() {
    include_markdown!("docs/recipes.md", "inverted");
    for (limit, after_menu) in [(LedLimit::Steady, 530), (LedLimit::SteadyCount(60), 270)] {
        let sim = Simulator::new(Model::Sce578x);
        let mut display = display::<Sce578xPart, 1>(&sim).with_led_limit(limit);
        display.set_brightness(Brightness::Percent53).unwrap();
        selected(display.frame_mut(), "Settings");
        display.flush().unwrap();
        display.print("12:34").unwrap();
        assert_eq!(sim.state(0).unwrap().duty_per_mille, after_menu);
        undim(&mut display);
        display.flush().unwrap();
        assert_eq!(sim.state(0).unwrap().duty_per_mille, 530);
    }
}

#[test]
fn a_clock_keeps_one_level_in_an_hour_of_daylight_and_stays_lit_at_night() {
    include_markdown!("docs/recipes.md", "light_sensor");
    let sim = Simulator::new(Model::Sce574x);
    let (mut display, mut levels) = (display::<Sce574xPart, 1>(&sim), Vec::new());
    let (day, dusk, night) = (90, 20, 0);
    for (second, light) in (0..3600).rev().zip([day; 3598].into_iter().chain([dusk, night])) {
        let level = level_for_light(display.brightness(), light);
        display.deferred().set_brightness(level);
        display.print_fmt(format_args!("{:02}{:02}", second / 60, second % 60)).unwrap();
        levels.push(sim.state(0).unwrap().duty_per_mille);
    }
    levels.dedup();
    assert_eq!(levels, [530, 200, 66]);
}

#[test]
fn a_cascade_takes_load_pins_of_different_types() {
    include_markdown!("docs/recipes.md", "any_cascade");
    let sim = Simulator::cascade(Model::Sce578x, 2);
    let [left, mut right] = sim.loads();
    start(sim.spi_bus(), left, &mut right, sim.reset(), sim.delay()).unwrap();
    assert_eq!(sim.text(), "Good morning    ");
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_displays_task_shows_the_newest_picture_of_another_with_its_alignment() {
    include_markdown!("docs/recipes.md", "other_task");
    let sim = Simulator::new(Model::Sce578x);
    let display = Driver::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let mut display = display.with_align(Align::Right);
    let mut frame = display.frame().clone();
    let drawing_task = async {
        let mut shown = Vec::new();
        for texts in [&["Hi"][..], &["1", "22", "333"]] {
            for text in texts {
                draw(&mut frame, text);
            }
            yield_now().await;
            shown.push(sim.text());
        }
        shown
    };
    let Either::Second(shown) = block_on(select(show_pictures(&mut display), drawing_task)) else {
        panic!("the display's task has ended");
    };
    assert_eq!(shown, ["      Hi", "     333"]);
}

#[test]
fn waking_from_deep_sleep_sends_no_clear_and_no_other_brightness() {
    include_markdown!("docs/recipes.md", "deep_sleep");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    let level = after_sleep(&mut display, "12:34", Brightness::Percent40).unwrap();
    sim.take_bytes(0);
    let mut new_driver = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    after_sleep(&mut new_driver, "12:35", level).unwrap();
    assert_eq!(sim.text(), "12:35   ");
    // 40 %, at the low peak current.
    assert!(sim.take_bytes(0).iter().all(|&byte| byte < 0xC0 || byte == 0xEA));
}

/// The control words that an SCE574x rests at in a day, if a new driver shows each minute.
fn words_in_a_day(mut wake_up: impl FnMut(&Simulator, &str)) -> Vec<u8> {
    let sim = Simulator::new(Model::Sce574x);
    let mut words = Vec::new();
    for minute in 0..24 * 60 {
        // It starts at 11:11, which has few dots.
        let minute = (minute + 11 * 60 + 11) % (24 * 60);
        let time = format!("{:02}{:02}", minute / 60, minute % 60);
        wake_up(&sim, &time);
        assert_eq!(sim.text(), time);
        words.push(sim.state(0).unwrap().control_word);
    }
    words.dedup();
    words
}

#[test]
fn a_clock_that_sleeps_dims_once_in_a_day_and_keeps_its_peak_current() {
    include_markdown!("docs/recipes.md", "deep_sleep");
    let mut level = Brightness::Percent100;
    let words = words_in_a_day(|sim, time| {
        level = after_sleep(&mut display::<Sce574xPart, 1>(sim), time, level).unwrap();
    });
    assert_eq!(words, [0xE8, 0xE9]);

    let forgetful = words_in_a_day(|sim, time| {
        after_sleep(&mut display::<Sce574xPart, 1>(sim), time, Brightness::Percent100).unwrap();
    });
    assert!(forgetful.len() > 300);
}

#[test]
fn a_clock_that_powers_down_dims_once_in_a_day() {
    include_markdown!("docs/recipes.md", "after_power_down");
    let mut level = Brightness::Percent100;
    let words = words_in_a_day(|sim, time| {
        display::<Sce574xPart, 1>(sim).power_down().unwrap();
        level = after_power_down(&mut display::<Sce574xPart, 1>(sim), time, level).unwrap();
    });
    assert_eq!(words, [0xE0, 0xE1]);
}

#[test]
fn waking_from_power_down_never_lights_the_old_text() {
    include_markdown!("docs/recipes.md", "after_power_down");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    display.print("12:34").unwrap();
    display.power_down().unwrap();
    sim.take_bytes(0);

    let mut new_driver = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    after_power_down(&mut new_driver, "12:35", Brightness::Percent40).unwrap();
    let bytes = sim.take_bytes(0);
    let (last, earlier) = bytes.split_last().unwrap();
    assert!(earlier.iter().all(|&byte| byte < 0xC0 || byte == 0xEF));
    assert_eq!((*last, &*sim.text()), (0xE2, "12:35   "));
}

#[test]
fn a_noisy_light_sensor_passes_each_level_once_in_an_hour_of_dusk() {
    include_markdown!("docs/recipes.md", "light_sensor");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim);
    let mut rng = fastrand::Rng::with_seed(578);
    let mut levels = Vec::new();
    for second in (0..3600_u32).rev() {
        let light = (second / 36) as u8;
        let reading = light.saturating_add_signed(rng.i8(-2..=2));
        let level = level_for_light(display.brightness(), reading);
        display.deferred().set_brightness(level);
        display.flush().unwrap();
        levels.push(sim.state(0).unwrap().duty_per_mille);
    }
    levels.dedup();
    assert_eq!(levels, [1000, 530, 400, 270, 200, 130, 66]);
}
