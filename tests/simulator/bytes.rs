//! What each byte does.

use std::ops::RangeInclusive;

use sce578x::sim::{Line, Model, Rule, Simulator};

use crate::{broken, send};

#[test]
fn every_byte_outside_the_datasheets_tables_is_reported() {
    let rows_5x5 = 0x00..=0x9F;
    let controls_5x5 = [0xF0..=0xF6, 0xF8..=0xF8, 0xFF..=0xFF];
    let tables: [(_, _, _, &[RangeInclusive<u8>]); 8] = [
        (Model::Sce578x, 0x00..=0x1F, 0xA0..=0xA7, &[0xE0..=0xFF]),
        (Model::Sce574x, 0x00..=0x1F, 0xA0..=0xA3, &[0xE0..=0xFF]),
        (Model::Scf574x, 0x00..=0x1F, 0xA0..=0xA3, &[0xE0..=0xFF]),
        (Model::Sda5708, 0x00..=0x1F, 0xA0..=0xA7, &[0xE0..=0xEF]),
        (Model::Scd558x, rows_5x5.clone(), 0xA0..=0xA7, &controls_5x5),
        (Model::Scd5510x, rows_5x5.clone(), 0xB0..=0xB9, &controls_5x5),
        (Model::Scdv554x, rows_5x5.clone(), 0xA0..=0xA3, &controls_5x5),
        (Model::Scdq554x, rows_5x5.clone(), 0xA0..=0xA3, &controls_5x5),
    ];
    for (model, rows, addresses, controls) in tables {
        let sim = Simulator::new(model);
        (0..=0xFF).for_each(|byte| send(&sim, &[*addresses.start(), byte]));
        let clears = if model == Model::Sda5708 { 0xC0..=0xCF } else { 0xC0..=0xC0 };
        let documented = [&[rows, addresses, clears], controls].concat();
        let others = (0..=0xFF).filter(|byte| !documented.iter().any(|table| table.contains(byte)));
        assert_eq!(broken(&sim), others.map(Rule::UndocumentedByte).collect::<Vec<_>>(), "{model}");
    }
}

#[test]
fn rows_need_an_address_and_end_at_the_seventh_or_at_a_control_word() {
    let sim = Simulator::new(Model::Sce574x);
    send(&sim, &[0x11, 0xA0, 1, 2, 3, 4, 5, 6, 7, 0x12, 0xA1, 1, 0xE0, 0x13]);
    assert_eq!(broken(&sim), [0x11, 0x12, 0x13].map(Rule::UndocumentedByte));
}

#[test]
fn sequential_rows_fill_from_the_top_and_may_stop_early() {
    let sim = Simulator::new(Model::Sce574x);
    send(&sim, &[0xC0, 0xE0, 0xA2, 0x10, 0x08, 0x04, 0x02, 0x01, 0x03, 0x07, 0xA2, 0x1F]);
    assert_eq!(
        sim.picture(),
        "..... ..... ##### .....
         ..... ..... .#... .....
         ..... ..... ..#.. .....
         ..... ..... ...#. .....
         ..... ..... ....# .....
         ..... ..... ...## .....
         ..... ..... ..### ....."
    );
}

#[test]
fn addressed_rows_come_in_any_order() {
    let sim = Simulator::new(Model::Scdq554x);
    send(&sim, &[0xC0, 0xF0, 0xA1, 0x81, 0x30, 0xA3, 0x5F]);
    assert_eq!(
        sim.picture(),
        "..... ..... ..... .....
         ..... #.... ..... .....
         ..... ..... ..... #####
         ..... ..... ..... .....
         ..... ....# ..... ....."
    );
}

fn after(sim: &Simulator, bytes: &[u8]) -> (u32, u32) {
    send(sim, bytes);
    let state = sim.state(0).unwrap();
    (state.duty_per_mille, state.lit_leds)
}

#[test]
fn control_words_dim_the_leds_and_keep_the_ram() {
    let sim = Simulator::new(Model::Scd558x);
    assert_eq!(after(&sim, &[0xC0, 0xF6, 0xA0, 0x03]), (66, 2));
    assert_eq!(after(&sim, &[0xF8]), (530, 200));
    assert_eq!(after(&sim, &[0xFF]), (0, 0));
    assert_eq!(after(&sim, &[0xF2]), (400, 2));
}

#[test]
fn only_the_sda5708_stays_dark_after_a_clear() {
    for (model, dark) in [(Model::Sda5708, (0, 0)), (Model::Sce578x, (1000, 1))] {
        let sim = Simulator::new(model);
        assert_eq!(after(&sim, &[0xE0, 0xC0, 0xA0, 0x01]), dark);
        assert_eq!(after(&sim, &[0xE0]), (1000, 1));
    }
}

#[test]
fn only_the_sda5708_takes_a_clear_with_control_bits_set() {
    for clear in 0xC1..=0xCF {
        for (model, lit) in [(Model::Sda5708, 0), (Model::Sce578x, 1)] {
            let sim = Simulator::new(model);
            assert_eq!(after(&sim, &[0xC0, 0xE0, 0xA0, 0x01, clear, 0xE0]), (1000, lit));
        }
    }
}

#[test]
fn it_powers_up_with_junk_which_reset_clears_if_there_is_one() {
    for (model, has_reset) in [(Model::Scd558x, true), (Model::Scdq554x, false)] {
        let sim = Simulator::new(model);
        let junk = sim.picture();
        assert!(sim.state(0).unwrap().lit_leds > 30);
        sim.scramble();
        assert_ne!(sim.picture(), junk);
        sim.drive(0, Line::Reset, false);
        sim.drive(600, Line::Reset, true);
        assert_eq!(after(&sim, &[]) == (1000, 0), has_reset);
    }
}
