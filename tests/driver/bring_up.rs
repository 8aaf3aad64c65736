//! Each step of the bring-up routine shows what it says.

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Driver, Frame, asynch};

/// Each step's name, control word and picture.
fn steps<P: Part>(model: Model) -> Vec<(&'static str, u8, String)> {
    let sim = Simulator::new(model);
    let mut steps = Vec::new();
    let mut display = Driver::<P, _>::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let look = |expected: &'static str| {
        let name = expected.split(':').next().unwrap();
        steps.push((name, sim.state(0).unwrap().control_word, sim.picture().to_string()));
    };
    display.bring_up(look).unwrap();
    assert_eq!((sim.violations(), sim.state(0).unwrap().lit_leds), (vec![], 0));
    steps
}

#[test]
fn a_5x7_part_shows_each_step() {
    let text = |text| {
        let mut frame = Frame::<Sce574xPart>::new();
        frame.write_text(text);
        frame.to_string()
    };
    let (dark, lit) = (text(""), text("").replace('.', "#"));
    let striped = format!("{}{}{}", &lit[..24], &dark[..24], &lit[48..]);
    assert_eq!(
        steps::<Sce574xPart>(Model::Sce574x),
        [
            ("Init", 0xE0, dark.clone()),
            ("Order", 0xE0, text("0123")),
            ("Dots", 0xE2, lit),
            ("Partial update", 0xE1, striped),
            ("Orientation", 0xE0, text("FFFF")),
            ("Brightness off", 0xE7, dark.clone()),
            ("Brightness 6.6 %", 0xE6, text("1+1")),
            ("Brightness 13 %", 0xE5, text("1+1")),
            ("Brightness 20 %", 0xE4, text("1+1")),
            ("Brightness 27 %", 0xE3, text("1+1")),
            ("Brightness 40 %", 0xE2, text("1+1")),
            ("Brightness 53 %", 0xE1, text("1+1")),
            ("Brightness 100 %", 0xE0, text("1+1")),
            ("Low peak current", 0xE8, text("1+1")),
            ("Power down", 0xEF, dark.clone()),
            ("Wake", 0xE0, text("2+2")),
            ("Clear", 0xE0, dark),
            ("Done", 0xE0, text("OK")),
        ]
    );
}

#[test]
fn other_parts_show_only_the_controls_that_they_have() {
    let controls = |steps: Vec<(_, _, _)>| -> Vec<_> {
        steps[13..steps.len() - 2].iter().map(|step| (step.0, step.1)).collect()
    };
    assert_eq!(controls(steps::<Sda5708Part>(Model::Sda5708)), [("Low peak current", 0xE8)]);
    assert_eq!(
        controls(steps::<Scd5510xPart>(Model::Scd5510x)),
        [("Lamp test", 0xF8), ("Power down", 0xFF), ("Wake", 0xF0)]
    );
}

#[test]
fn the_async_driver_takes_the_same_steps_and_never_uses_the_prescaler() {
    let sims = [Model::Sce578x; 2].map(Simulator::new);
    let mut said = [Vec::new(), Vec::new()];
    let [blocking, awaited] = &sims;
    Driver::<Sce578xPart, _>::new_spi(blocking.spi_bus(), blocking.load(), blocking.delay())
        .bring_up(|expected| said[0].push((expected, blocking.take_bytes(0))))
        .unwrap();
    let mut display = asynch::Sce578x::new_spi(awaited.spi_bus(), awaited.load(), awaited.delay());
    let look = async |expected| said[1].push((expected, awaited.take_bytes(0)));
    embassy_futures::block_on(display.bring_up(look)).unwrap();

    assert_eq!((&said[0], said[0].len()), (&said[1], 18));
    assert!(said[0].iter().flat_map(|step| &step.1).all(|&byte| byte < 0xF0));
}

/// What each of 16 modules shows at the step Order, if the LOAD lines of two of them are swapped.
fn order_step<P: Part>(model: Model, swapped: [usize; 2]) -> Vec<String> {
    let sim = Simulator::cascade(model, 16);
    let mut loads = sim.loads::<16>();
    loads.swap(swapped[0], swapped[1]);
    let mut shown = Vec::new();
    let look = |expected: &str| {
        if expected.starts_with("Order") {
            shown = sim.text().chars().collect();
        }
    };
    Driver::<P, _, 16>::new_spi_cascade(sim.spi_bus(), loads, sim.delay()).bring_up(look).unwrap();
    shown.chunks(P::CHARACTERS).map(String::from_iter).collect()
}

fn assert_shows_each_swap<P: Part>(model: Model) {
    let label = |module| format!("{module}abcdefgh")[..P::CHARACTERS - 1].to_string() + " ";
    let in_order: Vec<String> = (0..16).map(label).collect();
    assert_eq!(order_step::<P>(model, [0, 0]), in_order);
    for second in 1..16 {
        for first in 0..second {
            let mut swapped = in_order.clone();
            swapped.swap(first, second);
            assert_ne!(swapped, in_order);
            assert_eq!(order_step::<P>(model, [first, second]), swapped, "{model:?}");
        }
    }
}

#[test]
fn a_cascade_shows_any_two_swapped_load_lines_by_its_numbers() {
    // One part for each length of a module, in both dialects.
    assert_shows_each_swap::<Sce574xPart>(Model::Sce574x);
    assert_shows_each_swap::<Sce578xPart>(Model::Sce578x);
    assert_shows_each_swap::<Scdv554xPart>(Model::Scdv554x);
    assert_shows_each_swap::<Scd5510xPart>(Model::Scd5510x);
}
