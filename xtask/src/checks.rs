//! The checks. Each one runs alone.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use xtask::cross::{AVR, ESP32C3, RP2040, STM32F4, Toolchain, UNO_FIRMWARE};
use xtask::tools::{self, cargo, host_cargo, output, run, try_output};
use xtask::{Result, root};

const FEATURES: [&str; 5] = ["async", "defmt", "graphics", "sim", "ufmt"];
const OLDEST_RUST: &str = "1.85";

const HOST_CRATES: [&str; 5] = [".", "examples/linux", "replay", "xtask", "xtask/firmware/screens"];
const FIRMWARE: [(&str, &str); 11] = [
    ("examples/rp2040", RP2040),
    ("examples/rp2040-embassy", RP2040),
    ("examples/stm32f4", STM32F4),
    ("examples/uno", AVR),
    ("examples/esp32c3", ESP32C3),
    ("xtask/firmware/attiny", AVR),
    ("xtask/firmware/bare", RP2040),
    ("xtask/firmware/embassy", RP2040),
    ("xtask/firmware/rp2040", RP2040),
    ("xtask/firmware/screens", AVR),
    (UNO_FIRMWARE, AVR),
];

pub fn lint() -> Result {
    for (tool, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if try_output(cargo(".", tool).arg("--version")).is_none() {
            let advice = format!("Run `rustup component add {component}`.");
            return Err(format!("{component} is missing. {advice}").into());
        }
    }
    for folder in HOST_CRATES.into_iter().chain(FIRMWARE.map(|(folder, _)| folder)) {
        run(&mut cargo(folder, "fmt --check"))?;
    }
    for folder in HOST_CRATES {
        run(&mut host_cargo(
            folder,
            "clippy --locked --all-targets --all-features -- -D warnings",
        ))?;
    }
    for feature in [""].into_iter().chain(FEATURES) {
        let mut check = cargo(".", "check --locked --lib --target-dir target/alone --features");
        run(check.arg(feature).env("RUSTFLAGS", "-D warnings"))?;
    }
    for doc in ["doc --locked --no-deps", "doc --locked --no-deps --all-features"] {
        run(cargo(".", doc).env("RUSTDOCFLAGS", "-D warnings"))?;
    }
    run(&mut host_cargo("xtask", "test --locked --test links"))
}

pub fn test() -> Result {
    run(&mut cargo(".", "run --example simulate -- Hello"))?;
    run(&mut cargo(".", "test"))
}

/// One at a time, because the other lane needs a CPU too.
pub fn search() -> Result {
    let options = ["--ignored", "--nocapture", "--test-threads=1"];
    run(cargo(".", "test --locked --release --lib driver::search --").args(options))
}

pub fn messages() -> Result {
    run(&mut host_cargo("xtask", "test --locked --lib --test compile_errors"))
}

pub fn replay() -> Result {
    run(&mut host_cargo("replay", "test --locked"))
}

pub fn linux() -> Result {
    run(&mut host_cargo("examples/linux", "test --locked"))
}

/// The package has no dependency on itself to turn features on, so this names them.
pub fn package() -> Result {
    run(&mut cargo(".", "package --locked --allow-dirty --no-verify --target-dir target"))?;
    let id = output(&mut cargo(".", "pkgid"))?;
    let version = id.trim().rsplit(['#', '@']).next().unwrap_or_default();
    let archive = root(&format!("target/package/sce578x-{version}.crate"));

    let unpacked = root("target/unpacked");
    if unpacked.exists() {
        fs::remove_dir_all(&unpacked)?;
    }
    fs::create_dir_all(&unpacked)?;
    // With -m the files get today's date, so that cargo does not take an older build for theirs.
    let mut tar = tools::TAR.command()?;
    run(tar.arg("-xzmf").arg(archive).args(["--strip-components", "1", "-C"]).arg(&unpacked))?;
    if unpacked.join("examples/replay.rs").exists() {
        return Err("the package has examples/replay.rs, which cannot run without replay/".into());
    }
    for check in ["check --all-targets", "check --all-targets --all-features"] {
        run(cargo("target/unpacked", check).env("CARGO_TARGET_DIR", root("target")))?;
    }
    Ok(())
}

/// `OLDEST_RUSTC` names a compiler of that version, for a machine on which rustup cannot get one.
pub fn msrv() -> Result {
    let rustc = env::var_os("OLDEST_RUSTC").map(PathBuf::from);
    let rustc = rustc.or_else(|| tools::rustup_rustc(OLDEST_RUST)).ok_or(format!(
        "Rust {OLDEST_RUST} is missing. Run `rustup toolchain install {OLDEST_RUST}`."
    ))?;
    let version = output(Command::new(&rustc).arg("--version"))?;
    if !version.starts_with(&format!("rustc {OLDEST_RUST}.")) {
        return Err(format!("{} is {version}", rustc.display()).into());
    }
    let check = "check --locked --all-targets --all-features --target-dir target/oldest";
    run(cargo(".", check).env("RUSTC", &rustc))?;
    run(cargo(".", check).args(["--manifest-path", "replay/Cargo.toml"]).env("RUSTC", rustc))?;
    // Rust 1.88 has functions that the Uno example's nightly lacks, so a build with it proves too little.
    run(&mut Toolchain::oldest_for_avr()?.cargo("examples/uno", "build")?)?;
    run(&mut host_cargo("xtask", "test --locked --test rust_versions"))
}

pub fn cross() -> Result {
    for (folder, target) in FIRMWARE {
        run(Toolchain::find(target)?.cargo(folder, "clippy")?.args(["--", "-D", "warnings"]))?;
    }
    run(&mut Toolchain::find(ESP32C3)?.cargo("examples/esp32c3", "build")?)?;
    // The library's own code for AVR, with the features that the Uno example leaves off.
    let mut avr = Toolchain::find(AVR)?.cargo(".", "clippy")?;
    avr.args(["--features", "async,graphics,ufmt", "--", "-D", "warnings"]);
    run(avr.env("RUSTFLAGS", "-Ctarget-cpu=atmega328p"))
}

pub fn emulated() -> Result {
    // Ask for everything first, so that a missing tool is not found only after a long build.
    for tool in [tools::NODE, tools::NPM, tools::QEMU, tools::SIGROK] {
        tool.command()?;
    }
    for target in [RP2040, STM32F4, AVR] {
        Toolchain::find(target)?;
    }
    run(&mut host_cargo("xtask", "test --locked --test emulated"))
}
