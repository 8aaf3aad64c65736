//! `flush` sends only what differs from what the display holds.

use sce578x::sim::{Model, Simulator};
use sce578x::{Frame, Scd5510x, part::Scd5510xPart};

use crate::support::{Call, Facts, PARTS, Setup};

const BOX: [u8; 7] = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F];

/// The bytes for turning on the middle dot of `rows` in character 2.
fn update(model: Model, rows: &[usize]) -> Vec<u8> {
    let mut rig = Setup::of(Facts::of(model)).build();
    rig.send(&[Call::Init, Call::Glyph(2, BOX), Call::Flush]);
    let mut changed = BOX;
    rows.iter().for_each(|&row| changed[row] ^= 0x04);
    rig.send(&[Call::Glyph(2, changed), Call::Flush])
}

#[test]
fn sequential_rows_stop_at_the_last_change() {
    assert_eq!(update(Model::Sce578x, &[0]), [0xA2, 0x1B]);
    assert_eq!(update(Model::Sce578x, &[1, 3]), [0xA2, 0x1F, 0x15, 0x11, 0x15]);
    assert_eq!(update(Model::Sce578x, &[6]), [0xA2, 0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1B]);
}

#[test]
fn addressed_rows_go_only_if_changed() {
    assert_eq!(update(Model::Scd558x, &[0]), [0xA2, 0x1B]);
    assert_eq!(update(Model::Scd558x, &[1, 3]), [0xA2, 0x35, 0x75]);
    assert_eq!(update(Model::Scd558x, &[4]), [0xA2, 0x95]);
}

#[test]
fn nothing_goes_when_nothing_changed() {
    for part in &PARTS {
        let mut rig = Setup::of(part).build();
        rig.send(&[Call::Init, Call::Print("1:2")]);
        let (before_ns, operations) = (rig.sim.now_ns(), rig.faults.operations.get());
        assert_eq!(rig.send(&[Call::Flush, Call::Fill(true), Call::Print("1:2")]), []);
        assert_eq!((rig.sim.now_ns(), rig.faults.operations.get()), (before_ns, operations));
    }
}

#[test]
fn new_text_touches_only_its_changed_characters_from_left_to_right() {
    for part in &PARTS {
        let mut rig = Setup::of(part).build();
        rig.send(&[Call::Init, Call::Print("1:1.")]);
        let mut commands = rig.send(&[Call::Print("7:7.")]);
        commands.retain(|&byte| byte >= 0xA0);
        assert_eq!(commands, [part.first_address, part.first_address + 2]);
    }
}

#[test]
fn a_cascade_talks_only_to_the_module_that_changed() {
    let mut rig = Setup { modules: 3, ..Setup::of(Facts::of(Model::Sce578x)) }.start();
    let bytes = rig.send_all(&[Call::Pixel(45, 0, true), Call::Flush]);
    assert_eq!(bytes, [&[][..], &[0xA1, 0x10], &[]]);
}

#[test]
fn sixteen_modules_are_one_line_of_text() {
    let sim = Simulator::cascade(Model::Scd5510x, 16);
    let mut display = Scd5510x::new_spi_cascade(sim.spi_bus(), sim.loads::<16>(), sim.delay());
    let text: String = ('!'..='~').cycle().take(160).collect();
    assert_eq!(display.print(&text), Ok(sce578x::Fit::Whole));

    let mut last = Frame::<Scd5510xPart>::new();
    last.write_text(&text[159..]);
    assert_eq!(display.frame().glyph(159), last.glyph(0));
    assert_eq!(sim.picture(), display.frame().to_string());
    assert_eq!(sim.violations(), []);
}
