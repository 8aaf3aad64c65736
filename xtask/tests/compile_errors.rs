//! Mistakes that must not compile, and what the compiler then says.
//!
//! A `compile_fail` doctest passes on any error. This looks for words of our own, or else for a name
//! or an error code, so it does not depend on how a compiler phrases the rest.

use std::fs;
use std::path::Path;

use xtask::root;
use xtask::tools::cargo;

/// Each is a line with a mistake, a piece of it, what that piece should be, and the message.
const MISTAKES: &[[&str; 4]] = &[
    [
        "on::<Sce578xPart>().set_lamp_test(true)",
        "Sce578x",
        "Scd558x",
        "has no lamp test. To light every LED, flush after `frame_mut().fill(true)`",
    ],
    [
        "on::<Scd558xPart>().set_prescaler(Prescaler::Div1)",
        "Scd558x",
        "Sce578x",
        "has no prescaler",
    ],
    [
        "on::<Sda5708Part>().set_prescaler(Prescaler::Div1)",
        "Sda5708",
        "Sce574x",
        "has no prescaler",
    ],
    [
        "on::<Scd558xPart>().set_peak_current(PeakCurrent::Full)",
        "Scd558x",
        "Sda5708",
        "has no choice of peak current",
    ],
    ["on::<Sda5708Part>().power_down()", "Sda5708", "Sce578x", "has no power down"],
    ["on::<Sda5708Part>().wake()", "Sda5708", "Sce578x", "has no power down"],
    ["on::<Scdq554xPart>().reset()", "Scdq", "Scdv", "has no RESET pin"],
    ["on::<Scdq554xPart>().with_reset(NoReset)", "Scdq", "Scdv", "has no RESET pin"],
    ["on::<Sce578xPart>().with_rotation(Rotation::DEG_90)", "DEG_90", "DEG_180", "Glyph<5>"],
    ["Frame::<Sce578xPart, 17>::new()", "17", "16", "a cascade has 1 to 16 modules"],
    ["Glyph::from_rows([0; 6])", "6", "7", "a glyph has 5 or 7 rows"],
    [r#"Glyph::from_art([b"1234"; 5])"#, "1234", "12345", "E0308"],
    [r#"Glyph::<7>::from_art([b"12345"; 5])"#, "; 5", "; 7", "E0308"],
    ["<Font>::from_columns('a', &[0; 9])", "9", "10", "five bytes for each character"],
    ["Glyph::<7>::columns_from_rows::<15, 10>(&[0; 15], 0)", "15", "14", "one byte for each row"],
    ["Glyph::<5>::columns_from_rows::<10, 14>(&[0; 10], 0)", "14", "10", "five bytes for each"],
    ["Frame::<Sce578xPart>::new().clear(Off)", "Off", "", "E0061"],
];

const PRELUDE: &str = "
    use embedded_graphics_core::{draw_target::DrawTarget, pixelcolor::BinaryColor::Off};
    use sce578x::{part::*, sim::*, *};
    fn on<P: Part>() -> Driver<P, Wires<Spi, Pin, NoReset, Delay>> {
        let sim = Simulator::new(Model::Sce578x);
        Driver::new_spi(sim.spi_bus(), sim.load(), sim.delay())
    }";

/// Builds a program of one expression. Returns the compiler's messages if that fails.
fn errors(expression: &str) -> Option<String> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistake");
    let manifest = format!(
        "package = {{ name = 'mistake', edition = '2024' }}\nworkspace = {{}}\n\
         dependencies.embedded-graphics-core = '0.4'\n\
         dependencies.sce578x = {{ path = {:?}, features = ['graphics', 'sim'] }}",
        root(".")
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let program = format!("{PRELUDE}\nfn main() {{ let _ = {expression}; }}");
    fs::write(folder.join("src/main.rs"), program).unwrap();

    // The short format quotes no source, in which the words might stand by chance.
    let mut build = cargo(".", "build --quiet --message-format short --target-dir target");
    let output = build.current_dir(folder).output().unwrap();
    (!output.status.success()).then(|| String::from_utf8_lossy(&output.stderr).into())
}

#[test]
fn each_mistake_gets_its_message_and_compiles_once_corrected() {
    for [mistake, wrong, right, message] in MISTAKES {
        let said = errors(mistake).unwrap_or_default();
        assert!(said.contains(message), "`{mistake}` gave:\n{said}");
        assert_eq!(errors(&mistake.replace(wrong, right)), None);
    }
}

/// Whether a workspace's firmware gets the `sim` feature that only its tests ask for.
fn firmware_gets_sim(resolver_line: &str) -> bool {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("workspace");
    let manifest = format!(
        "package = {{ name = 'firmware', edition = '2024' }}\n\
         dependencies.sce578x.path = {0:?}\n\
         dev-dependencies.sce578x = {{ path = {0:?}, features = ['sim'] }}",
        root(".")
    );
    fs::create_dir_all(folder.join("firmware/src")).unwrap();
    let workspace = format!("[workspace]\nmembers = ['firmware']\n{resolver_line}");
    fs::write(folder.join("Cargo.toml"), workspace).unwrap();
    fs::copy(root("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("firmware/Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("firmware/src/lib.rs"), "pub use sce578x::sim;").unwrap();

    let mut check = cargo(".", "check --quiet --message-format short --target-dir target");
    let output = check.current_dir(folder).output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() || said.contains("E0432"), "{said}");
    output.status.success()
}

#[test]
fn only_a_newer_resolver_keeps_the_simulator_out_of_firmware() {
    assert_eq!(["", "resolver = '2'"].map(firmware_gets_sim), [true, false]);
}
