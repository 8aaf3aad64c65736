//! What the display would show.

use crate::board::*;
use crate::program::replay;

#[test]
fn each_picture_that_stands_for_a_millisecond_has_a_line_and_so_has_the_last() {
    let mut waves = SPI.sending(&HI[..10]);
    // Sending the same dots again does not disturb a picture.
    for _ in 0..3 {
        waves.wait(4e5).send(SPI, LOAD, &HI[2..10]);
    }
    waves.send(SPI, LOAD, &[0xE3]).wait(9e5).send(SPI, LOAD, &HI[10..]);
    let run = replay(waves.wokwi(), &[]);
    assert_eq!(run.pictures(), ["0.0264 ms  \"H       \"  53 %", "2.1990 ms  \"HI      \"  27 %"]);
    run.lacks("blank display");
}

#[test]
fn the_last_picture_is_drawn_even_in_a_font_that_cannot_be_read() {
    let run = replay(SPI.sending(&[0xC0, 0xF0, 0xA1, 0x19, 0x83]).wokwi(), &["--part=scdq554x"]);
    let art = "..... ##..# ..... .....\n\
               ..... ..... ..... .....\n\
               ..... ..... ..... .....\n\
               ..... ..... ..... .....\n\
               ..... ...## ..... .....\n";
    run.shows(" \u{FFFD}  ").says(0, &[art]);
}

#[test]
fn without_a_clear_it_starts_blank_and_drops_rows_that_have_no_address() {
    let run = replay(SPI.sending(&HI[5..]).wokwi(), &[]);
    run.shows(" I      ")
        .says(0, &["blank display", "never writes show as dark", "unknown brightness"]);

    let mut waves = SPI.sending(&[]);
    waves.set(RESET, false, 900.0).set(RESET, true, 900.0).send(SPI, LOAD, &HI[10..]);
    replay(waves.wokwi(), &[]).shows(" I      ").says(0, &["100 %"]).lacks("blank display");
}

#[test]
fn a_first_byte_counts_if_the_capture_was_triggered_by_its_load() {
    let waves = SPI.sending(&HI[2..]).between(5001.0, 1e9);
    replay(waves.pulseview(24.0), &[]).shows("HI      ");
}

#[test]
fn bytes_are_listed_on_request() {
    let file = SPI.sending(HI).wokwi();
    let bytes = "C0 E1 A0 11 11 11 1F 11 11 11 A1 1F 04 04 04 04\n";
    replay(&file, &["--bytes"]).says(0, &[bytes, " ms  04 1F\n"]);
    replay(&file, &[]).lacks("C0");

    let mut cascade = SPI.sending(&HI[..2]);
    let second = cascade.add_line("LOAD1");
    cascade.send(SPI, second, &[0xC0, 0xE0]);
    replay(cascade.wokwi(), &["--bytes"]).says(0, &["LOAD0: C0 E1", "LOAD1: C0 E0", "53 %, 100 %"]);
}
