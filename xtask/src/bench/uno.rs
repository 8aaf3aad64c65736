//! The figures for the Arduino Uno.

use xtask::Result;
use xtask::cross::{AVR, build};
use xtask::elf::Elf;
use xtask::emulate::Board;

use super::{Span, Table, measure};

fn firmware(binary: &str) -> Result<Elf> {
    build("xtask/firmware/uno", AVR, binary)
}

pub fn rows(table: &mut Table) -> Result {
    let spans = measure(Board::Uno, &firmware("time_uno")?, 1)?;
    let [full, tick, idle, polls @ .., by_hand] = &spans[..] else {
        return Err("time_uno did not run to its end".into());
    };
    assert_eq!([full.bytes, idle.bytes, by_hand.bytes], [64, 0, 64]);
    assert!(tick.bytes > 0 && polls.len() > 64, "the tick and the polls sent their bytes");
    let slowest = |polls: &[Span]| polls.iter().map(|poll| poll.call_us).fold(0.0, f64::max);
    // The first update is the tick, and only its last poll sends nothing.
    let tick_polls = 1 + polls.iter().take_while(|poll| poll.bytes > 0).count();
    let (tick_polls, hard_polls) = polls.split_at(tick_polls);

    let beside = format!("hand-written loop: {:.1} µs", by_hand.call_us);
    table.time("`flush` of a full frame, on pins", full.call_us, 4.0 * by_hand.call_us, &beside);
    table.time("`print` of a clock tick", tick.call_us, 800.0, "");
    table.time("`poll_flush` with nothing to do", idle.call_us, 15.0, "");
    table.time("The slowest `poll_flush` of a clock tick", slowest(tick_polls), 400.0, "");
    let beside = "the target of 400 µs is missed, and this ceiling only stops growth";
    table.time("The same, when every character changes", slowest(hard_polls), 698.0, beside);

    let (empty, ascii) = (firmware("uno_empty")?, firmware("uno_ascii")?);
    let [default, largest] = [firmware("uno_default")?, firmware("uno_katakana")?];
    let ram = |elf: &Elf| elf.static_ram() - empty.static_ram();
    let beside = format!("ASCII font: {} B; default font: {} B", ram(&ascii), ram(&default));
    table.size("Static RAM, with a font of three layers", ram(&largest), 160, &beside);

    let flash = |elf: &Elf| elf.flash() - empty.flash();
    let beside = format!(
        "hcms-29xx: {} B; default font: {} B; the target of 5200 B is missed, and this ceiling only \
         stops growth",
        flash(&firmware("uno_peer")?),
        flash(&default)
    );
    table.size(
        "Flash for `init`, `print` and `print_int`, ASCII font",
        flash(&ascii),
        8322,
        &beside,
    );
    Ok(())
}
