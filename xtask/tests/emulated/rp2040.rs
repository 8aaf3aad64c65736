//! The RP2040 examples, in rp2040js.

use sce578x::part::Sce578xPart;
use sce578x::sim::Line;
use sce578x::{Frame, Marquee};
use xtask::cross::{RP2040, build};
use xtask::emulate::{Board, Edge, pictures};

use crate::{MS, picture};

fn emulate(folder: &str, binary: &str) -> Vec<Edge> {
    Board::Pico.emulate(&build(folder, RP2040, binary).unwrap(), 250).unwrap()
}

fn assert_counts<const MODULES: usize>(binary: &str, label: &str) {
    assert_shows_counts::<MODULES>(&emulate("examples/rp2040", binary), label);
}

fn assert_shows_counts<const MODULES: usize>(edges: &[Edge], label: &str) {
    let (times, shown): (Vec<_>, Vec<_>) = pictures(edges, MODULES).into_iter().unzip();
    let expected = ["0000", "0001", "0002"].map(|count| format!("{label} {count}"));
    assert_eq!(shown, expected.map(|text| picture::<MODULES>(&text)));
    assert!(times[0] < 50 * MS, "the first text took {} ns", times[0]);
}

#[test]
fn interrupt() {
    assert_counts::<1>("interrupt", "IRQ");
}

#[test]
fn spi() {
    assert_counts::<1>("spi", "SPI");
}

#[test]
fn bitbang() {
    assert_counts::<1>("bitbang", "Pin");
}

#[test]
fn pio() {
    assert_counts::<1>("pio", "PIO");
}

#[test]
fn cascade() {
    assert_counts::<2>("cascade", "Two modules");
}

#[test]
fn embassy_marquee() {
    let edges = emulate("examples/rp2040-embassy", "marquee");
    let shown = pictures(&edges, 1);
    assert!(shown[0].0 < 50 * MS, "the first text took {} ns", shown[0].0);
    assert_eq!(shown.len(), 13, "a step every 20 ms");

    let mut frame = Frame::<Sce578xPart>::new();
    assert_eq!(shown[0].1, picture::<1>("   Hello"));
    let mut marquee = Marquee::by_pixel("Hello from Embassy");
    let steps = std::iter::from_fn(|| marquee.step(&mut frame).then(|| frame.to_string()));
    let expected = steps.skip_while(|step| *step != shown[0].1).take(shown.len());
    assert!(expected.eq(shown.iter().map(|(_, picture)| picture.clone())));

    let blinks = edges.iter().filter(|edge| edge.pin == 25 && edge.high).count();
    assert_eq!(blinks, 2, "the second task runs");
}

/// When each byte starts, in bursts that are a millisecond apart.
fn bursts(edges: &[Edge]) -> Vec<Vec<u64>> {
    let falls = edges.iter().filter(|edge| edge.line == Some(Line::Load(0)) && !edge.high);
    let times: Vec<u64> = falls.map(|edge| edge.time_ns).collect();
    times.chunk_by(|a, b| b - a < MS).map(Vec::from).collect()
}

#[test]
fn embassy_dma() {
    let edges = emulate("examples/rp2040-embassy", "dma");
    assert_shows_counts::<1>(&edges, "DMA");
    // The first burst has `init` too. In one transfer, no byte waits for the CPU.
    for flush in &bursts(&edges)[1..] {
        assert!(flush.windows(2).all(|pair| pair[1] - pair[0] == 2_200), "{flush:?}");
    }
}

#[test]
fn the_dma_link_survives_dropped_futures_and_a_small_buffer() {
    let edges = emulate("xtask/firmware/embassy", "dma_upsets");
    let shown: Vec<String> = pictures(&edges, 1).into_iter().map(|(_, picture)| picture).collect();
    let expected = (0..400).step_by(10).map(|micros| picture::<1>(&micros.to_string()));
    assert_eq!(shown, expected.collect::<Vec<_>>());

    // A dropped flush is followed by a control word, a whole frame and another word. What is left
    // over is the dropped flush's own bytes.
    let mut bytes_before_drop: Vec<usize> =
        bursts(&edges)[1..].iter().filter_map(|burst| burst.len().checked_sub(66)).collect();
    bytes_before_drop.retain(|bytes| (1..64).contains(bytes) && bytes % 27 != 0);
    assert!(bytes_before_drop.len() >= 5, "too few were dropped in mid-transfer");
}
