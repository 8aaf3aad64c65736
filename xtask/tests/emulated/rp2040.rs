//! The RP2040 examples, in rp2040js.

use sce578x::part::Sce578xPart;
use sce578x::{Frame, Marquee};
use xtask::cross::{RP2040, build};
use xtask::emulate::{Board, Edge, pictures};

use crate::{MS, picture};

fn emulate(folder: &str, binary: &str) -> Vec<Edge> {
    Board::Pico.emulate(&build(folder, RP2040, binary).unwrap(), 250).unwrap()
}

fn assert_counts<const MODULES: usize>(binary: &str, label: &str) {
    let edges = emulate("examples/rp2040", binary);
    let (times, shown): (Vec<_>, Vec<_>) = pictures(&edges, MODULES).into_iter().unzip();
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
