//! A decoder that we did not write reads the simulator's waveform as the datasheet's bytes.

#[path = "../../../tests/driver/support/abcdefgh.rs"]
mod abcdefgh;

use std::fs::File;
use std::path::Path;

use abcdefgh::ABCDEFGH;
use sce578x::sim::{Model, Simulator};
use sce578x::{Driver, Glyph, Link, Sce578x, part::Sce578xPart};
use xtask::tools::{SIGROK, output};

fn assert_decodes(name: &str, sim: &Simulator, mut display: Driver<Sce578xPart, impl Link>) {
    display.init().unwrap();
    for (position, [_, rows @ ..]) in ABCDEFGH.into_iter().enumerate() {
        display.frame_mut().set_glyph(position, Glyph::from_rows(rows)).unwrap();
    }
    display.flush().unwrap();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    sim.write_vcd(File::create(&path).unwrap()).unwrap();

    // One line for each pulse of LOAD.
    let decoded = output(
        SIGROK
            .command()
            .unwrap()
            .args(["-P", "spi:clk=SDCLK:mosi=DATA:cs=LOAD:bitorder=lsb-first"])
            .args(["-A", "spi=mosi-transfer", "-I", "vcd", "-i"])
            .arg(path),
    )
    .unwrap();
    let bytes = [0xC0, 0xE0].iter().chain(ABCDEFGH.as_flattened());
    assert_eq!(decoded, bytes.map(|byte| format!("spi-1: {byte:02X}\n")).collect::<String>());
}

#[test]
fn bit_banged() {
    let sim = Simulator::new(Model::Sce578x);
    let display = Sce578x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), sim.delay());
    assert_decodes("bitbang.vcd", &sim, display);
}

#[test]
fn over_spi() {
    let sim = Simulator::new(Model::Sce578x);
    assert_decodes("spi.vcd", &sim, Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()));
}
