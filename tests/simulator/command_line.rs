//! `cargo run --example simulate`, as a user runs it.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

/// It is built once, because a `cargo run` in each test could replace it while another runs it.
static PROGRAM: LazyLock<PathBuf> = LazyLock::new(build);

fn build() -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--features=sim", "--example", "simulate"])
        .arg("--message-format=json-render-diagnostics")
        .stderr(Stdio::inherit())
        .output()
        .unwrap();
    assert!(output.status.success(), "the example does not build");

    let messages = String::from_utf8(output.stdout).unwrap();
    let (_, rest) = messages.rsplit_once(r#""executable":""#).unwrap();
    let (path, _) = rest.split_once('"').unwrap();
    // JSON doubles the backslashes of a Windows path.
    path.replace(r"\\", r"\").into()
}

/// The exit code, and all that it printed.
fn simulate(arguments: &[&str]) -> (i32, String) {
    let output = Command::new(&*PROGRAM).args(arguments).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

#[track_caller]
fn assert_says(arguments: &[&str], code: i32, words: &str) {
    let (status, printed) = simulate(arguments);
    assert!(status == code && printed.contains(words), "{arguments:?} gave {status}:\n{printed}");
}

#[test]
fn it_shows_the_picture_the_bytes_and_the_time() {
    let (code, printed) = simulate(&["--part", "SCDQ554x", "--brightness=53%", "-1"]);
    let expected = "..... ..#.. ..... .....\n\
                    ..... .##.. ..... .....\n\
                    ##### ..#.. ..... .....\n\
                    ..... ..#.. ..... .....\n\
                    ..... .###. ..... .....\n\n\
                    11 bytes sent, 31.4 µs on the wire\n  \
                    C0 F0 F1 A0 5F A1 04 2C 44 64 8E\n";
    assert_eq!((code, &*printed), (0, expected));
}

#[test]
fn every_part_and_font_runs() {
    let parts = "sce578x sce574x scd558x scd5510x scdv554x scdq554x scf574x sda5708".split(' ');
    let fonts = ["latin", "ascii", "european", "greek", "cyrillic", "katakana"].into_iter().cycle();
    for (part, font) in parts.zip(fonts) {
        assert_says(&["--part", part, "--font", font, "--scroll", "Hi"], 0, "bytes sent");
    }
    assert_ne!(simulate(&["Я"]), simulate(&["--font", "cyrillic", "Я"]));
}

#[test]
fn it_explains_cut_and_dimmed_text() {
    assert_says(&["Hello", "world"], 0, "longer than 8 characters. Try --scroll.");
    assert_says(
        &["--part", "sce574x", "BBBB"],
        0,
        "Dimmed to 53 %: the part is rated for 64 LEDs.",
    );
}

#[test]
fn it_takes_the_number_on_a_part() {
    assert_eq!(simulate(&["--part", "SCD5583A", "Hi"]), simulate(&["--part", "scd558x", "Hi"]));
}

#[test]
fn it_suggests_the_font_that_has_the_text() {
    for (text, font) in [
        ("Привет", "cyrillic"),
        ("αβγ", "greek"),
        ("アイ", "katakana"),
        ("Łódź", "european"),
        ("c\u{30C}", "european"),
        ("I ♥ U", "european"),
    ] {
        assert_says(&[text], 0, &format!("lacks some of this text. Try --font {font}."));
        assert!(!simulate(&["--font", font, text]).1.contains("lacks"));
    }
    assert_says(&["--font", "ascii", "--scroll", "21°C"], 0, "Try --font latin.");
    assert_says(&["a字"], 0, "The latin font lacks \"字\"");
    assert!(!simulate(&["Grüße 21°"]).1.contains("lacks"));
}

#[test]
fn it_saves_a_picture_and_a_waveform() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    for (option, name, start) in [("--svg", "hi.svg", "<svg "), ("--vcd", "hi.vcd", "$timescale")] {
        let path = folder.join(name);
        std::fs::write(&path, "").unwrap();
        assert_says(&[option, path.to_str().unwrap(), "Hi"], 0, "bytes sent");
        assert!(std::fs::read_to_string(&path).unwrap().starts_with(start));
        assert_says(&[option, path.join("below").to_str().unwrap(), "Hi"], 1, "cannot write");
    }
}

#[test]
fn a_wrong_argument_gets_a_clear_message() {
    assert_says(&["--help"], 0, "--brightness PERCENT");
    assert_says(&[], 2, "give the text to show");
    assert_says(&["--part", "hcms", "Hi"], 2, "unknown part; the parts are sce578x,");
    assert_says(
        &["--brightness", "50", "Hi"],
        2,
        "unknown level; the brightness levels are 100, 53,",
    );
    assert_says(&["--font", "runic", "Hi"], 2, "unknown font; the fonts are latin,");
    assert_says(&["--colour", "Hi"], 2, "'--colour'");
    assert_says(&["Hi", "--svg"], 2, "missing argument for option '--svg'");
}
