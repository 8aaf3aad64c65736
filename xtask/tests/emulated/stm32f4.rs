//! The STM32F4 example, in QEMU. That gives no timing, so the writes are played back slowly.

use sce578x::Frame;
use sce578x::part::Scd558xPart;
use sce578x::sim::{Line, Model, Simulator};
use xtask::cross::{STM32F4, build};
use xtask::emulate::qemu::trace_writes;

const GPIOA_OSPEEDR: u32 = 0x4002_0008;
const GPIOA_BSRR: u32 = 0x4002_0018;
const SPI1_CR1: u32 = 0x4001_3000;
const SPI1_DR: u32 = 0x4001_300C;

/// Master with a 4 MHz clock, and otherwise zeros: mode 0, eight bits, most significant first.
fn is_set_up(cr1: u32) -> bool {
    cr1 & 0b1000_1011_1111 == 0b0000_0000_1100
}

#[test]
fn it_shows_its_name_and_then_counts() {
    let elf = build("examples/stm32f4", STM32F4, "sce578x-stm32f4-example").unwrap();
    let sim = Simulator::new(Model::Scd558x);
    let drive = |line, high| sim.drive(sim.now_ns() + 1_000, line, high);
    // The wiring table pulls it down.
    drive(Line::Reset, false);
    let mut awaited = vec!["n=     2", "n=     1", "STM32F4"];
    let (mut cr1, mut speeds) = (0, 0);

    let finished = trace_writes(&elf, |address, value| {
        match address {
            SPI1_CR1 => cr1 = value,
            // QEMU reads this register as zero, so each write has only its own pin.
            GPIOA_OSPEEDR => speeds |= value,
            SPI1_DR => {
                assert!(is_set_up(cr1), "SPI1_CR1 is {cr1:#X}");
                for bit in (0..8).rev() {
                    drive(Line::Data, (value >> bit) & 1 == 1);
                    drive(Line::Sdclk, true);
                    drive(Line::Sdclk, false);
                }
            }
            GPIOA_BSRR => {
                for (pin, line) in [(4, Line::Load(0)), (3, Line::Reset)] {
                    if (value >> pin) & 0x1_0001 != 0 {
                        drive(line, (value >> pin) & 1 == 1);
                    }
                }
            }
            _ => return false,
        }
        let mut frame = Frame::<Scd558xPart>::new();
        frame.write_text(awaited[awaited.len() - 1]);
        if sim.picture() == frame.to_string() {
            awaited.pop();
        }
        awaited.is_empty()
    });

    assert!(finished.unwrap(), "still waiting for {awaited:?} at {:?}", sim.picture());
    assert_eq!(sim.violations(), []);
    assert_eq!([4, 5, 7].map(|pin| (speeds >> (2 * pin)) & 0b11), [0b01; 3], "medium pin speed");
    assert_eq!(sim.state(0).unwrap().duty_per_mille, 530);
}
