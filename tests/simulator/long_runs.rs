//! What the simulator keeps of a long run.

use sce578x::sim::{Line, Model, Rule, Simulator};

#[test]
fn a_waveform_keeps_its_newest_four_million_edges_and_says_that_it_was_cut() {
    let sim = Simulator::new(Model::Sce578x);
    sim.drive(5, Line::Reset, false);
    for edge in 1..=4_000_101 {
        sim.drive(edge * 100, Line::Data, edge % 2 == 1);
    }
    let mut file = Vec::new();
    sim.write_vcd(&mut file).unwrap();

    let file = String::from_utf8(file).unwrap();
    let (header, body) = file.split_once("$enddefinitions $end\n").unwrap();
    assert!(header.contains("$comment") && header.contains("cut"), "{header}");
    // SDCLK, DATA, LOAD and RESET are !, ", # and $. The last edge that is gone raised DATA.
    assert!(body.starts_with("#10100\n0!\n1\"\n1#\n0$\n#10200\n0\"\n"), "{}", &body[..80]);
    assert!(body.ends_with("#400010100\n1\"\n#400010101\n"));
    assert_eq!(body.matches('"').count(), 1 + 4_000_000);
}

#[test]
fn a_short_waveform_is_whole_however_far_apart_its_edges_are() {
    let sim = Simulator::cascade(Model::Sce578x, 200);
    let times = [127, 255, 1 << 40, u64::MAX - 1];
    for (time_ns, high) in times.into_iter().zip([false, true].repeat(2)) {
        sim.drive(time_ns, Line::Load(199), high);
    }
    let mut file = Vec::new();
    sim.write_vcd(&mut file).unwrap();

    let file = String::from_utf8(file).unwrap();
    let stamps = file.lines().filter_map(|line| line.strip_prefix('#')?.parse::<u64>().ok());
    assert_eq!(Vec::from_iter(stamps), [&[0], &times[..], &[u64::MAX]].concat());
    assert!(!file.contains("$comment"));
}

#[test]
fn only_the_first_million_violations_are_kept() {
    let sim = Simulator::new(Model::Sce578x);
    for edge in 0..1_000_000 {
        sim.drive(0, Line::Load(0), edge % 2 == 1);
    }
    let violations = sim.violations();
    assert_eq!((violations.len(), violations[0].rule), (1_000_000, Rule::ClockCount(0)));
}
