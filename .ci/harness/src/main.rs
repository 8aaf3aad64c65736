//! The benchmark. Prints the table in docs/performance.md, and fails if a ceiling is broken.

use std::process::ExitCode;

use sce578x::sim::{Line, Model, Simulator};
use sce578x::{Glyph, Sce578x};
use sce578x_harness::build::{Elf, RP2040, build};
use sce578x_harness::rp2040::{Edge, duration_ns, emulate, replay, spans};

fn firmware(binary: &str) -> Elf {
    build(".ci/firmware", RP2040, binary)
}

/// One timed piece of work.
struct Span {
    call_us: f64,
    /// From the first fall of LOAD to its last rise.
    wire_us: f64,
    bytes: usize,
}

/// Runs `binary`, which must time `SPANS` pieces of work and break no rule.
fn measure<const SPANS: usize>(binary: &str, modules: usize) -> [Span; SPANS] {
    let edges = emulate(&firmware(binary), 100);
    replay(&Simulator::cascade(Model::Sce578x, modules), &edges);
    let spans = spans(&edges);
    assert_eq!(spans.len(), SPANS, "{binary} ran to its end");
    std::array::from_fn(|n| {
        let edges = &edges[spans[n].clone()];
        let is_load = |edge: &&Edge| matches!(edge.line(), Some(Line::Load(_)));
        let loads: Vec<Edge> = edges.iter().filter(is_load).copied().collect();
        Span {
            call_us: duration_ns(edges) as f64 / 1e3,
            wire_us: duration_ns(&loads) as f64 / 1e3,
            bytes: loads.len() / 2,
        }
    })
}

/// The bytes for an hour of a clock, and the fewest that could update the same pictures.
fn clock_hour() -> (usize, usize) {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("11:59:59").unwrap();
    sim.take_bytes(0);
    let mut least = 0;
    for second in 0..3600 {
        let before = display.frame().clone();
        display.print(&format!("12:{:02}:{:02}", second / 60, second % 60)).unwrap();
        for position in 0..8 {
            let [old, new] = [&before, display.frame()]
                .map(|frame| frame.glyph(position).as_ref().map(Glyph::rows).unwrap());
            // An address, and the rows down to the last that differs.
            least += (0..7).rfind(|&row| old[row] != new[row]).map_or(0, |row| row + 2);
        }
    }
    assert_eq!(sim.violations(), []);
    (sim.take_bytes(0).len(), least)
}

#[derive(Default)]
struct Table {
    broken: bool,
}

impl Table {
    fn row(&mut self, work: &str, unit: &str, value: f64, ceiling: f64, aim: &str, beside: &str) {
        let decimals = usize::from(unit == "µs");
        let verdict = if value <= ceiling { "" } else { " OVER" };
        self.broken |= value > ceiling;
        println!(
            "| {work} | {value:.decimals$} {unit}{verdict} | {ceiling:.0} {unit} | {aim} | {beside} |"
        );
    }
}

fn main() -> ExitCode {
    let [spi, unchanged, spi_by_hand] = measure("time_spi", 1);
    let [pins, pins_by_hand] = measure("time_bitbang", 1);
    let [pio, pio_by_hand] = measure("time_pio", 1);
    let cascades: [Span; 3] = measure("time_cascade", 16);
    for span in [&spi, &spi_by_hand, &pins, &pins_by_hand, &pio, &pio_by_hand] {
        assert_eq!(span.bytes, 64, "a full frame went out");
    }
    let (clock, least) = clock_hour();
    let empty = firmware("size_empty").flash();
    let [ascii, default, peer] = ["size_ascii", "size_default", "size_peer"]
        .map(|binary| f64::from(firmware(binary).flash() - empty));
    let symbols = build(".ci/bare", RP2040, "print").symbols();
    let ram = |modules: usize| {
        let name = format!("DRIVER_OF_{modules}");
        symbols.iter().find(|symbol| symbol.0 == name).expect("a symbol of the driver's size").1
    };

    let by_hand = |us: f64| format!("hand-written loop: {us:.1} µs");
    let mut table = Table::default();
    println!("| Work | Measured | Ceiling | Aim | Beside it |\n|---|---|---|---|---|");
    let flush = "`flush` of a full SCE578x frame, SPI";
    table.row(flush, "µs", spi.call_us, 211.0, "176 µs", &by_hand(spi_by_hand.call_us));
    table.row(
        "The same, bit-banged",
        "µs",
        pins.call_us,
        282.0,
        "197 µs",
        &by_hand(pins_by_hand.call_us),
    );
    table.row(
        "The same, PIO, on the wire",
        "µs",
        pio.wire_us,
        148.0,
        "141 µs",
        &by_hand(pio_by_hand.wire_us),
    );
    let took = format!("takes {:.1} µs", unchanged.call_us);
    table.row("`print` of unchanged text", "B", unchanged.bytes as f64, 0.0, "15 µs", &took);
    let repaints = 3600 * 64;
    let (aim, beside) = (format!("{least} B, the least"), format!("full repaints: {repaints} B"));
    table.row(
        "An hour of an HH:MM:SS clock",
        "B",
        clock as f64,
        f64::from(repaints / 7),
        &aim,
        &beside,
    );
    let flash = "Flash for bit-banged `init` and `print`, `ASCII_5X7`";
    table.row(flash, "B", ascii, 2048.0, "1424 B", &format!("hcms-29xx: {peer} B"));
    table.row("The same, default font", "B", default, 4096.0, "3072 B", "");
    table.row("RAM, beside pins, bus and delay", "B", ram(1) as f64, 144.0, "", "");

    println!("\n| Modules | Full `flush`, SPI | Per module | RAM |\n|---|---|---|---|");
    for (modules, span) in [1, 10, 16].into_iter().zip(&cascades) {
        assert_eq!(span.bytes, 64 * modules, "a full frame went out");
        let each = span.call_us / modules as f64;
        println!("| {modules} | {:.1} µs | {each:.1} µs | {} B |", span.call_us, ram(modules));
        // Growth is linear if no module costs more than a lone one, give or take 5 %.
        table.broken |= each > cascades[0].call_us * 1.05 || ram(modules) > ram(1) * modules as u64;
    }
    if table.broken {
        eprintln!("error: a figure is over its ceiling");
    }
    ExitCode::from(u8::from(table.broken))
}
