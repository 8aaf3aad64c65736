//! Runs the polled recipe of docs/recipes.md in one loop with those that users put beside it.

use include_file::include_markdown;
use sce578x::sim::{Delay, Model, Pin, Simulator, Spi};
use sce578x::{Brightness, Marquee, NoReset, Sce578x};

use crate::support::display;

const PAGE: &str = include_str!("../../docs/recipes.md");
const TITLE: &str = "The quick brown fox jumps over the lazy dog";

type Display = Sce578x<Spi, Pin, NoReset, Delay>;

/// The polled recipe, with another count of polls for each tick.
fn recipe_with(polls: u8) -> impl Fn(&mut Display, u32, Brightness) {
    move |display, tick, level| {
        if tick % 1_000 == 0 {
            display.invalidate();
        }
        display.deferred().set_brightness(level);
        for _ in 0..polls {
            let _ = display.poll_flush();
        }
    }
}

/// Runs a minute of dusk, with `on_tick` at each millisecond. Returns the percentage of those after which
/// the display showed the whole frame, and each level that it passed.
fn marquee_at_dusk(on_tick: impl Fn(&mut Display, u32, Brightness)) -> (u32, Vec<u32>) {
    include_markdown!("docs/recipes.md", "light_sensor");
    const TICKS: u32 = 60_000;
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Display::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    let mut marquee = Marquee::by_pixel(TITLE).looping();
    let mut noise = fastrand::Rng::with_seed(578);
    let (mut whole_ticks, mut levels) = (0, Vec::new());
    for tick in 0..TICKS {
        if tick % 30 == 0 {
            marquee.step(display.frame_mut());
        }
        let light = ((TICKS - tick) * 100 / TICKS) as u8;
        let reading = light.saturating_add_signed(noise.i8(-2..=2));
        let level = level_for_light(display.brightness(), reading);
        on_tick(&mut display, tick, level);
        let (shown, drawn) = (sim.picture().to_string(), display.frame().to_string());
        whole_ticks += u32::from(shown == drawn);
        levels.push(sim.state(0).unwrap().duty_per_mille);
    }
    assert_eq!(sim.violations(), []);
    levels.dedup();
    (whole_ticks * 100 / TICKS, levels)
}

#[test]
fn a_polled_marquee_is_whole_for_as_long_as_the_page_says_and_follows_the_light() {
    include_markdown!("docs/recipes.md", "polling");
    let [one, eight] = [1, 8].map(|polls| marquee_at_dusk(recipe_with(polls)));
    let recipe = marquee_at_dusk(on_tick);
    for (_, levels) in [&one, &eight, &recipe] {
        assert_eq!(levels, &[1000, 530, 400, 270, 200, 130, 66]);
    }
    assert!(recipe.0 >= 85, "{} %", recipe.0);
    let row =
        format!("| The picture is whole for | {} % | {} % | {} % |", one.0, eight.0, recipe.0);
    assert!(PAGE.contains(&row), "{row}");
}

/// Runs a marquee, and asks for another level after each `deadline` of ticks. The display must have
/// each level by the last of its ticks.
fn assert_dims_in_time(
    on_tick: impl Fn(&mut Display, u32, Brightness),
    ticks_per_step: u32,
    deadline: u32,
    levels: u32,
) {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Display::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let mut marquee = Marquee::by_pixel(TITLE).looping();
    for tick in 0..levels * deadline {
        if tick % ticks_per_step == 0 {
            marquee.step(display.frame_mut());
        }
        let level = [Brightness::Percent13, Brightness::Percent40][(tick / deadline % 2) as usize];
        on_tick(&mut display, tick, level);
        if tick % deadline == deadline - 1 {
            assert_eq!(sim.state(0).unwrap().duty_per_mille, level.per_mille().into());
        }
    }
}

#[test]
fn the_dimmer_gets_its_turn_within_67_polls_beside_a_marquee() {
    assert_dims_in_time(recipe_with(1), 30, 67, 100);
}

#[test]
fn the_recipe_has_a_new_level_within_five_ticks_although_every_tick_draws() {
    include_markdown!("docs/recipes.md", "polling");
    // Five ticks have the 67 polls that a new level may take.
    assert_dims_in_time(on_tick, 1, 5, 1_000);
}

#[test]
fn polled_firmware_can_undim_after_an_inverted_menu() {
    include_markdown!("docs/recipes.md", "inverted");
    for polls_of_the_menu in 1..140 {
        let sim = Simulator::new(Model::Sce578x);
        let mut display = display::<Sce578xPart, 1>(&sim);
        display.init().unwrap();
        let mut needs_undim = false;
        for tick in 0..400 {
            if tick < polls_of_the_menu {
                selected(display.frame_mut(), "Settings");
                needs_undim = true;
            } else {
                display.frame_mut().field(..).write_text("12:34");
            }
            display.deferred().set_brightness(Brightness::Percent100);
            sim.take_bytes(0);
            if display.poll_flush().is_ok() && needs_undim && tick >= polls_of_the_menu {
                undim(&mut display);
                needs_undim = false;
            }
            assert!(sim.take_bytes(0).len() <= 1);
            assert_ne!(sim.state(0).unwrap().duty_per_mille, 0);
        }
        assert_eq!((&*sim.text(), sim.state(0).unwrap().duty_per_mille), ("12:34   ", 1000));
        assert!(sim.take_peak_load(0) <= 160_000);
    }
}
