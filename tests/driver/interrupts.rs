//! What the manual says of interrupts: on a shared bus, and in the middle of a byte.

use std::cell::RefCell;

use critical_section::Mutex;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::{AtomicDevice, CriticalSectionDevice};
use embedded_hal_bus::util::AtomicCell;
use sce578x::sim::{Line, Model, Rule, Simulator};
use sce578x::{Scd558x, Sce578x};

/// Another device's chip select, which calls a function while that device has the bus.
struct Select<F>(F);

impl<F> ErrorType for Select<F> {
    type Error = std::convert::Infallible;
}

impl<F: FnMut()> OutputPin for Select<F> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0();
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

#[test]
fn after_a_busy_bus_the_polls_start_the_whole_picture_again_dimmed() {
    let sim = Simulator::new(Model::Sce578x);
    let bus = AtomicCell::new(sim.spi_bus());
    let device = AtomicDevice::new(&bus, sim.load(), sim.delay()).unwrap();
    let display = RefCell::new(Sce578x::new_spi_device(device, sim.delay()));
    let poll = || display.borrow_mut().poll_flush();
    let interrupted = Select(|| assert!(matches!(poll(), Err(nb::Error::Other(_)))));
    let mut sensor = AtomicDevice::new(&bus, interrupted, sim.delay()).unwrap();
    display.borrow_mut().print("12:00:00").unwrap();

    // A picture takes more than 64 polls, so it never gets to its end.
    display.borrow_mut().frame_mut().field(..).write_text("12:00:01");
    for _ in 0..100 {
        sensor.write(&[0]).unwrap();
        (0..49).for_each(|_| assert!(matches!(poll(), Err(nb::Error::WouldBlock))));
    }
    assert_eq!((sim.text(), sim.state(0).unwrap().duty_per_mille), ("12:00:00".into(), 530));

    sensor.write(&[0]).unwrap();
    sim.take_bytes(0);
    nb::block!(poll()).unwrap();
    let bytes = sim.take_bytes(0);
    // The empty transaction that raises LOAD latches a byte too.
    let [_, 0xE1, 0xA0, ref rest @ .., 0xE0] = bytes[..] else { panic!("{bytes:02X?}") };
    assert_eq!((rest.len(), sim.text()), (63, "12:00:01".into()));
}

#[test]
fn a_device_that_locks_holds_the_poll_back_until_the_bus_is_free() {
    let sim = Simulator::new(Model::Sce578x);
    let bus = Mutex::new(RefCell::new(sim.spi_bus()));
    let device = CriticalSectionDevice::new(&bus, sim.load(), sim.delay()).unwrap();
    let display = Mutex::new(RefCell::new(Sce578x::new_spi_device(device, sim.delay())));
    critical_section::with(|cs| {
        let mut display = display.borrow_ref_mut(cs);
        display.print("12:00:00").unwrap();
        display.frame_mut().field(..).write_text("12:00:01");
    });

    // A thread stands for the handler. Each one starts while the sensor has the bus.
    std::thread::scope(|threads| {
        let handler = || {
            let polled = critical_section::with(|cs| display.borrow_ref_mut(cs).poll_flush());
            assert!(!matches!(polled, Err(nb::Error::Other(_))));
        };
        let interrupted = Select(|| drop(threads.spawn(handler)));
        let mut sensor = CriticalSectionDevice::new(&bus, interrupted, sim.delay()).unwrap();
        (0..8).for_each(|_| sensor.write(&[0]).unwrap());
    });
    assert_eq!((sim.text(), sim.state(0).unwrap().duty_per_mille), ("12:00:01".into(), 1000));
    assert_eq!(sim.violations(), []);
}

/// A delay that an interrupt lengthens once, while SDCLK is high.
struct Interrupted(Simulator, Option<u32>);

impl DelayNs for Interrupted {
    fn delay_ns(&mut self, ns: u32) {
        let handler_ns = self.1.take_if(|_| self.0.is_high(Line::Sdclk));
        self.0.delay().delay_ns(ns + handler_ns.unwrap_or(0));
    }
}

#[test]
fn an_interrupt_in_a_bit_banged_byte_can_break_the_highest_clock_duty() {
    for (handler_ns, broken) in [(None, &[][..]), (Some(5_000), &[Rule::ClockDuty])] {
        let sim = Simulator::new(Model::Scd558x);
        let delay = Interrupted(sim.clone(), handler_ns);
        Scd558x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), delay).print("Hi").unwrap();
        assert_eq!(Vec::from_iter(sim.violations().iter().map(|it| it.rule)), broken);
    }
}
