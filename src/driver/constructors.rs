//! Building a driver on each wiring.

/// The constructors of `$driver`, whose link trait is `$link` and whose SPI and delay traits come
/// from the crate `$hal`. They do no I/O, so blocking and async differ in those names alone.
// Trick: they are always inlined, so that the linker can drop a default font that gets replaced.
macro_rules! constructors {
    ($driver:ident, $link:ident, $hal:ident) => {
        const _: () = {
            use embedded_hal::digital::OutputPin;
            use $crate::link::{BitBang, NoReset, SharedBus, Wires};
            use $crate::part::Part;
            use $hal::delay::DelayNs;
            use $hal::spi::{SpiBus, SpiDevice};

            /// On an SPI bus that the display has to itself. Set it to mode 0, at 5 MHz or less,
            /// with the most significant bit first: the driver reverses the bits.
            impl<P: Part, SPI: SpiBus, LOAD: OutputPin, DELAY: DelayNs>
                $driver<P, Wires<SPI, LOAD, NoReset, DELAY>>
            {
                /// One display. `load` must be a GPIO, because a peripheral's own chip select may
                /// stay low across bytes. One that pulses for each byte needs a
                /// [`Link`](crate::Link#dma) of your own.
                #[inline(always)]
                pub fn new_spi(spi: SPI, load: LOAD, delay: DELAY) -> Self {
                    Self::new_spi_cascade(spi, [load], delay)
                }
            }

            impl<P: Part, SPI: SpiBus, LOAD: OutputPin, DELAY: DelayNs, const MODULES: usize>
                $driver<P, Wires<SPI, LOAD, NoReset, DELAY, MODULES>, MODULES>
            {
                /// Up to 16 modules as one display. The first of `loads` is module 0, which has
                /// character 0. If the modules share a multiplex clock, it must come from module 0.
                #[inline(always)]
                pub fn new_spi_cascade(spi: SPI, loads: [LOAD; MODULES], delay: DELAY) -> Self {
                    Self::from_link(Wires::new(spi, loads, delay))
                }
            }

            /// On an SPI bus shared with other devices, set as for [`new_spi`](Self::new_spi).
            ///
            /// The device must hold its chip select low for 50 ns before the first clock edge. As
            /// embedded-hal advises, the driver leaves that wait to the device, and embedded-hal-bus
            /// has no setting for it. In mode 0, the first edge usually comes half a clock after the
            /// transfer starts, which is 100 ns or more. If yours comes too soon, wrap the pin in an
            /// `OutputPin` of your own that waits after `set_low`, or use `new_spi`.
            impl<P: Part, DEVICE: SpiDevice, DELAY: DelayNs>
                $driver<P, Wires<SharedBus, DEVICE, NoReset, DELAY>>
            {
                /// One display. The device's chip select is LOAD, and must start high.
                #[inline(always)]
                pub fn new_spi_device(device: DEVICE, delay: DELAY) -> Self {
                    Self::new_spi_device_cascade([device], delay)
                }
            }

            impl<P: Part, DEVICE: SpiDevice, DELAY: DelayNs, const MODULES: usize>
                $driver<P, Wires<SharedBus, DEVICE, NoReset, DELAY, MODULES>, MODULES>
            {
                /// Up to 16 modules as one display. The first of `devices` is module 0, which has
                /// character 0. If the modules share a multiplex clock, it must come from module 0.
                #[inline(always)]
                pub fn new_spi_device_cascade(devices: [DEVICE; MODULES], delay: DELAY) -> Self {
                    Self::from_link(Wires::new(SharedBus, devices, delay))
                }
            }

            /// On any three output pins.
            impl<P: Part, SDCLK: OutputPin, DATA: OutputPin, LOAD: OutputPin, DELAY: DelayNs>
                $driver<P, Wires<BitBang<SDCLK, DATA>, LOAD, NoReset, DELAY>>
            {
                /// One display.
                #[inline(always)]
                pub fn new_bitbang(sdclk: SDCLK, data: DATA, load: LOAD, delay: DELAY) -> Self {
                    Self::new_bitbang_cascade(sdclk, data, [load], delay)
                }
            }

            impl<P, SDCLK, DATA, LOAD, DELAY, const MODULES: usize>
                $driver<P, Wires<BitBang<SDCLK, DATA>, LOAD, NoReset, DELAY, MODULES>, MODULES>
            where
                P: Part,
                SDCLK: OutputPin,
                DATA: OutputPin,
                LOAD: OutputPin,
                DELAY: DelayNs,
            {
                /// Up to 16 modules as one display. The first of `loads` is module 0, which has
                /// character 0. If the modules share a multiplex clock, it must come from module 0.
                #[inline(always)]
                pub fn new_bitbang_cascade(
                    sdclk: SDCLK,
                    data: DATA,
                    loads: [LOAD; MODULES],
                    delay: DELAY,
                ) -> Self {
                    Self::from_link(Wires::new(BitBang { sdclk, data }, loads, delay))
                }
            }

            /// On a link of your own.
            impl<P: Part, L: $link<MODULES>, const MODULES: usize> $driver<P, L, MODULES> {
                /// As many modules as `link` serves. `part` is a marker from [`crate::part`].
                #[inline(always)]
                pub fn new(part: P, link: L) -> Self {
                    let _ = part;
                    Self::from_link(link)
                }
            }
        };
    };
}

pub(crate) use constructors;
