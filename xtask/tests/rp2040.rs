//! The RP2040 examples, in rp2040js.

use sce578x::part::Sce578xPart;
use sce578x::sim::{Model, Simulator};
use sce578x::{Frame, Marquee};
use sce578x_harness::build::{RP2040, build};
use sce578x_harness::rp2040::{Edge, emulate, replay};

const MS: u64 = 1_000_000;

/// Each picture that stood for a millisecond or more, and when it was complete.
fn pictures(edges: &[Edge], modules: usize) -> Vec<(u64, String)> {
    let sim = Simulator::cascade(Model::Sce578x, modules);
    let wired: Vec<Edge> = edges.iter().copied().filter(|edge| edge.line().is_some()).collect();
    let bursts = wired.chunk_by(|a, b| b.time_ns - a.time_ns < MS);
    let shown = bursts.map(|burst| {
        replay(&sim, burst);
        (sim.now_ns(), sim.picture().to_string())
    });
    shown.skip_while(|(_, picture)| !picture.contains('#')).collect()
}

fn assert_counts<const MODULES: usize>(binary: &str, label: &str) {
    let edges = emulate(&build("examples/rp2040", RP2040, binary), 250);
    let (times, shown): (Vec<_>, Vec<_>) = pictures(&edges, MODULES).into_iter().unzip();
    let expected = ["0000", "0001", "0002"].map(|count| {
        let mut frame = Frame::<Sce578xPart, MODULES>::new();
        frame.write_text(&format!("{label} {count}"));
        frame.to_string()
    });
    assert_eq!(shown, expected);
    assert!(times[0] < 50 * MS, "the first text took {} ns", times[0]);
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
    let edges = emulate(&build("examples/rp2040-embassy", RP2040, "marquee"), 250);
    let shown = pictures(&edges, 1);
    assert!(shown[0].0 < 50 * MS, "the first text took {} ns", shown[0].0);
    assert_eq!(shown.len(), 13, "a step every 20 ms");

    let mut frame = Frame::<Sce578xPart>::new();
    frame.write_text("   Hello");
    assert_eq!(shown[0].1, frame.to_string());
    let mut marquee = Marquee::by_pixel("Hello from Embassy");
    let steps = std::iter::from_fn(|| marquee.step(&mut frame).then(|| frame.to_string()));
    let expected = steps.skip_while(|step| *step != shown[0].1).take(shown.len());
    assert!(expected.eq(shown.iter().map(|(_, picture)| picture.clone())));

    let blinks = edges.iter().filter(|edge| edge.gpio == 25 && edge.high).count();
    assert_eq!(blinks, 2, "the second task runs");
}
