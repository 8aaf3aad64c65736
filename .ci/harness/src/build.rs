//! Cross-building firmware, and reading the result.

use std::path::PathBuf;
use std::process::Command;

use object::read::elf::{ElfFile32, ProgramHeader};
use object::{Endianness, Object, ObjectSymbol};

use crate::{root, run};

pub const RP2040: &str = "thumbv6m-none-eabi";
pub const STM32F4: &str = "thumbv7em-none-eabihf";

/// A linked firmware image.
pub struct Elf(pub PathBuf);

/// The command that builds `binary` of the crate in `folder`, and where the result will be.
/// Arguments added to it go to rustc, for that binary alone.
pub fn command(folder: &str, target: &str, binary: &str) -> (Command, Elf) {
    // One folder for all the firmware, so that `core` and the HALs are built once.
    let built = root("target/firmware");
    let mut command = Command::new(root(".ci/cross-cargo"));
    command.current_dir(root(folder)).env("CARGO_TARGET_DIR", &built);
    command.args([target, "rustc", "--quiet", "--locked", "--release", "--bin", binary, "--"]);
    (command, Elf(built.join(target).join("release").join(binary)))
}

pub fn build(folder: &str, target: &str, binary: &str) -> Elf {
    let (mut command, elf) = command(folder, target, binary);
    run(&mut command);
    elf
}

impl Elf {
    fn read<T>(&self, read: impl FnOnce(ElfFile32<Endianness>) -> T) -> T {
        let bytes = std::fs::read(&self.0).expect("the firmware is built");
        read(ElfFile32::parse(&*bytes).expect("the firmware is a 32-bit ELF"))
    }

    /// The bytes that get programmed.
    pub fn flash(&self) -> u32 {
        self.read(|elf| {
            let endian = elf.endian();
            let loaded = elf.elf_program_headers().iter();
            let loaded = loaded.filter(|header| header.p_type(endian) == object::elf::PT_LOAD);
            loaded.map(|header| header.p_filesz(endian)).sum()
        })
    }

    /// Each symbol's mangled name and size.
    pub fn symbols(&self) -> Vec<(String, u64)> {
        self.read(|elf| {
            let symbols = elf.symbols();
            symbols.map(|symbol| (symbol.name().unwrap_or("").into(), symbol.size())).collect()
        })
    }
}
