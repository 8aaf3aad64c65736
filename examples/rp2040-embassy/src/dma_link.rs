//! A [`Link`] that feeds a PIO program by DMA, in one transfer for each flush. You can copy this file
//! alone into a project on embassy-rp.

use core::convert::Infallible;

use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::PIO0;
use embassy_rp::pio::program::pio_asm;
use embassy_rp::pio::{Common, Config, Direction, PioPin, ShiftDirection, StateMachine};
use embassy_rp::{Peri, clocks, dma};
use embassy_time::Timer;
use sce578x::asynch::Link;

/// The program counts cycles of 8 ns.
const MAX_PIO_HZ: u32 = 125_000_000;

/// State machine 0 of PIO0, a DMA channel and a RESET pin, for one module.
///
/// `SIZE` is that of the buffer, and may be anything from 1 up. The default holds any flush of an
/// SCE578x. A flush that does not fit takes several transfers.
pub struct DmaLink<'d, const SIZE: usize = 132> {
    machine: StateMachine<'d, PIO0, 0>,
    channel: dma::Channel<'d>,
    reset: Output<'d>,
    buffer: [u8; SIZE],
    len: usize,
}

impl<'d, const SIZE: usize> DmaLink<'d, SIZE> {
    /// Starts the state machine on the pins SDCLK, DATA and LOAD.
    pub fn new(
        pio: &mut Common<'d, PIO0>,
        mut machine: StateMachine<'d, PIO0, 0>,
        channel: dma::Channel<'d>,
        (sdclk, data, load): (Peri<'d, impl PioPin>, Peri<'d, impl PioPin>, Peri<'d, impl PioPin>),
        reset: Output<'d>,
    ) -> Self {
        const { assert!(SIZE > 0, "the buffer needs room for a byte") };
        // A bit is 13 cycles low and 12 high, and LOAD is high for 75: 275 cycles a byte.
        let program = pio_asm!(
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
        let sdclk = pio.make_pio_pin(sdclk);
        let data = pio.make_pio_pin(data);
        let load = pio.make_pio_pin(load);

        let mut config = Config::default();
        config.use_program(&pio.load_program(&program.program), &[&sdclk]);
        config.set_out_pins(&[&data]);
        config.set_set_pins(&[&load]);
        // The display takes the least significant bit first.
        config.shift_out.direction = ShiftDirection::Right;
        // A fractional divider would make some cycles too short.
        let divider = clocks::clk_sys_freq().div_ceil(MAX_PIO_HZ) as u16;
        config.clock_divider = divider.into();
        machine.set_config(&config);

        // LOAD is high before it becomes an output, so that it never dips.
        machine.set_pins(Level::High, &[&load]);
        machine.set_pin_dirs(Direction::Out, &[&sdclk, &data, &load]);
        machine.set_enable(true);
        Self { machine, channel, reset, buffer: [0; SIZE], len: 0 }
    }

    /// The DMA ends while up to five bytes are still in the state machine. They take 11 µs, which is
    /// too short to be worth an await.
    fn wait_for_last_byte(&mut self) {
        let fifo = self.machine.tx();
        while !fifo.empty() {}
        // Reading the flag clears it, and it may be left from the last transfer.
        fifo.stalled();
        while !fifo.stalled() {}
    }
}

impl<const SIZE: usize> Link for DmaLink<'_, SIZE> {
    type Error = Infallible;

    async fn idle(&mut self) -> Result<(), Infallible> {
        // A dropped future stops the DMA, but never cuts a byte short. Its other bytes can be
        // dropped too, because the driver sends the whole picture again.
        self.len = 0;
        self.wait_for_last_byte();
        Ok(())
    }

    async fn reset(&mut self) -> Result<(), Infallible> {
        self.reset.set_low();
        Timer::after_micros(3).await;
        self.reset.set_high();
        Timer::after_micros(3).await;
        Ok(())
    }

    async fn send(&mut self, _module: usize, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            if self.len == SIZE {
                self.drain().await?;
            }
            self.buffer[self.len] = byte;
            self.len += 1;
        }
        Ok(())
    }

    async fn drain(&mut self) -> Result<(), Infallible> {
        if self.len > 0 {
            let bytes = &self.buffer[..self.len];
            self.machine.tx().dma_push(&mut self.channel, bytes, false).await;
            self.len = 0;
            self.wait_for_last_byte();
        }
        Ok(())
    }
}
