//! The figures for the RP2040.

use sce578x::sim::{Model, Simulator};
use sce578x::{Glyph, Sce578x};
use xtask::Result;
use xtask::cross::{RP2040, build};
use xtask::emulate::Board;

use super::{Span, Table, measure, scrolling, slowest_us, timed_work};

const FIRMWARE: &str = "xtask/firmware/rp2040";

/// Runs `binary`, which must time `SPANS` pieces of work.
fn spans<const SPANS: usize>(binary: &str, modules: usize) -> Result<[Span; SPANS]> {
    let spans = measure(Board::Pico, &build(FIRMWARE, RP2040, binary)?, modules)?;
    Ok(spans.try_into().map_err(|_| format!("{binary} did not run to its end"))?)
}

/// The same, for firmware that has a RESET pin, on a board that does not tie that high.
fn spans_with_reset<const SPANS: usize>(folder: &str, binary: &str) -> Result<[Span; SPANS]> {
    let edges = Board::Pico.emulate(&build(folder, RP2040, binary)?, 500)?;
    let spans = timed_work(Board::Pico, &edges, 1)?;
    Ok(spans.try_into().map_err(|_| format!("{binary} did not run to its end"))?)
}

fn flash(binary: &str) -> Result<usize> {
    Ok(build(FIRMWARE, RP2040, binary)?.flash())
}

pub fn rows(table: &mut Table) -> Result {
    one_module(table)?;
    async_links(table)?;
    cascades(table)?;
    let firmware = build(FIRMWARE, RP2040, "time_scrolling")?;
    let steps = scrolling::measure(Board::Pico, &firmware)?.missing;
    table.time(&format!("A marquee's step, {:?}", steps.title), steps.later_us, 175.0, "");
    table.time("The first step of that text", steps.first_us, 310.0, "");
    sizes(table)
}

fn one_module(table: &mut Table) -> Result {
    let [spi, unchanged, spi_by_hand] = spans("time_spi", 1)?;
    let [pins, pins_by_hand] = spans("time_bitbang", 1)?;
    let [pio, pio_by_hand] = spans_with_reset(FIRMWARE, "time_pio")?;
    for span in [spi, spi_by_hand, pins, pins_by_hand, pio, pio_by_hand] {
        assert_eq!(span.bytes, 64, "a full frame went out");
    }
    assert_eq!(unchanged.bytes, 0, "unchanged text sends nothing");

    let by_hand = |us: f64| format!("hand-written loop: {us:.1} µs");
    table.time("`flush` of a full frame, SPI", spi.call_us, 262.0, &by_hand(spi_by_hand.call_us));
    table.time("The same, on pins", pins.call_us, 330.0, &by_hand(pins_by_hand.call_us));
    table.time("The same, PIO", pio.call_us, 192.0, &by_hand(pio_by_hand.call_us));
    table.time(
        "The same, PIO, time on the wire only",
        pio.wire_us,
        148.0,
        &by_hand(pio_by_hand.wire_us),
    );
    table.time("`print` of unchanged text", unchanged.call_us, 25.6, "");
    let (sent, minimum) = clock_hour();
    let comparison = format!("fewest possible: {minimum} B; full frames: {} B", 3600 * 64);
    table.size("Bytes sent in an hour of an HH:MM:SS clock", sent, minimum, &comparison);
    Ok(())
}

fn async_links(table: &mut Table) -> Result {
    for (work, binary, ceiling) in [
        ("CPU time of an async `flush` of a full frame, SPI", "time_async_spi", 425.0),
        ("The same, PIO fed by DMA", "time_dma", 110.0),
    ] {
        let [span] = spans_with_reset("xtask/firmware/embassy", binary)?;
        assert_eq!(span.bytes, 64, "a full frame went out");
        let Span { call_us, wire_us, .. } = span;
        let comparison = format!("whole call: {call_us:.1} µs; on the wire: {wire_us:.1} µs");
        table.time(work, span.busy_us, ceiling, &comparison);
    }
    Ok(())
}

fn cascades(table: &mut Table) -> Result {
    let spans: [Span; 9] = spans("time_cascade", 16)?;
    let lone_us = spans[0].call_us;
    let mut idle_us = 0.0_f64;
    for (modules, spans) in [1, 10, 16].into_iter().zip(spans.chunks(3)) {
        let full = spans[0];
        assert_eq!(full.bytes, 64 * modules, "a full frame went out");
        idle_us = idle_us.max(slowest_us(&spans[1..]));
        // Growth is linear if no module costs more than a lone one, give or take 5 %.
        if modules > 1 {
            let work = format!("`flush` of {modules} full modules, SPI");
            let comparison = format!("one module on the same pins: {lone_us:.1} µs");
            table.time(&work, full.call_us, lone_us * modules as f64 * 1.05, &comparison);
        }
    }
    table.time("`flush` or `poll_flush` with nothing drawn, 1 to 16 modules", idle_us, 1.4, "");
    Ok(())
}

fn sizes(table: &mut Table) -> Result {
    let empty = flash("size_empty")?;
    let ascii = flash("size_ascii")?;
    let peer = format!("hcms-29xx: {} B", flash("size_peer")? - empty);
    table.size("Flash for `init` and `print` on pins, ASCII font", ascii - empty, 3720, &peer);
    let default = flash("size_default")?;
    table.size("The same, default font", default - empty, 6350, "");
    for (kind, binary, ceiling) in
        [("a padded fixed-point `i32`", "size_fixed", 410), ("an `f32`", "size_float", 620)]
    {
        let comparison = format!("`print_fmt`: {} B", flash(&format!("{binary}_fmt"))? - default);
        table.size(
            &format!("More flash to `print_number` {kind}"),
            flash(binary)? - default,
            ceiling,
            &comparison,
        );
    }

    let symbols = build("xtask/firmware/bare", RP2040, "print")?.symbols();
    let ram = |modules: usize| {
        let name = format!("DRIVER_OF_{modules}");
        let symbol = symbols.iter().find(|(symbol, _)| *symbol == name);
        let (_, size) = symbol.expect("a symbol of the driver's size");
        *size as usize
    };
    table.size("RAM, without pins, bus and delay", ram(1), 180, "");
    for (modules, ceiling) in [(10, 1000), (16, 1540)] {
        table.size(&format!("The same, {modules} modules"), ram(modules), ceiling, "");
    }
    Ok(())
}

/// The bytes for an hour of a clock, and the fewest that could update the same pictures.
fn clock_hour() -> (usize, usize) {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("11:59:59").unwrap();
    sim.take_bytes(0);
    let mut minimum = 0;
    for second in 0..3600 {
        let before = display.frame().clone();
        display.print(&format!("12:{:02}:{:02}", second / 60, second % 60)).unwrap();
        for position in 0..8 {
            let [old, new] = [&before, display.frame()]
                .map(|frame| frame.glyph(position).as_ref().map(Glyph::rows).unwrap());
            // An address, and the rows down to the last that differs.
            minimum += (0..7).rfind(|&row| old[row] != new[row]).map_or(0, |row| row + 2);
        }
    }
    assert_eq!(sim.violations(), []);
    (sim.take_bytes(0).len(), minimum)
}
