//! `poll_flush`. The property tests mix it with every other call.

use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Glyph, Sce574x};

const TOP: Glyph = Glyph::from_rows([0x1F, 0x0E, 0, 0, 0, 0, 0]);

#[test]
fn each_poll_sends_one_byte_and_the_last_none() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    sim.take_bytes(0);
    display.frame_mut().set_glyph(3, TOP).unwrap();
    for byte in [0xA3, 0x1F, 0x0E] {
        assert_eq!(display.poll_flush(), Err(nb::Error::WouldBlock));
        assert_eq!(sim.take_bytes(0), [byte]);
    }
    assert_eq!((display.poll_flush(), sim.take_bytes(0)), (Ok(()), vec![]));
}

#[test]
fn a_control_word_never_splits_a_run_of_rows() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    display.frame_mut().set_glyph(0, TOP).unwrap();
    let _ = (display.poll_flush(), display.poll_flush());
    display.set_brightness(Brightness::Percent13).unwrap();
    assert_eq!(sim.take_bytes(0), [0xC0, 0xE0, 0xA0, 0x1F, 0x0E, 0xE5]);
}

#[test]
fn a_character_that_never_stops_changing_does_not_starve_the_rest() {
    let sim = Simulator::cascade(Model::Sce574x, 2);
    let mut display = Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay());
    display.init().unwrap();
    display.frame_mut().set_glyph(7, TOP).unwrap();
    for count in 1..32 {
        display.frame_mut().set_glyph(0, Glyph::from_rows([count; 7])).unwrap();
        assert_eq!(display.poll_flush(), Err(nb::Error::WouldBlock));
    }
    assert_eq!(sim.take_bytes(1), [0xC0, 0xE0, 0xA3, 0x1F, 0x0E]);
}
