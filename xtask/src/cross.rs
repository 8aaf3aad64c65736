//! Building for a bare-metal target, with whichever installed Rust can do it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::elf::Elf;
use crate::tools::{AVR_GCC, ask, run};
use crate::{Result, root};

pub const RP2040: &str = "thumbv6m-none-eabi";
pub const STM32F4: &str = "thumbv7em-none-eabihf";
pub const ESP32C3: &str = "riscv32imc-unknown-none-elf";
pub const AVR: &str = "avr-none";

/// Where a Linux distribution keeps its Rust. It serves on machines that cannot download targets.
const SYSTEM_RUST: &str = "/usr/bin";

/// A Rust installation that can build for one target.
pub struct Toolchain {
    target: &'static str,
    /// The folder of its programs. It is empty for the Rust on `PATH`.
    folder: &'static Path,
    /// Whether it lacks a ready-made `core` for the target, and builds one from source.
    builds_core: bool,
}

impl Toolchain {
    pub fn find(target: &'static str) -> Result<Self> {
        if target == AVR {
            AVR_GCC.command()?;
        }
        let own = Path::new("");
        if print(own, &["target-libdir", "--target", target]).is_some_and(|path| path.is_dir()) {
            return Ok(Self { target, folder: own, builds_core: false });
        }
        let has_source = |folder: &&Path| {
            let sysroot = print(folder, &["sysroot"]);
            sysroot.is_some_and(|path| path.join("lib/rustlib/src/rust/library/core").is_dir())
        };
        let folder =
            [own, Path::new(SYSTEM_RUST)].into_iter().find(has_source).ok_or_else(|| {
                let add = if target == AVR {
                    "component add rust-src"
                } else {
                    &format!("target add {target}")
                };
                format!("Rust cannot build for {target}. Run `rustup {add}`.")
            })?;
        Ok(Self { target, folder, builds_core: true })
    }

    pub fn version(&self) -> Result<String> {
        Ok(ask(Command::new(self.folder.join("rustc")).arg("--version")).ok_or("rustc failed")?)
    }

    /// Runs a cargo subcommand on the crate in `folder`, in the release profile.
    pub fn cargo(&self, folder: &str, subcommand: &str) -> Result<Command> {
        // Clippy is called directly, because cargo would look in rustup's folder first.
        let program = if subcommand == "clippy" { "cargo-clippy" } else { "cargo" };
        let mut command = Command::new(self.folder.join(program));
        command.current_dir(root(folder));
        command.args([subcommand, "--locked", "--release", "--target", self.target]);
        // One folder for all the firmware, so that `core` and the HALs are built once.
        command.env("CARGO_TARGET_DIR", root("target/firmware"));
        // Nothing here reads debug information, which is slow to make.
        command.env("CARGO_PROFILE_RELEASE_DEBUG", "false");
        if self.builds_core {
            command.arg("-Zbuild-std=core").env("RUSTC_BOOTSTRAP", "1");
        }
        if self.folder == Path::new(SYSTEM_RUST) {
            // Debian has no rust-lld, so rustup's serves.
            let linker = print(Path::new(""), &["target-libdir"]).map(|path| path.join("../bin"));
            let path = env::var_os("PATH").unwrap_or_default();
            let path =
                [SYSTEM_RUST.into()].into_iter().chain(env::split_paths(&path)).chain(linker);
            command.env("PATH", env::join_paths(path)?);
            command.env("RUSTC", self.folder.join("rustc")).env("CARGO", self.folder.join("cargo"));
        }
        Ok(command)
    }
}

/// What `rustc --print` says.
fn print(folder: &Path, what: &[&str]) -> Option<PathBuf> {
    ask(Command::new(folder.join("rustc")).arg("--print").args(what)).map(PathBuf::from)
}

/// The command that builds `binary` of the crate in `folder`, and where the result will be.
/// Arguments added to it go to rustc, for that binary alone.
pub fn command(folder: &str, target: &'static str, binary: &str) -> Result<(Command, Elf)> {
    let mut command = Toolchain::find(target)?.cargo(folder, "rustc")?;
    command.args(["--quiet", "--bin", binary, "--"]);
    let path = root("target/firmware").join(target).join("release").join(binary);
    Ok((command, Elf(path.with_extension(if target == AVR { "elf" } else { "" }))))
}

pub fn build(folder: &str, target: &'static str, binary: &str) -> Result<Elf> {
    let (mut command, elf) = command(folder, target, binary)?;
    run(&mut command).map(|()| elf)
}
