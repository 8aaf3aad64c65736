//! A shared bus whose device raises its chip select when it is dropped, even in mid-byte.

use std::convert::Infallible;
use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::{block_on, yield_now};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, Operation};
use embedded_hal_async::spi::SpiDevice;
use sce578x::sim::{Line, Model, Rule, Simulator};
use sce578x::{Glyph, asynch};

struct Device(Simulator);

struct Selected<'a>(&'a Simulator);

impl Selected<'_> {
    fn set(&self, line: Line, high: bool) {
        self.0.drive(0, line, high);
        self.0.delay().delay_ns(100);
    }
}

impl Drop for Selected<'_> {
    fn drop(&mut self) {
        self.set(Line::Load(0), true);
    }
}

impl ErrorType for Device {
    type Error = Infallible;
}

impl SpiDevice for Device {
    async fn transaction(&mut self, steps: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let wires = Selected(&self.0);
        wires.set(Line::Load(0), false);
        if let [Operation::Write([byte])] = steps {
            for bit in (0..8).rev() {
                wires.set(Line::Data, (byte >> bit) & 1 == 1);
                wires.set(Line::Sdclk, true);
                wires.set(Line::Sdclk, false);
                yield_now().await;
            }
        }
        Ok(())
    }
}

#[test]
fn only_a_torn_byte_can_break_the_limit_and_the_next_flush_mends_it() {
    let mut broken = 0;
    for polls in 1..=200 {
        let sim = Simulator::new(Model::Sce578x);
        let mut display = asynch::Sce578x::new_spi_device(Device(sim.clone()), sim.delay());
        let glyph = Glyph::from_rows([0, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]);
        (0..8).for_each(|position| display.frame_mut().set_glyph(position, glyph).unwrap());
        block_on(display.flush()).unwrap();
        let (picture, state) = (sim.picture(), sim.state(0).unwrap());
        sim.take_peak_load(0);
        {
            let (mut refresh, mut context) =
                (pin!(display.refresh()), Context::from_waker(Waker::noop()));
            assert!((0..polls).all(|_| refresh.as_mut().poll(&mut context).is_pending()));
        }
        let is_torn = sim.violations().iter().any(|it| matches!(it.rule, Rule::ClockCount(_)));
        let is_over = sim.take_peak_load(0) > 160_000;
        assert!(is_torn || !is_over, "after {polls} polls");
        broken += usize::from(is_over);

        block_on(display.flush()).unwrap();
        assert_eq!((sim.picture(), sim.state(0).unwrap()), (picture, state));
    }
    assert!(broken > 0, "docs/brightness.md warns of this");
}
