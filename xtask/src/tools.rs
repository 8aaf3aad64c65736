//! Running other programs. The xtask installs none of them, and says how to get one that is missing.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::{Result, root};

/// A program that does not come with Rust.
pub struct Tool {
    program: &'static str,
    packages: &'static str,
}

pub const AVR_GCC: Tool = Tool { program: "avr-gcc", packages: "gcc-avr avr-libc" };
pub const AVR_OBJDUMP: Tool = Tool { program: "avr-objdump", packages: "binutils-avr" };
pub const NODE: Tool = Tool { program: "node", packages: "nodejs" };
pub const NPM: Tool = Tool { program: "npm", packages: "npm" };
pub const QEMU: Tool = Tool { program: "qemu-system-arm", packages: "qemu-system-arm" };
pub const SIGROK: Tool = Tool { program: "sigrok-cli", packages: "sigrok-cli" };
pub const TAR: Tool = Tool { program: "tar", packages: "tar" };

impl Tool {
    /// A command that runs the tool, if it is installed.
    pub fn command(&self) -> Result<Command> {
        let Self { program, packages } = self;
        match try_output(Command::new(program).arg("--version")) {
            Some(_) => Ok(Command::new(program)),
            None => Err(format!(
                "`{program}` is missing. Install it with your system's package manager. On Debian \
                 or Ubuntu, run `sudo apt-get install {packages}`."
            )
            .into()),
        }
    }
}

/// The contributor's own cargo, in a folder of the checkout. Spaces separate the `arguments`.
pub fn cargo(folder: &str, arguments: &str) -> Command {
    let mut command = Command::new("cargo");
    command.current_dir(root(folder)).args(arguments.split_whitespace());
    command
}

/// Cargo for one of the host crates. Those beside the library share a target folder.
pub fn host_cargo(folder: &str, arguments: &str) -> Command {
    let mut command = cargo(folder, arguments);
    if folder != "." {
        command.env("CARGO_TARGET_DIR", root("target/xtask"));
    }
    command
}

/// The compiler of one of rustup's toolchains, if that is installed.
pub fn rustup_rustc(toolchain: &str) -> Option<PathBuf> {
    let mut which = Command::new("rustup");
    which.args(["which", "--toolchain", toolchain, "rustc"]).env("RUSTUP_AUTO_INSTALL", "0");
    try_output(&mut which).map(PathBuf::from)
}

/// Runs a command that must succeed.
pub fn run(command: &mut Command) -> Result {
    output(command.stdout(Stdio::inherit()))?;
    Ok(())
}

/// Runs a command that must succeed, and returns what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    match command.stderr(Stdio::inherit()).output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8(output.stdout)?),
        Ok(output) => Err(format!("{command:?} ended with {}", output.status).into()),
        Err(error) => Err(format!("{command:?} did not start: {error}").into()),
    }
}

/// What a command printed, or `None` if it is missing or failed.
pub fn try_output(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().into())
}

#[test]
fn a_missing_tool_says_what_to_install() {
    let error = Tool { program: "no-such-tool", packages: "its-package" }.command().unwrap_err();
    assert!(error.to_string().contains("apt-get install its-package"), "{error}");
}
