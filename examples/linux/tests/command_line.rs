//! The program, as a user runs it.

use std::io::Write;
use std::process::{Command, Stdio};

use sce578x::part::Sce578xPart;
use sce578x::{Frame, Overflow, font};

/// Whether it succeeded, and its standard output and error.
fn output(arguments: &[&str], input: &[u8]) -> (bool, [String; 2]) {
    let mut program = Command::new(env!("CARGO_BIN_EXE_sce578x-linux-example"));
    program.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut program = program.spawn().unwrap();
    let mut stdin = program.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input).unwrap());
        program.wait_with_output().unwrap()
    });
    let texts = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    (output.status.success(), texts)
}

/// What it printed if it succeeded, and otherwise its error message.
fn run(arguments: &[&str], input: &[u8]) -> Result<String, String> {
    let (succeeded, [printed, error]) = output(arguments, input);
    if succeeded { Ok(printed) } else { Err(error) }
}

fn pictures(input: &[u8]) -> Vec<String> {
    run(&["--simulate"], input).unwrap().split_terminator("\n\n").map(String::from).collect()
}

fn picture(text: &str) -> String {
    let mut frame = Frame::<Sce578xPart>::new();
    frame.set_font(&font::EUROPEAN_5X7);
    frame.set_overflow(Overflow::Clip);
    frame.write_text(text);
    frame.to_string()
}

#[test]
fn it_shows_each_line_however_it_is_encoded() {
    let shown = pictures(b"\xEF\xBB\xBFHello\r\n\n27\xB0C\n\xC5\x81\xC3\xB3d\xC5\xBA");
    assert_eq!(shown, ["Hello", "", "27°C", "Łódź"].map(picture));
    assert_eq!(pictures(b""), [""; 0]);
}

#[test]
fn a_long_line_scrolls_from_its_head_to_its_tail() {
    let shown = pictures(b"Living room\n");
    let lined_up: Vec<String> = shown.into_iter().step_by(6).collect();
    assert_eq!(lined_up, ["Living r", "iving ro", "ving roo", "ing room"].map(picture));
}

#[test]
fn it_reads_windows_1252() {
    assert_eq!(pictures(b"\x965\xB0C\n5 \x80"), ["-5°C", "5 €"].map(picture));
}

/// A line of 4,096 bytes that ends in "last". A tag takes no room, so nothing has to scroll.
fn longest_line() -> String {
    format!("{}last", "\u{E0001}".repeat(1023))
}

#[test]
fn it_shows_the_start_of_an_overlong_line_and_says_so_once() {
    let cut_in_a_letter = longest_line().replace("last", "ok€");
    let input = format!("{}{}\n{cut_in_a_letter}\nnext\n", longest_line(), "x".repeat(20));
    let (succeeded, [printed, notices]) = output(&["--simulate"], input.as_bytes());
    assert!(succeeded && printed.split_terminator("\n\n").eq(["last", "ok", "next"].map(picture)));
    assert!(notices.lines().count() == 1 && notices.contains("4096 bytes"), "{notices}");
}

#[test]
fn the_longest_line_is_not_cut() {
    for ending in ["", "\n", "\r\n"] {
        let (_, texts) = output(&["--simulate"], (longest_line() + ending).as_bytes());
        assert_eq!(texts, [picture("last") + "\n\n", String::new()]);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_wrong_device_gets_a_clear_message() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/not-spi");
    std::fs::write(file, "").unwrap();
    let message = run(&["--device", file], b"").unwrap_err();
    assert!(message.contains("not-spi up as an SPI device"), "{message}");

    let message = run(&["--device", &format!("{file}.missing")], b"").unwrap_err();
    assert!(message.contains("cannot open") && message.contains("raspi-config"), "{message}");
}

#[test]
fn it_explains_its_options() {
    assert!(run(&["--help"], b"").unwrap().contains("--simulate"));
    assert!(run(&["--colour"], b"").unwrap_err().contains("Try --help."));
}

#[test]
fn a_padded_line_stops_at_its_last_letter() {
    let shown = pictures(format!("{:64}\n", "Stairway to Heaven").as_bytes());
    assert_eq!(shown.last(), Some(&picture("o Heaven")));
}
