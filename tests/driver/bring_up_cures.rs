//! Each cure of docs/bring-up.md, on a simulated part that has the difference which it cures.

use include_file::include_markdown;
use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Driver, Link, PeakCurrent, Rotation};

// This makes cargo build the tests again when the page changes.
const _: &str = include_str!("../../docs/bring-up.md");

/// A part that differs from its datasheet. For each byte, `quirk` gives the bytes that make the
/// simulator do what that part would.
struct OddPart<L, Q> {
    link: L,
    quirk: Q,
}

impl<L: Link, Q: FnMut(u8) -> Vec<u8>> Link for OddPart<L, Q> {
    type Error = L::Error;

    fn idle(&mut self) -> Result<(), L::Error> {
        self.link.idle()
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), L::Error> {
        let acted: Vec<u8> = bytes.iter().flat_map(|&byte| (self.quirk)(byte)).collect();
        acted.chunks(8).try_for_each(|chunk| self.link.send(module, chunk))
    }
}

fn odd_part<Q: FnMut(u8) -> Vec<u8>>(model: Model, quirk: Q) -> (Simulator, impl Link + use<Q>) {
    let sim = Simulator::new(model);
    let wires = sce578x::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).release();
    (sim, OddPart { link: wires, quirk })
}

/// What the part shows at one step of `bring_up`.
fn text_at<P: Part>(step: &str, part: P, (sim, link): (Simulator, impl Link)) -> String {
    let mut texts = Vec::new();
    let look = |expected: &str| texts.extend(expected.starts_with(step).then(|| sim.text()));
    Driver::new(part, link).bring_up(look).unwrap();
    texts.remove(0)
}

fn is_address(byte: u8) -> bool {
    byte >> 5 == 0b101
}

fn is_row(byte: u8) -> bool {
    byte >> 5 < 0b101
}

fn with_d0_on_the_left(byte: u8) -> u8 {
    let dot = |bit: u8| ((byte >> bit) & 1) << (4 - bit);
    if is_row(byte) { (byte & 0xE0) + (0..5).map(dot).sum::<u8>() } else { byte }
}

fn with_a0_on_the_right(byte: u8) -> u8 {
    if is_address(byte) { byte ^ 0b111 } else { byte }
}

#[test]
fn a_part_that_ignores_the_clear_or_hangs_at_it_works_without_one() {
    let ignores = || |byte| if byte == 0xC0 { vec![] } else { vec![byte] };
    let hangs = || {
        let mut has_hung = false;
        move |byte| {
            let acted = if has_hung { vec![] } else { vec![byte] };
            has_hung |= byte == 0xC0;
            acted
        }
    };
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
fn a_part_that_blanks_the_rows_which_are_not_sent_works_with_refresh() {
    include_markdown!("docs/bring-up.md", "every_row");
    let blanks =
        |byte| if is_address(byte) { vec![byte, 0, 0, 0, 0, 0, 0, 0, byte] } else { vec![byte] };
    // The last two are so close to the limit that the one is erased before the other is drawn.
    let texts = ["E   ", "F   ", "P   ", "HHHT", "THHH", "ZEZE", "HUHU"];
    let count_wrong = |show: &dyn Fn(&mut Driver<Sce574xPart, _>, &str)| {
        let (sim, link) = odd_part(Model::Sce574x, blanks);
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

    fn assert_cured<P: Part + Copy>(
        part: P,
        model: Model,
        quirk: fn(u8) -> u8,
        mend: fn(u8) -> u8,
    ) {
        let odd = || odd_part(model, move |byte| vec![quirk(byte)]);
        assert_ne!(text_at("Order", part, odd()), "01234567");
        let (sim, link) = odd();
        assert_eq!(text_at("Order", part, (sim, Mended { link, mend })), "01234567");
    }
    let all_mirrored = |byte| with_a0_on_the_right(with_d0_on_the_left(byte));
    let addressed_from_b0 = |byte| if is_address(byte) { byte ^ 0x10 } else { byte };
    assert_cured(Sce578xPart, Model::Sce578x, with_d0_on_the_left, mirror_rows);
    assert_cured(Scd558xPart, Model::Scd558x, with_d0_on_the_left, mirror_rows);
    assert_cured(Sce578xPart, Model::Sce578x, with_a0_on_the_right, reverse_characters);
    assert_cured(Scd558xPart, Model::Scd558x, all_mirrored, mirror_text);
    assert_cured(Scd558xPart, Model::Scd558x, addressed_from_b0, from_b0);

    let (sim, link) = odd_part(Model::Sce578x, |byte| vec![all_mirrored(byte)]);
    mirrored(Driver::new(Sce578xPart, link)).print("Fig. 27").unwrap();
    assert_eq!((&*sim.text(), sim.violations()), ("Fig. 27 ", vec![]));
}

#[test]
fn a_part_that_is_upside_down_works_with_a_rotation() {
    let upside_down = |byte: u8| {
        let flipped = if is_row(byte) { ((4 - (byte >> 5)) << 5) | (byte & 0x1F) } else { byte };
        vec![with_a0_on_the_right(with_d0_on_the_left(flipped))]
    };
    assert_ne!(
        text_at("Orientation", Scd558xPart, odd_part(Model::Scd558x, upside_down)),
        "FFFFFFFF"
    );
    let (sim, link) = odd_part(Model::Scd558x, upside_down);
    Driver::new(Scd558xPart, link).with_rotation(Rotation::DEG_180).print("FIG. 27").unwrap();
    assert_eq!(sim.text(), "FIG. 27 ");
}

#[test]
fn a_part_whose_peak_currents_are_swapped_has_its_full_light_within_the_limit() {
    let swapped = |byte| vec![if byte >= 0xE0 { byte ^ 0b1000 } else { byte }];
    let (sim, link) = odd_part(Model::Sce578x, swapped);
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
    let ignores = |byte| if matches!(byte, 0xF8 | 0xFF) { vec![] } else { vec![byte] };
    let (sim, link) = odd_part(Model::Scd558x, ignores);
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
    let sleeps = || {
        let mut is_powered_down = false;
        move |byte| {
            if byte >= 0xE0 {
                is_powered_down = byte == 0xEF;
            }
            if is_powered_down && byte < 0xE0 { vec![] } else { vec![byte] }
        }
    };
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
