//! What the manual says of dropping async calls, and of testing them.

use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::{block_on, poll_once, yield_now};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_mock::eh1::digital::State::{High, Low};
use embedded_hal_mock::eh1::{delay::NoopDelay, digital, spi};
use sce578x::asynch::Sce578x;
use sce578x::sim::{Model, Rule, Simulator};

struct Yielding(Simulator);

impl DelayNs for Yielding {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.delay().delay_ns(ns).await;
        yield_now().await;
    }
}

#[test]
fn a_call_that_is_dropped_on_a_bus_can_pulse_load_with_no_clocks() {
    let mut empty_pulses = 0;
    for polls in 1..=16 {
        let sim = Simulator::new(Model::Sce578x);
        let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), Yielding(sim.clone()));
        block_on(display.init()).unwrap();
        {
            let (mut print, mut context) =
                (pin!(display.print("Hello")), Context::from_waker(Waker::noop()));
            assert!((0..polls).all(|_| print.as_mut().poll(&mut context).is_pending()));
        }
        block_on(display.flush()).unwrap();
        assert_eq!(sim.text(), "Hello   ");
        assert!(sim.violations().iter().all(|it| it.rule == Rule::ClockCount(0)));
        empty_pulses += sim.violations().len();
    }
    assert_eq!(empty_pulses, 8, "each byte awaits once before its clocks, and once after");
}

#[test]
fn the_simulator_never_yields() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    assert!(poll_once(display.print("Hello")).is_ready());
    assert!(poll_once(sim.delay().delay_ms(60_000)).is_ready());
}

#[test]
fn the_mocks_take_the_async_driver() {
    let (mut transfers, mut levels) = (vec![], vec![digital::Transaction::set(High)]);
    for byte in [0xC0_u8, 0xE0] {
        transfers.extend([spi::Transaction::write(byte.reverse_bits()), spi::Transaction::flush()]);
        levels.extend([Low, High].map(digital::Transaction::set));
    }
    let (mut bus, mut load) = (spi::Mock::new(&transfers), digital::Mock::new(&levels));
    block_on(Sce578x::new_spi(bus.clone(), load.clone(), NoopDelay).init()).unwrap();
    bus.done();
    load.done();
}
