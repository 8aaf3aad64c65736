//! `replay` reads the Pico's SPI example as a cheap analyser would capture it.

use std::fmt::Write;
use std::path::Path;

use xtask::cross::{RP2040, build};
use xtask::emulate::{Board, Edge};
use xtask::tools::{SIGROK, cargo, output, run};

/// The pins of the wiring table, with names that an SPI port has.
const PROBES: [(usize, &str); 4] = [(2, "SCK"), (3, "MOSI"), (5, "CS"), (6, "RST")];

/// It counts picoseconds, because 24 MHz is no whole number of nanoseconds.
fn exact_vcd(edges: &[Edge]) -> String {
    let mut vcd = String::from("$timescale 1 ps $end\n");
    for (pin, name) in PROBES {
        writeln!(vcd, "$var wire 1 p{pin} {name} $end").unwrap();
    }
    vcd += "$enddefinitions $end\n";
    for edge in edges.iter().filter(|edge| edge.line.is_some()) {
        writeln!(vcd, "#{}000 {}p{}", edge.time_ns, u8::from(edge.high), edge.pin).unwrap();
    }
    vcd + &format!("#{}000\n", edges.last().unwrap().time_ns + 1000)
}

#[test]
fn it_finds_the_text_and_no_fault_at_24_mhz() {
    let firmware = build("examples/rp2040", RP2040, "spi").unwrap();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let [exact, sampled] = ["exact.vcd", "sampled.vcd"].map(|name| folder.join(name));
    std::fs::write(&exact, exact_vcd(&Board::Pico.emulate(&firmware, 250).unwrap())).unwrap();

    let mut sigrok = SIGROK.command().unwrap();
    sigrok.args(["-I", "vcd:downsample=41667", "-O", "vcd", "-i"]).arg(exact);
    run(sigrok.arg("-o").arg(&sampled)).unwrap();

    // This goes through the example, which forwards to a release build.
    let mut replay = cargo(".", "run --quiet --example replay --");
    let printed = output(replay.arg(sampled).env_remove("CARGO_TARGET_DIR")).unwrap();
    let pictures = printed.lines().filter_map(|line| Some(line.split_once(" ms  ")?.1));
    let texts = pictures.filter_map(|picture| picture.split('"').nth(1));
    let lit: Vec<&str> = texts.skip_while(|text| text.trim().is_empty()).collect();
    assert_eq!(lit, ["SPI 0000", "SPI 0001", "SPI 0002"], "{printed}");
    for words in ["41.7 ns, or 24 MHz, as the file says", "The signals are right."] {
        assert!(printed.contains(words), "{printed}");
    }
}
