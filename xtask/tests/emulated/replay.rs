//! `replay` reads the Pico's SPI example as a cheap analyser would capture it.

use std::fmt::Write;
use std::fs::File;
use std::path::Path;
use std::process::Stdio;

use xtask::cross::{RP2040, build};
use xtask::emulate::{Board, Edge};
use xtask::tools::{SIGROK, cargo, run};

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

/// This goes through the example, which forwards to a release build.
fn replay(arguments: &str, input: &Path) -> (Option<i32>, String) {
    let mut replay = cargo(".", &format!("run --quiet --example replay -- {arguments} /dev/stdin"));
    let replay = replay.env_remove("CARGO_TARGET_DIR").stdin(File::open(input).unwrap());
    let output = replay.stderr(Stdio::inherit()).output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn it_finds_the_text_and_no_fault_at_24_mhz() {
    let firmware = build("examples/rp2040", RP2040, "spi").unwrap();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let exact = folder.join("exact.vcd");
    std::fs::write(&exact, exact_vcd(&Board::Pico.emulate(&firmware, 250).unwrap())).unwrap();

    for format in ["vcd", "srzip"] {
        let (sampled, mut sigrok) = (folder.join(format), SIGROK.command().unwrap());
        sigrok.args(["-I", "vcd:downsample=41667", "-O", format, "-i"]).arg(&exact);
        run(sigrok.arg("-o").arg(&sampled)).unwrap();

        let (status, printed) = replay("", &sampled);
        let pictures = printed.lines().filter_map(|line| Some(line.split_once(" ms  ")?.1));
        let texts = pictures.filter_map(|picture| picture.split('"').nth(1));
        let lit: Vec<&str> = texts.skip_while(|text| text.trim().is_empty()).collect();
        assert_eq!((status, lit), (Some(0), vec!["SPI 0000", "SPI 0001", "SPI 0002"]), "{printed}");
        for words in ["41.7 ns, or 24 MHz, as the file says", "The signals are right."] {
            assert!(printed.contains(words), "{printed}");
        }
        let (status, printed) = replay("--sdclk MOSI --data SCK", &sampled);
        assert!(status == Some(1) && printed.contains("SDCLK and DATA seem swapped"), "{printed}");
    }
}
