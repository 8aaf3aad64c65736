//! The figures for the Arduino Uno.

use sce578x::sim::Line;
use xtask::Result;
use xtask::cross::{AVR, UNO_FIRMWARE, build};
use xtask::elf::Elf;
use xtask::emulate::{Board, duration_ns};

use super::{Table, measure, scrolling, slowest_us};

fn firmware(binary: &str) -> Result<Elf> {
    build(UNO_FIRMWARE, AVR, binary)
}

pub fn rows(table: &mut Table) -> Result {
    on_pins(table)?;
    over_spi(table)?;
    steps(table)?;
    transitions(table)?;
    sizes(table)?;
    additions(table)
}

fn on_pins(table: &mut Table) -> Result {
    let spans = measure(Board::Uno, &firmware("time_uno")?, 1)?;
    let [full, tick, idle, polls @ .., by_hand] = &spans[..] else {
        return Err("time_uno did not run to its end".into());
    };
    assert_eq!([full.bytes, idle.bytes, by_hand.bytes], [64, 0, 64]);
    assert!(tick.bytes > 0 && polls.len() > 64, "the tick and the polls sent their bytes");
    // The first update is the tick, and only its last poll sends nothing.
    let tick_polls = 1 + polls.iter().take_while(|poll| poll.bytes > 0).count();
    let (tick_polls, hard_polls) = polls.split_at(tick_polls);

    let comparison =
        format!("hand-written loop: {:.1} µs; the ceiling is hcms-29xx", by_hand.call_us);
    table.time("`flush` of a full frame, on pins", full.call_us, peer_frame_us()?, &comparison);
    table.time("`print` of a clock tick", tick.call_us, 625.0, "");
    table.time("`poll_flush` with nothing to do", idle.call_us, 9.4, "");
    table.time("The slowest `poll_flush` of a clock tick", slowest_us(tick_polls), 240.0, "");
    table.time("The same, when every character changes", slowest_us(hard_polls), 460.0, "");
    Ok(())
}

fn peer_frame_us() -> Result<f64> {
    let edges = Board::Uno.emulate(&firmware("time_uno_peer")?, 500)?;
    let [frame] = Board::Uno.spans(&edges)[..] else {
        return Err("time_uno_peer did not run to its end".into());
    };
    let clocks = frame.iter().filter(|edge| edge.high && edge.line == Some(Line::Sdclk)).count();
    assert!(clocks >= 8 * 40, "a full frame went out");
    Ok(duration_ns(frame) as f64 / 1e3)
}

fn over_spi(table: &mut Table) -> Result {
    let [full, by_hand] = measure(Board::Uno, &firmware("time_uno_spi")?, 1)?[..] else {
        return Err("time_uno_spi did not run to its end".into());
    };
    assert_eq!([full.bytes, by_hand.bytes], [64, 64]);
    let comparison = format!("hand-written loop: {:.1} µs", by_hand.call_us);
    table.time("`flush` of a full frame, SPI at 4 MHz", full.call_us, 1160.0, &comparison);
    Ok(())
}

fn steps(table: &mut Table) -> Result {
    let times = scrolling::measure(Board::Uno, &firmware("time_uno_scrolling")?)?;
    for (steps, later_ceiling, first_ceiling, comparison) in [
        (times.ascii, 760.0, 1290.0, ""),
        (times.folded, 1750.0, 3090.0, ""),
        (times.missing, 3030.0, 5540.0, "the font lacks these"),
        (times.padded, 1380.0, 3000.0, "padded to 64"),
        (times.respelled, 5680.0, 13_100.0, "the font lacks these accents"),
        (times.combining, 4200.0, 8930.0, "the slowest with combining accents"),
    ] {
        let work = format!("A marquee's step, \"{}\"", steps.title.trim_end());
        table.time(&work, steps.later_us, later_ceiling, comparison);
        table.time("The first step of such a text", steps.first_us, first_ceiling, "");
    }
    table.time("`set_text` and a step, 39 live characters", times.live_us, 3500.0, "");
    table.time("`write_text` of the title that the font lacks", times.write_us, 2950.0, "");
    Ok(())
}

fn transitions(table: &mut Table) -> Result {
    let spans = measure(Board::Uno, &firmware("time_uno_transition")?, 1)?;
    // Two rolls, and a wipe through eight characters. Each ends with a call that draws nothing.
    assert_eq!(spans.len(), (8 + 1) + (8 + 1) + (40 + 1), "every character changed");
    let work = "The slowest step of a transition, when every character changes";
    table.time(work, slowest_us(&spans), 500.0, "");
    Ok(())
}

/// What each call adds to a program that only prints.
fn additions(table: &mut Table) -> Result {
    let print = firmware("uno_print")?.flash();
    for (call, binary, ceiling) in [
        ("a `Number`", "uno_number", 980),
        ("a field", "uno_field", 920),
        ("`invert`", "uno_invert", 290),
        ("a transition", "uno_transition", 1200),
        ("`from_f32`", "uno_float", 1380),
        ("a marquee", "uno_marquee", 3280),
        ("`print_fmt` of an integer", "uno_fmt", 2900),
    ] {
        let work = format!("More flash for {call}");
        table.size(&work, firmware(binary)?.flash() - print, ceiling, "");
    }
    let work = "Flash of a whole radio, with a clock, a temperature and titles";
    table.size(work, firmware("uno_radio")?.flash(), 17_000, "the chip has 32768 B");
    Ok(())
}

fn sizes(table: &mut Table) -> Result {
    let empty = firmware("uno_empty")?;
    let ascii = firmware("uno_ascii")?;
    let default = firmware("uno_default")?;
    let largest = firmware("uno_katakana")?;
    let ram = |elf: &Elf| elf.static_ram() - empty.static_ram();
    let comparison = format!("ASCII font: {} B; default font: {} B", ram(&ascii), ram(&default));
    table.size("Static RAM, with the katakana font", ram(&largest), 114, &comparison);

    let stack = |elf: &Elf| Board::Uno.deepest_stack(elf, 500);
    let comparison = format!("with `print_int` too: {} B", stack(&default)?);
    let work = "Stack for `init` and `print`, with the driver on it";
    table.size(work, stack(&firmware("uno_print")?)?, 265, &comparison);

    let flash = |elf: &Elf| elf.flash() - empty.flash();
    let peer = format!("hcms-29xx: {} B", flash(&firmware("uno_peer")?));
    table.size("Flash for `init`, `print` and `print_int`, ASCII font", flash(&ascii), 6500, &peer);
    table.size("The same, default font", flash(&default), 10_250, "");
    Ok(())
}
