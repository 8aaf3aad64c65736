//! Right signals can leave the display dark or dim.

use crate::board::*;
use crate::program::replay;

/// Some bytes, and more that start at 2 ms.
fn then(first: &[u8], later: &[u8]) -> Waves {
    let mut waves = SPI.sending(first);
    waves.now = 2e6;
    waves.send(SPI, LOAD, later);
    waves
}

#[track_caller]
fn assert_leads_with(waves: &Waves, part: &str, words: &[&str]) {
    let run = replay(waves.wokwi(), &["--part", part]);
    run.says(0, &["The signals are right."]).lacks("supplies");
    let first = run.verdict()[0];
    let has_all = words.iter().all(|words| first.contains(words));
    assert!(first.contains("is dark because") && has_all, "{words:?}:\n{}", run.printed);
}

#[test]
fn the_reason_comes_first_with_the_time_of_its_byte() {
    for (part, first, later, reason) in [
        ("sce578x", HI, &[0xEF][..], "powered down"),
        ("sce578x", HI, &[0xEF, 0xA0, 0x1F, 0xEF], "powered down"),
        ("scd558x", MINUS_ONE, &[0xFF], "powered down"),
        ("sce578x", HI, &[0xE7], "brightness is off"),
        ("sda5708", HI, &[0xEF], "brightness is off"),
        ("sce578x", HI, &[0xC0, 0xE0], "nothing is drawn after"),
        ("sda5708", HI, &[0xC0, 0xE0], "nothing is drawn after"),
        ("sce578x", &[], &[0xC0, 0xE0, 0xA0, 0x00], "nothing is ever drawn"),
        ("scd558x", &MINUS_ONE[..4], &[0x40], "blank rows"),
    ] {
        assert_leads_with(&then(first, later), part, &[reason, "2.0016 ms"]);
    }
}

#[test]
fn an_sda5708_with_no_control_word_after_its_clear_is_not_known_to_be_dark() {
    let run = replay(then(HI, &[0xC0, 0xA0, 0x1F]).wokwi(), &["--part", "sda5708"]);
    let words = ["may stay dark from 2.0016 ms", "no control word follows", "sources disagree"];
    run.says(0, &words).lacks("is dark");
}

#[test]
fn reset_may_fall_and_stay_low() {
    let mut waves = then(HI, &[]);
    waves.set(RESET, false, 900.0);
    assert_leads_with(&waves, "sce578x", &["RESET falls and stays low", "2.0000 ms"]);
    waves.set(RESET, true, 0.0);
    assert_leads_with(&waves, "sce578x", &["nothing is drawn after", "2.0000 ms"]);
}

#[test]
fn without_a_clear_it_does_not_claim_to_know_the_display() {
    let waves = SPI.sending(&[0xE1, 0xE2]);
    assert_leads_with(&waves, "sce578x", &["The picture", "nothing is ever drawn", "restart"]);
}

#[test]
fn a_display_that_is_lit_again_is_not_called_dark() {
    for later in [&[0xEF, 0xE1][..], &[0xE7, 0xE1], HI] {
        replay(then(HI, later).wokwi(), &[]).shows("HI      ").lacks("dark");
    }
}

#[test]
fn one_module_of_a_cascade_may_be_blank_but_is_named_if_it_is_off() {
    let mut waves = SPI.sending(HI);
    let second = waves.add_line("LOAD1");
    waves.send(SPI, second, &HI[..2]);
    replay(waves.wokwi(), &[]).says(0, &[]).lacks("dark");
    waves.send(SPI, second, &[0xEF]);
    assert_leads_with(&waves, "sce578x", &["The module on LOAD1", "powered down"]);
}

#[test]
fn the_low_peak_current_and_the_prescaler_are_mentioned() {
    let on = |word| replay(then(HI, &[word]).wokwi(), &[]);
    on(0xE8)
        .says(0, &["100 % at the low peak current\n", "Note: The low peak current is on"])
        .lacks("prescaler");
    on(0xF0).says(0, &["100 % with the prescaler\n", "Note: The prescaler is on"]).lacks("peak");
    on(0xE0).lacks("Note:");
    // On a 5x5 part, these bits mean other things.
    replay(then(MINUS_ONE, &[0xF8]).wokwi(), &["--part", "scd558x"])
        .lacks("peak")
        .lacks("prescaler");
}
