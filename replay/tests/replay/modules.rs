//! Each module is judged by itself.

use crate::board::*;
use crate::program::replay;

/// A board's start with `first` on LOAD0, and a LOAD1 that has carried nothing so far.
fn with_second_load(first: &[u8]) -> (Waves, usize) {
    let mut waves = SPI.sending(first);
    let second = waves.add_line("LOAD1");
    (waves, second)
}

#[test]
fn a_load_with_no_byte_is_a_fault_if_the_capture_has_the_start() {
    let (waves, _) = with_second_load(HI);
    let words = ["Fault: LOAD1 never moves", "carries no byte"];
    replay(waves.with_power_on().logic_2(24.0), &[]).blames(&words);
}

#[test]
fn a_load_with_no_byte_is_a_note_otherwise() {
    let (waves, _) = with_second_load(&HI[2..]);
    replay(waves.logic_2(24.0), &[]).says(0, &["Note: LOAD1 carries no byte"]);
}

#[test]
fn half_of_a_start_is_not_enough_to_blame_a_load() {
    let (mut waves, second) = with_second_load(&HI[..2]);
    replay(waves.wokwi(), &[]).says(0, &["Note: LOAD1 carries no byte"]);
    let first_is_done = waves.now - 100.0;
    waves.send(SPI, second, HI);
    let second_half = waves.between(first_is_done, waves.now);
    replay(second_half.wokwi(), &[]).says(0, &["Note: LOAD0 carries no byte"]);
}

#[test]
fn a_load_that_stays_low_is_no_chip_select() {
    for bytes in [HI, &HI[2..]] {
        let (mut waves, second) = with_second_load(bytes);
        waves.first[second] = false;
        let run = replay(waves.logic_2(24.0), &[]);
        run.lacks("chip select").blames(&["LOAD1 never moves", "stays low"]);
    }
}

#[test]
fn one_modules_fault_is_not_outweighed_by_anothers_bytes() {
    let (mut waves, second) = with_second_load(&HI.repeat(9));
    waves.send(Board { clocks: 5, ..SPI }, second, HI);
    replay(waves.wokwi(), &[]).blames(&["LOAD1 rises before the byte is out", "has finished"]);
}

#[test]
fn a_fault_that_modules_share_is_named_once() {
    let hasty = Board { gap: 250.0, ..SPI };
    let mut waves = hasty.sending(HI);
    let second = waves.add_line("LOAD1");
    waves.send(hasty, second, HI);
    replay(waves.wokwi(), &[]).blames(&["gap between bytes", "34 times", "LOAD0 and LOAD1"]);
}

#[test]
fn loads_that_are_idle_for_long_are_not_joined() {
    let (mut waves, second) = with_second_load(&HI[2..].repeat(20));
    let third = waves.add_line("LOAD2");
    waves.send(SPI, second, &HI[2..]).send(SPI, third, &HI[2..]);
    replay(waves.logic_2(24.0), &[]).shows("HI      HI      HI      ");
}

#[test]
fn rows_with_no_address_are_not_right_even_after_a_reset() {
    let mut waves = SPI.sending(&[]);
    waves.set(RESET, false, 900.0).set(RESET, true, 900.0);
    // A floating DATA drifts from low to high.
    waves.send(SPI, LOAD, &[0x00, 0x00, 0x00, 0x80, 0xFF, 0xFF, 0xFF]);
    replay(waves.wokwi(), &["--part", "scd5510x"]).says(2, &["No byte addresses a character"]);
}

#[test]
fn a_reset_that_pulses_as_often_as_load_is_not_right() {
    let mut waves = SPI.sending(&[]);
    for byte in [0xA0, 0xE0].repeat(9) {
        waves.send(SPI, LOAD, &[byte]).set(RESET, false, 900.0).set(RESET, true, 900.0);
    }
    replay(waves.wokwi(), &[]).says(2, &["RESET pulses 18 times"]);
}

fn panel() -> Waves {
    let (mut waves, second) = with_second_load(HI);
    waves.send(SPI, second, MINUS_ONE);
    waves
}

#[test]
fn each_load_may_have_a_part_of_its_own_which_is_drawn_by_itself() {
    let run = replay(panel().session(), &["--part", "sce574x", "--part", "scd558x"]);
    let five_by_seven = "\n#...# ##### ..... .....\n\n";
    let five_by_five = "\n..... .###. ..... ..... ..... ..... ..... .....\n\n";
    let texts = "\"HI  \"  \"-1      \"  53 %, 100 %";
    run.says(0, &["an SCE574x on LOAD0", texts, five_by_seven, five_by_five]);
}

#[test]
fn parts_are_given_once_or_for_each_load() {
    let three = ["--part", "sce574x", "--part", "sce574x", "--part", "scd558x"];
    replay(panel().wokwi(), &three).says(2, &["3 times", "2 LOAD lines"]);
    // With one LOAD, the last one counts.
    replay(SPI.sending(MINUS_ONE).wokwi(), &three).shows("-1      ");
}

#[test]
fn a_module_of_another_part_is_named() {
    let run = replay(panel().wokwi(), &["--part", "scd558x"]);
    run.lacks("LOAD1's").blames(&["LOAD0's bytes", "5x7 part"]);
}

#[test]
fn an_idle_display_is_not_blamed_for_another_chips_bytes() {
    let mut random = fastrand::Rng::with_seed(7219);
    for (part, _) in PARTS.repeat(4) {
        let bytes: Vec<u8> = (0..random.usize(3..300)).map(|_| random.u8(..)).collect();
        for bytes_in_a_pulse in [1, 512] {
            let mut waves = SPI.sending(&[]);
            let other_chip = waves.add_line("SD card");
            waves.send(Board { bytes_in_a_pulse, ..Board::at(1.0) }, other_chip, &bytes);
            // Its chip select may have no probe.
            for waves in [waves.clone(), waves.without(other_chip)] {
                let run = replay(waves.logic_2(24.0), &["--part", part]);
                run.says(2, &["LOAD carries no byte", "text stays the same"]).lacks("stays low");
            }
        }
    }
}

#[test]
fn a_lone_load_is_blamed_if_the_displays_bytes_or_a_start_go_by() {
    let waves = Board::at(0.2).sending(&HI[2..]).without(LOAD);
    replay(waves.logic_2(24.0), &[]).blames(&["LOAD never moves"]);

    let mut waves = SPI.sending(&[]);
    waves.set(RESET, false, 900.0).set(RESET, true, 900.0).send(SPI, LOAD, &[0x55; 9]);
    replay(waves.without(LOAD).logic_2(24.0), &[]).blames(&["LOAD never moves"]);
}

#[test]
fn advice_names_a_load_as_the_file_does() {
    let (mut waves, second) = with_second_load(&HI[..2]);
    waves.first[second] = false;
    waves.set(second, true, 900.0).send(SPI, second, HI);

    waves.names[LOAD] = "LOAD1";
    waves.names[second] = "LOAD2";
    let words = ["Note: LOAD2 is low", "Pull LOAD2 up", r#"LOAD2 is "LOAD2""#, "LOAD1: C0"];
    replay(waves.wokwi(), &["--bytes"]).says(0, &words).lacks("LOAD0");

    waves.names[LOAD] = "D2";
    waves.names[second] = "D4";
    let run = replay(waves.wokwi(), &["--load", "D2", "--load", "D4"]);
    run.says(0, &[r#"Pull LOAD1 ("D4") up"#]);
}

#[test]
fn the_only_probed_load_may_be_that_of_a_module_whose_text_stays_the_same() {
    let others_bytes = Board::at(2.0).sending(&HI[2..]).without(LOAD);
    let words = ["may be for another module", "no probe", "probe every LOAD", "restart"];
    replay(others_bytes.session(), &[]).says(1, &words).blames(&["LOAD never moves"]);

    // At the board's start every module gets bytes, and a LOAD is never low for long.
    let mut at_the_start = others_bytes.clone();
    at_the_start.edges.extend([(1000.0, RESET, false), (2000.0, RESET, true)]);
    let mut low = others_bytes;
    low.first[LOAD] = false;
    for waves in [at_the_start, low] {
        replay(waves.session(), &[]).lacks("another module").blames(&["LOAD never moves"]);
    }
}
