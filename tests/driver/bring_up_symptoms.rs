//! On each odd part, the first step of bring-up that goes wrong leads to the cure in docs/bring-up.md.

use std::cmp::Ordering;

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Driver, LedLimit, Link};

use crate::support::odd_parts::*;
use crate::support::pulse_reset;

/// What the owner sees at one step.
#[derive(Clone, Debug)]
struct Sight {
    step: &'static str,
    text: String,
    /// The dots of each row of the display, as `#` and `.`, with a space between the characters.
    rows: Vec<String>,
    /// How the light compares with that of the step before. The eye cannot tell its absolute level.
    light: Ordering,
}

impl Sight {
    fn looks_like(&self, other: &Self) -> bool {
        let is_about_light = self.step.ends_with('%') || self.step == "Low peak current";
        self.rows == other.rows && (!is_about_light || self.light == other.light)
    }

    fn first_character(&self) -> Vec<&str> {
        self.rows.iter().map(|row| &row[..5]).collect()
    }

    /// For each row, whether it has a dot that is on.
    fn lit_rows(&self) -> Vec<bool> {
        self.rows.iter().map(|row| row.contains('#')).collect()
    }

    /// The page has one row for this step and `symptom`, and that row has the `cure`.
    #[track_caller]
    fn assert_leads_to(&self, symptom: &str, cure: &str) {
        let step = if self.step.ends_with('%') { "Brightness" } else { self.step };
        let page = include_str!("../../docs/bring-up.md");
        let (_, table) = page.split_once("| Step | What you see | Cure |").unwrap();
        let rows = table.lines().skip(2).take_while(|row| !row.is_empty());
        let rows = rows.map(|row| row.split('|').collect::<Vec<_>>());
        let found: Vec<_> =
            rows.filter(|cells| cells[1].contains(step) && cells[2].contains(symptom)).collect();
        assert_eq!(found.len(), 1, "rows for {step} and {symptom:?}");
        assert!(found[0][3].contains(cure), "{:?} lacks {cure:?}", found[0]);
    }
}

/// A run of `bring_up`.
struct Run(Vec<Sight>);

impl Run {
    fn of<P: Part>(part: P, limit: LedLimit, (sim, link): (Simulator, impl Link)) -> Self {
        let mut sights = Vec::new();
        let mut last_light = 0;
        let look = |expected: &'static str| {
            let rows: Vec<String> = sim.picture().to_string().lines().map(String::from).collect();
            let state = sim.state(0).unwrap();
            let has_low_current = rows.len() == 7 && state.control_word & 0b1000 != 0;
            let light = state.duty_per_mille * if has_low_current { 1 } else { 8 };
            let step = expected.split(':').next().unwrap();
            sights.push(Sight { step, text: sim.text(), rows, light: light.cmp(&last_light) });
            last_light = light;
        };
        Driver::new(part, link).with_led_limit(limit).bring_up(look).unwrap();
        Self(sights)
    }

    fn at(&self, step: &str) -> &Sight {
        self.0.iter().find(|sight| sight.step == step).unwrap()
    }

    /// The steps that look different in the `sound` run.
    fn wrong_steps(&self, sound: &Self) -> Vec<Sight> {
        let pairs = self.0.iter().zip(&sound.0);
        pairs.filter(|(odd, sound)| !odd.looks_like(sound)).map(|(odd, _)| odd.clone()).collect()
    }
}

fn run<P: Part>(part: P, model: Model, quirk: impl Quirk) -> Run {
    Run::of(part, LedLimit::Steady, odd_part(model, quirk))
}

fn first_wrong<P: Part>(part: P, model: Model, quirk: impl Quirk) -> Sight {
    run(part, model, quirk).wrong_steps(&run(part, model, is_sound())).remove(0)
}

fn on_an_sce578x(quirk: impl Quirk) -> Sight {
    first_wrong(Sce578xPart, Model::Sce578x, quirk)
}

fn on_an_scd558x(quirk: impl Quirk) -> Sight {
    first_wrong(Scd558xPart, Model::Scd558x, quirk)
}

#[test]
fn a_part_that_ignores_the_clear_keeps_its_dots() {
    let sight = on_an_sce578x(ignores(&[0xC0]));
    assert_eq!((sight.step, sight.lit_rows()), ("Init", vec![true; 7]));
    sight.assert_leads_to("Dots stay lit", "#without-the-clear-command");

    // RESET hides it at the first step.
    let (sim, link) = odd_part(Model::Sce578x, ignores(&[0xC0]));
    pulse_reset(&sim);
    let after_reset = Run::of(Sce578xPart, LedLimit::Steady, (sim, link));
    let sight = &after_reset.wrong_steps(&run(Sce578xPart, Model::Sce578x, is_sound()))[0];
    assert_eq!((sight.step, &*sight.text), ("Clear", "2+2     "));
    sight.assert_leads_to("Dots stay lit", "#without-the-clear-command");
}

#[test]
fn a_part_that_hangs_at_the_clear_shows_nothing() {
    let sight = on_an_sce578x(hangs_at_a_clear());
    assert_eq!((sight.step, sight.lit_rows()), ("Order", vec![false; 7]));
    sight.assert_leads_to("Nothing shows", "#without-the-clear-command");
}

#[test]
fn other_addresses_leave_characters_out() {
    let sight = on_an_scd558x(is_addressed_from_b0());
    assert_eq!((sight.step, &*sight.text), ("Order", "7       "));
    sight.assert_leads_to("Characters are missing", "`from_b0`");

    let sight = run(Sce574xPart, Model::Sce578x, is_sound()).at("Order").clone();
    assert_eq!(sight.text, "0123    ");
    sight.assert_leads_to("Characters are missing", "your part number");
}

#[test]
fn a_driver_of_the_other_height_lights_only_the_top_row() {
    let on_5x7 = run(Scd558xPart, Model::Sce578x, is_sound());
    let on_5x5 = run(Sce578xPart, Model::Scd558x, is_sound());
    for run in [on_5x7, on_5x5] {
        assert!(!run.at("Init").lit_rows().contains(&true));
        let lit_rows = run.at("Order").lit_rows();
        assert!(lit_rows[0] && !lit_rows[1..].contains(&true), "{lit_rows:?}");
        run.at("Order").assert_leads_to("Only the top row", "your part number");
    }
}

#[test]
fn reversed_addresses_count_down() {
    let sight = on_an_sce578x(has_its_first_address_on_the_right(Model::Sce578x));
    assert_eq!((sight.step, &*sight.text), ("Order", "76543210"));
    sight.assert_leads_to("upright, but count down", "`reverse_characters`");
}

/// The digits go wrong first, and the F then tells the cases apart.
#[track_caller]
fn assert_turned_over<Q: Quirk>(quirk: fn(Model) -> Q, f: [&str; 7], symptom: &str, cure: &str) {
    let sight = on_an_sce578x(quirk(Model::Sce578x));
    assert_eq!(sight.step, "Order");
    sight.assert_leads_to(symptom, cure);

    let run = run(Sce578xPart, Model::Sce578x, quirk(Model::Sce578x));
    assert_eq!(run.at("Orientation").first_character(), f);
    run.at("Orientation").assert_leads_to(symptom, cure);
}

#[test]
fn each_way_of_turning_the_picture_over_has_its_own_f() {
    let faces_left = ["#####", "....#", "....#", "..###", "....#", "....#", "....#"];
    let symptom = "upright, but faces left";
    assert_turned_over(|_| has_d0_on_the_left(), faces_left, symptom, "`mirror_rows`");
    assert_turned_over(is_mirrored, faces_left, symptom, "`mirror_text`");

    assert_turned_over(
        |model| both(has_row_0_at_the_bottom(model), is_mirrored(model)),
        ["....#", "....#", "....#", "..###", "....#", "....#", "#####"],
        "upside down, and faces left",
        "DEG_180",
    );
    assert_turned_over(
        has_row_0_at_the_bottom,
        ["#....", "#....", "#....", "###..", "#....", "#....", "#####"],
        "upside down, but faces right",
        "`mirror_text`, and then use `with_rotation(Rotation::DEG_180)`",
    );
}

#[test]
fn dead_leds_stay_dark() {
    on_an_sce578x(has_a_dead_left_column()).assert_leads_to("a column stays dark", "faulty");
    let run = run(Sce578xPart, Model::Sce578x, has_a_dead_left_column());
    assert_eq!(run.at("Dots").first_character(), [".####"; 7]);
}

fn assert_only_partial_update_is_wrong<P: Part>(part: P, model: Model) {
    // Under some of these counts, a refresh would erase first.
    let counts = (20..=280).step_by(4).map(LedLimit::SteadyCount);
    for limit in counts.chain([LedLimit::Steady, LedLimit::Rated]) {
        let sound = Run::of(part, limit, odd_part(model, is_sound()));
        let only_wrong_step = |run: Run| {
            let [sight] = &run.wrong_steps(&sound)[..] else { panic!("{model} under {limit:?}") };
            assert_eq!(sight.step, "Partial update");
            sight.clone()
        };

        let blanking = odd_part(model, blanks_the_rows_that_are_not_sent(model));
        let sight = only_wrong_step(Run::of(part, limit, blanking));
        assert!(!sight.lit_rows()[1..].contains(&true));
        sight.assert_leads_to("More than the second row is dark", "#sending-every-row");

        let waiting = odd_part(model, takes_only_whole_characters(model));
        let sight = only_wrong_step(Run::of(part, limit, waiting));
        assert_eq!(sight.rows, sound.at("Dots").rows);
        sight.assert_leads_to("Nothing changes", "#sending-every-row");
    }
}

#[test]
fn a_part_that_lacks_partial_updates_fails_at_that_step_alone() {
    assert_only_partial_update_is_wrong(Sce578xPart, Model::Sce578x);
    assert_only_partial_update_is_wrong(Sce574xPart, Model::Sce574x);
    assert_only_partial_update_is_wrong(Scd558xPart, Model::Scd558x);
}

#[test]
fn a_part_with_one_level_does_not_brighten() {
    let sight = on_an_sce578x(has_one_level());
    assert_eq!((sight.step, sight.light), ("Brightness 13 %", Ordering::Equal));
    sight.assert_leads_to("The levels are alike", "Measure VCC");
}

#[test]
fn a_part_that_ignores_a_dark_word_stays_lit() {
    let sight = on_an_scd558x(ignores(&[0xFF]));
    assert_eq!((sight.step, &*sight.text), ("Brightness off", "1+1     "));
    sight.assert_leads_to("The text stays lit", r#"`print("")`"#);

    let sight = on_an_sce578x(ignores(&[0xEF]));
    assert_eq!((sight.step, &*sight.text), ("Power down", "2+2     "));
    sight.assert_leads_to("The text stays lit", r#"`print("")`"#);
}

#[test]
fn swapped_peak_currents_brighten() {
    let sight = on_an_sce578x(has_its_peak_currents_swapped());
    assert_eq!((sight.step, sight.light), ("Low peak current", Ordering::Greater));
    sight.assert_leads_to("Brighter, and not dimmer", "PeakCurrent::Eighth");
}

#[test]
fn a_part_that_ignores_the_lamp_test_keeps_its_text() {
    let sight = on_an_scd558x(ignores(&[0xF8]));
    assert_eq!((sight.step, &*sight.text), ("Lamp test", "1+1     "));
    sight.assert_leads_to("Not all lit", "fill(true)");
}

#[test]
fn a_part_that_takes_no_rows_while_powered_down_wakes_with_its_old_text() {
    let sight = on_an_sce578x(takes_no_rows_while_powered_down());
    assert_eq!((sight.step, &*sight.text), ("Wake", "1+1     "));
    sight.assert_leads_to("still 1+1", "`refresh` after `wake`");
}
