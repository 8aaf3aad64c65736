//! Building for a bare-metal target, with whichever installed Rust can do it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::elf::Elf;
use crate::listing::Listing;
use crate::tools::{AVR_GCC, run, rustup_rustc, try_output};
use crate::{Result, root};

pub const RP2040: &str = "thumbv6m-none-eabi";
pub const STM32F4: &str = "thumbv7em-none-eabihf";
pub const ESP32C3: &str = "riscv32imc-unknown-none-elf";
pub const AVR: &str = "avr-none";

/// The last release before the nightly that the Uno example pins, and the first with its target.
pub const OLDEST_AVR_RUST: &str = "1.87.0";

/// The Uno's test firmware. It is built with the example's own configuration, and so has none.
pub const UNO_FIRMWARE: &str = "xtask/firmware/uno";

/// A Rust installation that can build for one target.
pub struct Toolchain {
    target: &'static str,
    /// The folder of its programs. It is empty for the Rust on `PATH`.
    folder: PathBuf,
    /// Whether it lacks a ready-made `core` for the target, and builds one from source.
    builds_core: bool,
}

impl Toolchain {
    pub fn find(target: &'static str) -> Result<Self> {
        Ok(Self::all(target)?.swap_remove(0))
    }

    /// Every compiler that is checked for `target`. Only AVR can have more than one.
    pub fn all(target: &'static str) -> Result<Vec<Self>> {
        if target == AVR {
            return Self::for_avr();
        }
        let own = Path::new("");
        let prebuilt_core = rustc_path(own, &["target-libdir", "--target", target]);
        if prebuilt_core.is_some_and(|path| path.is_dir()) {
            return Ok(vec![Self { target, folder: own.into(), builds_core: false }]);
        }
        let advice = format!("Rust cannot build for {target}. Run `rustup target add {target}`.");
        Ok(vec![Self::with_source(target, own).ok_or(advice)?])
    }

    /// The folders in `AVR_RUST`, which is a list like `PATH`, or else the Rust that the Uno example
    /// pins.
    fn for_avr() -> Result<Vec<Self>> {
        AVR_GCC.command()?;
        if let Some(folders) = env::var_os("AVR_RUST") {
            let find = |folder: PathBuf| {
                let missing = format!("{} has no Rust with the source of `core`", folder.display());
                Ok(Self::with_source(AVR, &folder).ok_or(missing)?)
            };
            return env::split_paths(&folders).map(find).collect();
        }
        let file = fs::read_to_string(root("examples/uno/rust-toolchain.toml"))?;
        let channel = file.lines().find_map(|line| line.strip_prefix("channel = "));
        let channel = channel.ok_or("the Uno example pins no Rust")?.trim_matches('"');
        let advice = format!("Run `rustup toolchain install {channel} --component rust-src`.");
        let pinned =
            rustup_rustc(channel).and_then(|rustc| Self::with_source(AVR, rustc.parent()?));
        Ok(vec![pinned.ok_or(format!("Rust cannot build for {AVR}. {advice}"))?])
    }

    /// The release [`OLDEST_AVR_RUST`], from the folder that the variable of that name gives, or else
    /// from rustup.
    pub fn oldest_for_avr() -> Result<Self> {
        AVR_GCC.command()?;
        let from_rustup = || Some(rustup_rustc(OLDEST_AVR_RUST)?.parent()?.into());
        let folder = env::var_os("OLDEST_AVR_RUST").map(PathBuf::from).or_else(from_rustup);
        let toolchain = folder.and_then(|folder| Self::with_source(AVR, &folder)).ok_or(format!(
            "Rust {OLDEST_AVR_RUST} is missing. Run `rustup toolchain install {OLDEST_AVR_RUST} \
             --component rust-src`."
        ))?;
        let version = toolchain.version()?;
        if version != OLDEST_AVR_RUST {
            return Err(format!("{} has Rust {version}", toolchain.folder.display()).into());
        }
        Ok(toolchain)
    }

    fn with_source(target: &'static str, folder: &Path) -> Option<Self> {
        let core = rustc_path(folder, &["sysroot"])?.join("lib/rustlib/src/rust/library/core");
        core.is_dir().then(|| Self { target, folder: folder.into(), builds_core: true })
    }

    /// Such as "1.96.0".
    pub fn version(&self) -> Result<String> {
        let line = try_output(Command::new(self.folder.join("rustc")).arg("--version"));
        let version = line.as_ref().and_then(|line| line.split(' ').nth(1));
        Ok(version.ok_or("`rustc --version` failed")?.into())
    }

    /// One folder for all of a compiler's firmware, so that `core` and the HALs are built once.
    fn target_folder(&self) -> Result<PathBuf> {
        Ok(root("target/firmware").join(self.version()?))
    }

    /// Runs a cargo subcommand on the crate in `folder`, in the release profile.
    pub fn cargo(&self, folder: &str, subcommand: &str) -> Result<Command> {
        let mut command = Command::new(self.folder.join("cargo"));
        command.current_dir(root(folder));
        command.args([subcommand, "--locked", "--release", "--target", self.target]);
        if folder == UNO_FIRMWARE {
            command.arg("--config").arg(root("examples/uno/.cargo/config.toml"));
        }
        command.env("CARGO_TARGET_DIR", self.target_folder()?);
        // Nothing here reads debug information, which is slow to make.
        command.env("CARGO_PROFILE_RELEASE_DEBUG", "false");
        if self.builds_core {
            command.arg("-Zbuild-std=core").env("RUSTC_BOOTSTRAP", "1");
        }
        if self.folder != Path::new("") {
            // Cargo finds clippy on `PATH`.
            let path = env::var_os("PATH").unwrap_or_default();
            let path = [self.folder.clone()].into_iter().chain(env::split_paths(&path));
            command.env("PATH", env::join_paths(path)?);
            command.env("RUSTC", self.folder.join("rustc")).env("CARGO", self.folder.join("cargo"));
        }
        Ok(command)
    }

    /// The command that builds `binary` of the crate in `folder`. Arguments added to it go to
    /// rustc, for that binary alone.
    pub fn command(&self, folder: &str, binary: &str) -> Result<Command> {
        let mut command = self.cargo(folder, "rustc")?;
        command.args(["--quiet", "--bin", binary, "--"]);
        Ok(command)
    }

    /// The image that the last build of `binary` made.
    pub fn elf(&self, binary: &str) -> Result<Elf> {
        let path = self.target_folder()?.join(self.target).join("release").join(binary);
        Ok(Elf(path.with_extension(if self.target == AVR { "elf" } else { "" })))
    }

    /// Builds `binary`, with more `arguments` for rustc. An AVR image that is miscompiled fails.
    pub fn build(&self, folder: &str, binary: &str, arguments: &[&str]) -> Result<Elf> {
        run(self.command(folder, binary)?.args(arguments))?;
        let elf = self.elf(binary)?;
        if self.target == AVR {
            Listing::of(&elf)?.check_products()?;
        }
        Ok(elf)
    }
}

/// The path that `rustc --print` gives.
fn rustc_path(folder: &Path, what: &[&str]) -> Option<PathBuf> {
    try_output(Command::new(folder.join("rustc")).arg("--print").args(what)).map(PathBuf::from)
}

pub fn build(folder: &str, target: &'static str, binary: &str) -> Result<Elf> {
    Toolchain::find(target)?.build(folder, binary, &[])
}
