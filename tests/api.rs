//! Promises that the public types make to other people's code.

use std::fmt::Debug;

use sce578x::link::{BitBangError, NoReset, SharedBus};
use sce578x::part::{Scd558xPart, Sce578xPart};
use sce578x::sim::{self, Model, Simulator};
use sce578x::*;

// `cargo clippy --all-features` checks the first of these.
#[cfg(feature = "defmt")]
trait Data: Debug + Send + Sync + Unpin + defmt::Format {}
#[cfg(not(feature = "defmt"))]
trait Data: Debug + Send + Sync + Unpin {}

macro_rules! data {
    ($($type:ty),+) => { $(impl Data for $type {})+ };
}

data!(Align, Brightness, Fit, LedLimit, Overflow, PeakCurrent, Prescaler, SpinDelay, Timing);
data!(Error<BitBangError<u8, u8>>, OutOfRange, NoReset, SharedBus, Sce578xPart, Scd558xPart);
data!(Font, Frame<Sce578xPart, 2>, Glyph<5>, Marquee<&str>, Rotation<Scd558xPart>);
data!(Model, sim::Line, sim::ModuleState, sim::Rule, sim::UnknownModel, sim::Violation);

/// The type as a user spells it in a struct.
type Display = Sce578x<sim::Spi, sim::Pin, NoReset, sim::Delay>;

fn debug(value: &impl Data) -> String {
    format!("{value:?}")
}

#[test]
fn a_driver_moves_to_another_thread() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display: Display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    std::thread::spawn(move || display.init().unwrap()).join().unwrap();
    assert_eq!(sim.take_bytes(0), [0xC0, 0xE0]);
}

#[test]
fn an_async_call_moves_to_another_thread() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = asynch::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let call = async move { display.init().await.unwrap() };
    std::thread::spawn(|| embassy_futures::block_on(call)).join().unwrap();
    assert_eq!(sim.take_bytes(0), [0xC0, 0xE0]);
}

#[test]
fn code_for_any_part_can_blank_a_character() {
    fn blank_first<P: Part>(mut frame: Frame<P>) -> Option<P::Glyph> {
        frame.fill(true);
        frame.set_glyph(0, P::Glyph::default()).unwrap();
        frame.glyph(0)
    }
    assert_eq!(blank_first(Frame::<Scd558xPart>::new()), Some(Glyph::BLANK));
}

#[test]
fn debug_output_names_the_value() {
    assert_eq!(debug(&Glyph::from_rows([0x1F, 1, 2, 3, 4])), "Glyph([1F, 01, 02, 03, 04])");
    assert_eq!(debug(&Rotation::<Scd558xPart>::DEG_270), "DEG_270");
    assert_eq!(debug(&font::ASCII_5X7), "Font { .. }");

    let sim = Simulator::new(Model::Sce574x);
    let frame = ["Glyph([00, 00, 00, 00, 00, 00, 00])"; 4].join(", ");
    let expected = format!("Driver {{ brightness: Percent100, frame: [{frame}], .. }}");
    let blocking = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let awaited = asynch::Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    assert_eq!([format!("{blocking:?}"), format!("{awaited:?}")], [&*expected; 2]);
}
