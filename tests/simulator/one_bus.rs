//! Displays of different parts on one bus.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use sce578x::sim::{Line, Model, Rule, Simulator};

use crate::{broken, send};

/// A 5x7 display that shows "-", and a 5x5 one that shows "_" at 53 %.
fn two_displays() -> [Simulator; 2] {
    let [tall, square] = Simulator::on_one_bus([Model::Sce574x, Model::Scd558x]);
    send(&tall, &[0xC0, 0xE0, 0xA0, 0x00, 0x00, 0x00, 0x1F]);
    send(&square, &[0xC0, 0xF1, 0xA1, 0x9F]);
    [tall, square]
}

#[test]
fn each_reads_as_a_lone_display() {
    let [tall, square] = two_displays();
    assert_eq!([tall.text(), square.text()], ["-   ", " _      "]);
    assert_eq!(square.picture().to_string().lines().count(), 5);
    assert_eq!(square.state(0).unwrap().control_word, 0xF1);
    assert_eq!([tall.state(1), square.state(1)], [None, None]);
    assert_eq!(square.take_bytes(0), [0xC0, 0xF1, 0xA1, 0x9F]);
    assert_eq!([broken(&tall), broken(&square)], [[], []]);
}

#[test]
fn a_violation_is_that_of_one_displays_module_0() {
    let [tall, square] = two_displays();
    send(&square, &[0xF7]);
    assert_eq!(tall.take_violations(), []);
    let [violation] = square.violations()[..] else { panic!("{:?}", square.violations()) };
    assert_eq!((violation.rule, violation.module), (Rule::UndocumentedByte(0xF7), 0));
}

#[test]
fn scrambling_one_leaves_the_other() {
    let [tall, square] = two_displays();
    square.scramble();
    assert_eq!(tall.text(), "-   ");
    assert_ne!(square.text(), " _      ");
}

#[test]
fn they_share_the_clock_and_reset_but_no_load() {
    let [tall, square] = two_displays();
    let [_, mut spare] = tall.loads();
    spare.set_low().unwrap();
    tall.drive(0, Line::Load(0), false);
    assert!(!tall.is_high(Line::Load(0)) && square.is_high(Line::Load(0)));

    square.reset().set_low().unwrap();
    square.delay().delay_ns(1_000);
    assert_eq!(tall.now_ns(), square.now_ns());
    assert_eq!([tall.text().trim(), square.text().trim()], ["", ""]);
}

#[test]
fn each_ones_waveform_has_the_whole_bus() {
    let [first, second] = two_displays().map(|sim| {
        let mut file = Vec::new();
        sim.write_vcd(&mut file).unwrap();
        String::from_utf8(file).unwrap()
    });
    assert_eq!(first, second);
    let variables = first.lines().filter(|line| line.starts_with("$var"));
    let names: Vec<&str> = variables.map(|line| line.split(' ').nth(4).unwrap()).collect();
    assert_eq!(names, ["SDCLK", "DATA", "LOAD0", "LOAD1", "RESET"]);
}
