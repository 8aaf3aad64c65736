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
    ["on::<Sce578xPart>().set_lamp_test(true)", "Sce578x", "Scd558x", "has no lamp test"],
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
];

const PRELUDE: &str = "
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
         dependencies.sce578x = {{ path = {:?}, features = ['sim'] }}",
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
