//! Programs that are written once must send the same bytes from a microcontroller as from the host.
//! That catches a compiler's faults as well as ours.

use std::fs;

use sce578x::sim::{Model, Simulator};
use xtask::cross::{AVR, RP2040, Toolchain, build};
use xtask::emulate::{Board, Edge, replay};
use xtask::listing::Listing;
use xtask::tools::{host_cargo, output, run};
use xtask::{Result, root};

const SCREENS: &str = "xtask/firmware/screens";
const LONGEST_RUN_MS: u32 = 30_000;

#[derive(Clone, Copy)]
struct Program {
    name: &'static str,
    model: Model,
    modules: usize,
    /// What it shows in the end, unless that is not text.
    text: Option<&'static str>,
}

const fn draws(name: &'static str, model: Model) -> Program {
    Program { name, model, modules: 1, text: None }
}

const fn shows(name: &'static str, model: Model, text: &'static str) -> Program {
    Program { text: Some(text), ..draws(name, model) }
}

const HELLO: Program = shows("hello", Model::Sce578x, "Hello   ");
const RANDOM_CALLS: Program = Program { modules: 2, ..draws("random_calls", Model::Sce574x) };
const PROGRAMS: [Program; 22] = [
    HELLO,
    RANDOM_CALLS,
    Program { modules: 2, ..draws("cascade", Model::Sce574x) },
    Program { modules: 2, ..draws("transitions", Model::Sce574x) },
    Program { modules: 2, ..draws("variables", Model::Scdv554x) },
    Program { modules: 3, ..shows("async_pins", Model::Sce574x, "Async on pin") },
    Program { modules: 3, ..shows("async_shared_bus", Model::Sce574x, "Async shared") },
    Program { modules: 3, ..shows("async_spi", Model::Sce574x, "Async on SPI") },
    Program { modules: 3, ..shows("shared_bus", Model::Sce574x, "A shared bus") },
    Program { modules: 3, ..shows("spi_cascade", Model::Sce574x, "Three on SPI") },
    shows("clock", Model::Sce578x, "  9:05  "),
    shows("field", Model::Sce578x, "  Hello "),
    shows("formatted", Model::Sce578x, " 1.2V3A "),
    shows("integer", Model::Sce578x, "1234    "),
    shows("marquee", Model::Sce578x, "auroom 2"),
    draws("own_font", Model::Sce574x),
    draws("pixels", Model::Sce578x),
    shows("polled", Model::Scd5510x, "  -40' deg"),
    shows("readme", Model::Sce578x, "↑ 21.5°C"),
    draws("rotated", Model::Scdq554x),
    shows("temperature", Model::Scd558x, " 21.5°C "),
    shows("vertical_wipe", Model::Scdv554x, "1300"),
];

impl Program {
    /// The bytes that each module gets. They must break no rule, and show the program's text.
    fn bytes(self, edges: &[Edge]) -> Result<Vec<Vec<u8>>> {
        let sim = Simulator::cascade(self.model, self.modules);
        replay(&sim, edges)?;
        if let Some(text) = self.text.filter(|&text| text != sim.text()) {
            return Err(format!("it shows {:?} and not {text:?}", sim.text()).into());
        }
        Ok((0..self.modules).map(|module| sim.take_bytes(module)).collect())
    }

    fn on_the_host(self) -> Vec<Vec<u8>> {
        let printed = output(host_cargo(SCREENS, "run --quiet --locked --bin").arg(self.name));
        let bytes = self.bytes(&Board::Uno.edges(&printed.unwrap()).unwrap()).unwrap();
        assert!(bytes.iter().all(|bytes| bytes.len() > 10), "{} draws something", self.name);
        bytes
    }

    fn compare(self, edges: &[Edge], expected: &[Vec<u8>]) -> Result {
        for (sent, expected) in self.bytes(edges)?.iter().zip(expected) {
            let same = sent.iter().zip(expected).take_while(|(a, b)| a == b).count();
            let [sent, expected] = [sent, expected].map(|all| &all[same..all.len().min(same + 12)]);
            if sent != expected {
                return Err(format!("from byte {same}, {sent:02X?} is not {expected:02X?}").into());
            }
        }
        Ok(())
    }

    /// What is wrong with the image that `rust` last built.
    fn faults(self, rust: &Toolchain, level: &str, expected: &[Vec<u8>]) -> Result<Vec<String>> {
        let elf = rust.elf(self.name)?;
        let listing = Listing::of(&elf)?;
        let edges = Board::Uno.emulate(&elf, LONGEST_RUN_MS)?;
        let errors = [self.compare(&edges, expected), listing.check_products()];
        let mut faults: Vec<_> =
            errors.iter().flat_map(|it| it.as_ref().err()).map(|it| it.to_string()).collect();
        if elf.symbols().iter().any(|(name, _)| name == "memcmp") {
            faults.push("it links `memcmp`, which is faulty in Rust 1.88".into());
        }
        if level == "s" && self.name != RANDOM_CALLS.name {
            let exposed = listing.exposed_functions().into_iter();
            faults.extend(exposed.map(|name| format!("{name} multiplies in a large stack frame")));
        }
        Ok(faults)
    }
}

#[test]
fn every_program_is_listed() {
    assert_eq!(fs::read_dir(root(SCREENS).join("src/bin")).unwrap().count(), PROGRAMS.len());
}

#[test]
fn the_host_starts_hello_with_the_datasheets_bytes() {
    let clear_and_h = [0xC0, 0xE0, 0xA0, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0xA1];
    assert_eq!(HELLO.on_the_host()[0][..11], clear_and_h);
}

#[test]
fn an_uno_sends_what_the_host_sends() {
    let expected = PROGRAMS.map(Program::on_the_host);
    let mut faults = Vec::new();
    for (n, rust) in Toolchain::all(AVR).unwrap().iter().enumerate() {
        // Each level builds `core` again, so only the first compiler tries the others.
        for level in if n == 0 { &["s", "z", "3"][..] } else { &["s"] } {
            let mut build = rust.cargo(SCREENS, "build").unwrap();
            run(build.arg("--quiet").env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level)).unwrap();
            for (program, expected) in PROGRAMS.iter().zip(&expected) {
                let case = format!("{}, Rust {} at {level}", program.name, rust.version().unwrap());
                let found = program.faults(rust, level, expected).unwrap();
                faults.extend(found.iter().map(|fault| format!("{case}: {fault}")));
            }
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_pico_sends_what_the_host_sends() {
    let elf = build("xtask/firmware/rp2040", RP2040, RANDOM_CALLS.name).unwrap();
    let edges = Board::Pico.emulate(&elf, LONGEST_RUN_MS).unwrap();
    RANDOM_CALLS.compare(&edges, &RANDOM_CALLS.on_the_host()).unwrap();
}
