//! A [`Link`] on PIO, at the datasheet's limit of 2,200 ns a byte.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use rp2040_hal::gpio::{AnyPin, FunctionPio0, ValidFunction};
use rp2040_hal::pac::{PIO0, RESETS};
use rp2040_hal::pio::{Buffers, PIO0SM0, PIOBuilder, PIOExt, PinDir, PinState, ShiftDirection, Tx};
use sce578x::{Link, SpinDelay};

use crate::CPU_HZ;

const _: () = assert!(CPU_HZ <= 125_000_000, "the program counts cycles of 8 ns");

/// State machine 0 of PIO0, and a RESET pin.
pub struct PioLink<RST> {
    tx: Tx<PIO0SM0>,
    reset: RST,
}

impl<RST: OutputPin> PioLink<RST> {
    /// Starts the state machine on the pins SDCLK, DATA and LOAD.
    pub fn new(
        pio: PIO0,
        resets: &mut RESETS,
        (sdclk, data, load): (
            impl AnyPin<Id: ValidFunction<FunctionPio0>>,
            impl AnyPin<Id: ValidFunction<FunctionPio0>>,
            impl AnyPin<Id: ValidFunction<FunctionPio0>>,
        ),
        reset: RST,
    ) -> Self {
        // A bit is 13 cycles low and 12 high, and LOAD is high for 75: 275 cycles a byte.
        let program = pio::pio_asm!(
            ".side_set 1",
            "    pull            side 0",
            "    set pins, 0     side 0",
            "    out pins, 1     side 0 [10]",
            "    set x, 6        side 1 [11]",
            "bit:",
            "    out pins, 1     side 0 [12]",
            "    jmp x-- bit     side 1 [11]",
            "    set x, 3        side 0",
            "    set pins, 1     side 0 [9]",
            "gap:",
            "    jmp x-- gap     side 0 [15]",
        );
        let sdclk = sdclk.into();
        let data = data.into();
        let load = load.into();
        let sdclk_id = sdclk.id().num;
        let data_id = data.id().num;
        let load_id = load.id().num;

        let (mut pio, machine, ..) = pio.split(resets);
        let program = pio.install(&program.program).unwrap();
        let (mut machine, _, tx) = PIOBuilder::from_installed_program(program)
            .side_set_pin_base(sdclk_id)
            .out_pins(data_id, 1)
            .set_pins(load_id, 1)
            .out_shift_direction(ShiftDirection::Right)
            .buffers(Buffers::OnlyTx)
            .build(machine);
        // LOAD is high before the pin is handed over, so that it never dips.
        machine.set_pins([(load_id, PinState::High)]);
        machine.set_pindirs([sdclk_id, data_id, load_id].map(|id| (id, PinDir::Output)));
        load.into_function::<FunctionPio0>();
        sdclk.into_function::<FunctionPio0>();
        data.into_function::<FunctionPio0>();
        machine.start();
        Self { tx, reset }
    }
}

impl<RST: OutputPin> Link for PioLink<RST> {
    type Error = RST::Error;

    fn idle(&mut self) -> Result<(), Self::Error> {
        // The program stalls with the lines idle.
        self.drain()
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        let mut delay = SpinDelay::new(CPU_HZ);
        self.reset.set_low()?;
        delay.delay_ns(600);
        self.reset.set_high()?;
        delay.delay_ns(1_200);
        Ok(())
    }

    fn send(&mut self, _module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        for &byte in bytes {
            while !self.tx.write(byte.into()) {}
        }
        Ok(())
    }

    fn drain(&mut self) -> Result<(), Self::Error> {
        while !self.tx.is_empty() {}
        self.tx.clear_stalled_flag();
        while !self.tx.has_stalled() {}
        Ok(())
    }
}
