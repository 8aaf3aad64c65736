//! Each cure of docs/bring-up.md, on a simulated part that has the difference which it cures.

use include_file::include_markdown;
use sce578x::part::*;
use sce578x::sim::{Line, Model, Simulator};
use sce578x::{Brightness, Driver, Link, PeakCurrent, Rotation, Timing};

use crate::support::odd_parts::*;

// This makes cargo build the tests again when the page changes.
const _: &str = include_str!("../../docs/bring-up.md");

/// What the part shows at one step of `bring_up`.
fn text_at<P: Part>(step: &str, part: P, (sim, link): (Simulator, impl Link)) -> String {
    let mut texts = Vec::new();
    let look = |expected: &str| texts.extend(expected.starts_with(step).then(|| sim.text()));
    Driver::new(part, link).bring_up(look).unwrap();
    texts.remove(0)
}

#[test]
fn a_part_that_ignores_the_clear_or_hangs_at_it_works_without_one() {
    let ignores = || ignores(&[0xC0]);
    let hangs = hangs_at_a_clear;
    assert_ne!(text_at("Init", Sce578xPart, odd_part(Model::Sce578x, ignores())), "        ");
    assert_ne!(text_at("Done", Sce578xPart, odd_part(Model::Sce578x, hangs())), "OK      ");

    fn assert_cured((sim, link): (Simulator, impl Link)) {
        let mut display = Driver::new(Sce578xPart, link);
        for text in ["Hello   ", "        ", "OK      "] {
            display.print(text.trim()).unwrap();
            assert_eq!(sim.text(), text);
        }
    }
    assert_cured(odd_part(Model::Sce578x, ignores()));
    assert_cured(odd_part(Model::Sce578x, hangs()));
}

#[test]
fn load_lines_listed_by_the_numbers_that_are_seen_are_in_order() {
    let sim = Simulator::cascade(Model::Sce574x, 3);
    let order_step = |modules: [usize; 3]| {
        let loads = modules.map(|module| sim.loads::<3>().into_iter().nth(module).unwrap());
        let mut display = sce578x::Sce574x::new_spi_cascade(sim.spi_bus(), loads, sim.delay());
        let mut text = String::new();
        let look = |expected: &str| text.extend(expected.starts_with("Order").then(|| sim.text()));
        display.bring_up(look).unwrap();
        text
    };
    // No swap of two lines gives this, so a cure that is backwards would not work.
    let old_list = [1, 2, 0];
    assert_eq!(order_step(old_list), "2ab 0ab 1ab ");
    assert_eq!(order_step([2, 0, 1].map(|seen| old_list[seen])), "0ab 1ab 2ab ");
}

#[test]
fn a_part_that_lacks_partial_updates_works_with_refresh() {
    assert_cured_by_every_row(|| blanks_the_rows_that_are_not_sent(Model::Sce574x));
    assert_cured_by_every_row(|| takes_only_whole_characters(Model::Sce574x));
}

fn assert_cured_by_every_row<Q: Quirk>(quirk: impl Fn() -> Q) {
    include_markdown!("docs/bring-up.md", "every_row");
    // The last two are so close to the limit that the one is erased before the other is drawn.
    let texts = ["E   ", "F   ", "P   ", "HHHT", "THHH", "ZEZE", "HUHU"];
    let count_wrong = |show: &dyn Fn(&mut Driver<Sce574xPart, _>, &str)| {
        let (sim, link) = odd_part(Model::Sce574x, quirk());
        let mut display = Driver::new(Sce574xPart, link);
        display.init().unwrap();
        let is_wrong = |text: &&str| {
            show(&mut display, text);
            sim.text() != *text
        };
        texts.into_iter().filter(is_wrong).count()
    };
    let with_flush = count_wrong(&|display, text| _ = display.print(text).unwrap());
    let with_refresh_alone = count_wrong(&|display, text| {
        display.frame_mut().field(..).write_text(text);
        display.refresh().unwrap();
    });
    assert!(with_flush > with_refresh_alone && with_refresh_alone > 0);
    assert_eq!(count_wrong(&|display, text| show(display, text).unwrap()), 0);
}

#[test]
fn mended_bytes_put_mirrored_text_and_other_addresses_right() {
    include_markdown!("docs/bring-up.md", "mended");

    fn assert_cured<P: Part, Q: Quirk>(
        part: P,
        model: Model,
        quirk: impl Fn() -> Q,
        mend: fn(u8) -> u8,
    ) {
        let digits = &"0123456789"[..P::CHARACTERS];
        assert_ne!(text_at("Order", part, odd_part(model, quirk())), digits);
        let (sim, link) = odd_part(model, quirk());
        assert_eq!(text_at("Order", part, (sim, Mended { link, mend })), digits);
    }

    fn assert_each_mirror_is_cured<P: Part>(part: P, model: Model) {
        assert_cured(part, model, has_d0_on_the_left, mirror_rows);
        let reversed = || has_its_first_address_on_the_right(model);
        assert_cured(part, model, reversed, reverse_characters::<P>);
        assert_cured(part, model, || is_mirrored(model), mirror_text::<P>);

        let (sim, link) = odd_part(model, has_row_0_at_the_bottom(model));
        let mut display = mirrored(part, Driver::new(part, link)).with_rotation(Rotation::DEG_180);
        display.print("F-27").unwrap();
        assert_eq!((sim.text().trim_end(), sim.violations()), ("F-27", vec![]));
    }

    assert_each_mirror_is_cured(Sce578xPart, Model::Sce578x);
    assert_each_mirror_is_cured(Sce574xPart, Model::Sce574x);
    assert_each_mirror_is_cured(Scd558xPart, Model::Scd558x);
    assert_each_mirror_is_cured(Scd5510xPart, Model::Scd5510x);
    assert_each_mirror_is_cured(Scdv554xPart, Model::Scdv554x);
    assert_cured(Scd558xPart, Model::Scd558x, is_addressed_from_b0, from_b0);

    // RESET starts low, as its pull-down leaves it, and only the driver's pulse releases it.
    let sim = Simulator::new(Model::Sce578x);
    sim.drive(0, Line::Reset, false);
    let display = sce578x::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let display = display.with_reset(sim.reset()).with_timing(Timing::new(1_000, 2_000));
    mirrored(Sce578xPart, display).print("(A").unwrap();
    assert_eq!((&*sim.text(), sim.violations()), ("      A)", vec![]));
}

#[test]
fn a_part_that_is_upside_down_works_with_a_rotation() {
    let model = Model::Scd558x;
    let upside_down = || odd_part(model, both(has_row_0_at_the_bottom(model), is_mirrored(model)));
    assert_ne!(text_at("Orientation", Scd558xPart, upside_down()), "FFFFFFFF");
    let (sim, link) = upside_down();
    Driver::new(Scd558xPart, link).with_rotation(Rotation::DEG_180).print("FIG. 27").unwrap();
    assert_eq!(sim.text(), "FIG. 27 ");
}

#[test]
fn a_part_whose_peak_currents_are_swapped_has_its_full_light_within_the_limit() {
    let (sim, link) = odd_part(Model::Sce578x, has_its_peak_currents_swapped());
    let mut display = Driver::new(Sce578xPart, link);
    display.init().unwrap();
    assert_eq!(sim.state(0).unwrap().control_word, 0xE8);

    display.set_peak_current(PeakCurrent::Eighth).unwrap();
    display.print("Hello").unwrap();
    assert_eq!(sim.state(0).unwrap().control_word, 0xE0);
    sim.take_peak_load(0);
    display.frame_mut().fill(true);
    display.flush().unwrap();
    assert!(sim.take_peak_load(0) <= 160_000);
}

#[test]
fn a_part_that_ignores_the_dark_words_and_the_lamp_test_is_drawn_dark_and_lit() {
    let (sim, link) = odd_part(Model::Scd558x, ignores(&[0xF8, 0xFF]));
    let lit_leds = || sim.state(0).unwrap().lit_leds;
    let mut display = Driver::new(Scd558xPart, link);
    display.print("-").unwrap();
    display.set_lamp_test(true).unwrap();
    display.set_lamp_test(false).unwrap();
    display.set_brightness(Brightness::Off).unwrap();
    assert_eq!(sim.text(), "-       ");
    display.set_brightness(Brightness::Percent100).unwrap();

    display.print("").unwrap();
    assert_eq!(lit_leds(), 0);
    display.frame_mut().fill(true);
    display.flush().unwrap();
    assert_eq!(lit_leds(), 200);
}

#[test]
fn a_part_that_takes_no_rows_while_powered_down_works_with_a_refresh_after_the_wake() {
    let sleeps = takes_no_rows_while_powered_down;
    assert_eq!(text_at("Wake", Sce578xPart, odd_part(Model::Sce578x, sleeps())), "1+1     ");

    let (sim, link) = odd_part(Model::Sce578x, sleeps());
    let mut display = Driver::new(Sce578xPart, link);
    display.print("1+1").unwrap();
    display.power_down().unwrap();
    display.print("2+2").unwrap();
    display.wake().unwrap();
    display.refresh().unwrap();
    assert_eq!(sim.text(), "2+2     ");
}
