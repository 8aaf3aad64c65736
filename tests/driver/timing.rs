//! `Timing` and `SpinDelay`. `cargo xtask emulated` counts the latter's cycles.

use std::time::{Duration, Instant};

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::RefCellDevice;
use sce578x::sim::{Model, Rule, Simulator};
use sce578x::{Sce578x, SpinDelay, Timing, asynch};

/// A HAL timer at its worst: it rounds down to whole ticks, and the first comes at once.
struct Coarse(Simulator, u32);

impl DelayNs for Coarse {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay().delay_ns((ns / self.1).saturating_sub(1) * self.1);
    }
}

/// How long `init` takes over pins: twelve gaps of settling, and two bytes.
fn init_ns(timing: Timing) -> u64 {
    let [blocking, asynch] = [0; 2].map(|_| Simulator::new(Model::Sce578x));
    let sim = &blocking;
    let display = Sce578x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), sim.delay());
    display.with_timing(timing).init().unwrap();
    let sim = &asynch;
    let display = asynch::Sce578x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), sim.delay());
    block_on(display.with_timing(timing).with_reset(sim.reset()).init()).unwrap();
    assert_eq!(blocking.now_ns(), asynch.now_ns());
    blocking.now_ns()
}

#[test]
fn timing_slows_the_link_and_never_hurries_it() {
    assert_eq!(init_ns(Timing::default()), 12 * 600 + 2 * 2_200);
    assert_eq!(init_ns(Timing::new(1_000, 2_000)), 12 * 2_000 + 2 * 10_000);
    assert_eq!(Timing::new(0, 599), Timing::DATASHEET);
    assert_eq!(Timing::new(201, 600), Timing::new(202, 600));
    assert!(init_ns(Timing::new(u32::MAX, u32::MAX).for_tick_ns(7)) > 40 * u64::from(u32::MAX / 2));
}

#[test]
fn tick_timing_adds_one_tick_to_whole_ticks() {
    assert_eq!(Timing::DATASHEET.for_tick_ns(1_000), Timing::new(4_000, 2_000));
    assert_eq!(Timing::DATASHEET.for_tick_ns(100), Timing::new(400, 700));
    assert_eq!(Timing::DATASHEET.for_tick_ns(0), Timing::DATASHEET);
}

#[test]
fn a_coarse_timer_breaks_the_rules_unless_timing_allows_for_it() {
    let violations = |tick_ns, timing| {
        let sim = Simulator::new(Model::Sce578x);
        let timer = || Coarse(sim.clone(), tick_ns);
        let pins = Sce578x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), timer());
        pins.with_timing(timing).with_reset(sim.reset()).print("1").unwrap();
        let spi = Sce578x::new_spi(sim.spi_bus(), sim.load(), timer());
        spi.with_timing(timing).print("2").unwrap();
        sim.violations()
    };
    for tick_ns in [1, 30, 1_000, 30_518] {
        assert_ne!(violations(tick_ns, Timing::DATASHEET), []);
        assert_eq!(violations(tick_ns, Timing::DATASHEET.for_tick_ns(tick_ns)), []);
    }
}

#[test]
fn a_slow_timing_lowers_load_earlier_on_spi() {
    let sim = Simulator::new(Model::Sce578x);
    let display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.with_timing(Timing::new(1_000, 600)).init().unwrap();
    assert_eq!(sim.now_ns(), 12 * 600 + 2 * (500 + 1_600 + 600));
}

#[test]
fn init_copes_with_a_load_pin_that_starts_low() {
    let sim = Simulator::new(Model::Sce578x);
    sim.load().set_low().unwrap();
    Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).init().unwrap();
    assert_eq!(sim.take_bytes(0)[1..], [0xC0, 0xE0]);
    // Only the stray byte of start-up is at fault.
    assert_eq!(sim.violations()[0].rule, Rule::ClockCount(0));
    assert!(sim.violations().iter().all(|violation| violation.time_ns == 0));
}

#[test]
fn traffic_to_another_device_on_the_bus_does_no_harm() {
    use embedded_hal::spi::SpiDevice;

    let sim = Simulator::new(Model::Sce578x);
    let bus = std::cell::RefCell::new(sim.spi_bus());
    let [mut other, device] = {
        let [load, unconnected] = sim.loads();
        [unconnected, load].map(|cs| RefCellDevice::new_no_delay(&bus, cs).unwrap())
    };
    let mut display = Sce578x::new_spi_device(device, sim.delay());
    display.frame_mut().write_text("Shared");
    while display.poll_flush().is_err() {
        other.write(&[0x03, 0xFF]).unwrap();
    }
    assert_eq!(sim.picture(), display.frame().to_string());
    assert_eq!(sim.violations(), []);
}

/// A lower bound only, so a busy machine cannot fail it.
#[test]
fn spin_delay_is_never_short_on_this_cpu() {
    // A pass takes well over a cycle here, so a CPU above 4.3 GHz is covered too.
    for cpu_hz in [0, u32::MAX] {
        let start = Instant::now();
        SpinDelay::new(cpu_hz).delay_ms(2);
        assert!(start.elapsed() >= Duration::from_millis(2));

        let start = Instant::now();
        block_on(embedded_hal_async::delay::DelayNs::delay_ms(&mut SpinDelay::new(cpu_hz), 2));
        assert!(start.elapsed() >= Duration::from_millis(2));
    }
}

#[test]
fn spin_delay_rounds_its_pass_down() {
    for (cpu_hz, ns) in [(1, 125_000_000), (16_000_000, 62), (125_000_000, 8), (125_000_001, 7)] {
        let delay = SpinDelay::new(cpu_hz);
        assert_eq!(format!("{delay:?}"), format!("SpinDelay {{ ns_per_pass: {ns} }}"));
    }
}
