//! The simulated pins, bus and delay.

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use sce578x::sim::{Line, Model, Rule, Simulator};

use crate::{broken, send};

#[test]
fn the_bus_holds_bytes_back_until_time_passes() {
    let sim = Simulator::new(Model::Sce578x);
    let (mut bus, mut load) = (sim.spi_bus(), sim.load());
    load.set_low().unwrap();
    bus.write(&[0x03]).unwrap();
    assert_eq!(sim.now_ns(), 0);
    sim.delay().delay_ns(1_000);
    load.set_high().unwrap();
    assert_eq!(broken(&sim)[0], Rule::ClockCount(5));
    bus.flush().unwrap();
    assert_eq!(sim.now_ns(), 1_600);
}

#[test]
fn a_bus_over_5_mhz_breaks_the_rules() {
    let sim = Simulator::new(Model::Sce578x);
    sim.load().set_low().unwrap();
    sim.spi_bus().with_frequency(6_250_000).transfer(&mut [], &[0x03]).unwrap();
    assert_eq!((sim.now_ns(), broken(&sim)), (1_280, vec![Rule::ClockPeriod; 7]));
}

#[test]
fn reads_give_zeros_and_take_their_time() {
    use embedded_hal_async::spi::SpiBus as Async;
    let reads: [fn(&mut sce578x::sim::Spi, &mut [u8]) -> _; 6] = [
        |bus, words| SpiBus::read(bus, words),
        |bus, words| SpiBus::transfer(bus, words, &[1]),
        |bus, words| SpiBus::transfer_in_place(bus, words),
        |bus, words| block_on(Async::read(bus, words)),
        |bus, words| block_on(Async::transfer(bus, words, &[1])),
        |bus, words| block_on(Async::transfer_in_place(bus, words)),
    ];
    for read in reads {
        let (sim, mut words) = (Simulator::new(Model::Sce578x), [7, 7]);
        read(&mut sim.spi_bus(), &mut words).unwrap();
        assert_eq!((words, sim.now_ns()), ([0, 0], 3_200));
    }
}

#[test]
fn the_async_driver_runs_on_it() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = sce578x::asynch::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    block_on(display.init()).unwrap();
    assert_eq!((sim.take_bytes(0), broken(&sim)), (vec![0xC0, 0xE0], vec![]));
}

#[test]
fn a_module_hears_only_its_own_load() {
    let sim = Simulator::cascade(Model::Sce574x, 2);
    send(&sim, &[0xC0]);
    assert_eq!([0, 1, 2].map(|module| sim.take_bytes(module)), [vec![0xC0], vec![], vec![]]);
    assert_eq!(sim.state(2), None);
    assert!(sim.is_high(Line::Load(1)) && !sim.is_high(Line::Sdclk));
}

#[test]
fn models_parse_from_their_names() {
    assert_eq!(" SCDV554X ".parse(), Ok(Model::Scdv554x));
    assert_eq!(Model::Sda5708.to_string(), "sda5708");
    let error = "hcms".parse::<Model>().unwrap_err().to_string();
    assert!(error.starts_with("unknown part; the parts are sce578x, sce574x"));
}

#[test]
fn the_peak_load_is_the_highest_since_it_was_last_taken() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = sce578x::Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay())
        .with_reset(sim.reset())
        .with_led_limit(sce578x::LedLimit::Off);
    display.init().unwrap();
    assert!(sim.take_peak_load(0) > 0, "the junk of power-up counts");
    assert_eq!([0, 1].map(|module| sim.take_peak_load(module)), [0, 0]);

    display.frame_mut().fill(true);
    display.flush().unwrap();
    display.set_brightness(sce578x::Brightness::Percent20).unwrap();
    assert_eq!([0, 0].map(|module| sim.take_peak_load(module)), [140 * 1000, 140 * 200]);
    display.init().unwrap();
    assert_eq!([0, 0].map(|module| sim.take_peak_load(module)), [140 * 200, 0]);
    assert_eq!(sim.violations(), []);
}
