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
data!(Effect, Field<'_, Sce578xPart>, Number, Transition<Sce578xPart, 2>);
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
    assert_eq!(debug(&Marquee::by_pixel("Hi")), r#"Marquee { text: "Hi", laps: 0, .. }"#);
    let blank = Frame::<Sce578xPart, 2>::new();
    let wipe = Transition::new(Effect::Wipe, &blank, &blank);
    assert_eq!(debug(&wipe), "Transition { effect: Wipe, steps_left: 0, .. }");

    let sim = Simulator::new(Model::Sce574x);
    let frame = ["Glyph([00, 00, 00, 00, 00, 00, 00])"; 4].join(", ");
    let expected = format!("Driver {{ brightness: Percent100, frame: [{frame}], .. }}");
    let blocking = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let awaited = asynch::Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    assert_eq!([format!("{blocking:?}"), format!("{awaited:?}")], [&*expected; 2]);
}

#[test]
fn each_wiring_can_be_named_from_the_crate_root() {
    use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
    use sim::{Pin, Spi};

    let (sim, delay) = (Simulator::new(Model::Sce578x), SpinDelay::new(1));
    let device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.load()).unwrap();
    let mut display: Sce578x<Spi, Pin> = Sce578x::new_spi(sim.spi_bus(), sim.load(), delay);
    let _: Scd558x<sce578x::SharedBus, ExclusiveDevice<Spi, Pin, NoDelay>> =
        Scd558x::new_spi_device(device, delay);
    let _: Sda5708<sce578x::BitBang<Pin, Pin>, Pin, Pin> =
        Sda5708::new_bitbang(sim.sdclk(), sim.data(), sim.load(), delay).with_reset(sim.reset());
    let _: asynch::Sce574x<Spi, Pin, sce578x::NoReset, SpinDelay, 3> =
        asynch::Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads(), delay);
    assert_eq!(sce578x::nb::block!(display.poll_flush()), Ok(()));
}

#[test]
fn brightness_steps_through_the_datasheets_levels() {
    let levels = Brightness::ALL;
    assert_eq!(levels.map(Brightness::per_mille), [0, 66, 130, 200, 270, 400, 530, 1000]);
    assert_eq!(levels.map(Brightness::brighter), [1, 2, 3, 4, 5, 6, 7, 7].map(|n| levels[n]));
    assert_eq!(levels.map(Brightness::dimmer), [0, 0, 1, 2, 3, 4, 5, 6].map(|n| levels[n]));
}

#[test]
fn a_percentage_takes_the_nearest_level_and_only_zero_is_off() {
    assert_eq!(Brightness::from_percent(0), Brightness::Off);
    for percent in 1..=255 {
        let distance = |level: &Brightness| level.per_mille().abs_diff(u16::from(percent) * 10);
        let nearest = Brightness::ALL.into_iter().skip(1).min_by_key(distance);
        assert_eq!(Some(Brightness::from_percent(percent)), nearest, "{percent} %");
    }
}
