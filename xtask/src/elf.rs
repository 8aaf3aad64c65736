//! Reading linked firmware.

use std::path::PathBuf;

use object::read::elf::{ElfFile32, ProgramHeader};
use object::{Endianness, Object, ObjectSection, ObjectSymbol};

/// The path of a linked firmware image.
pub struct Elf(pub PathBuf);

impl Elf {
    fn read<T>(&self, read: impl FnOnce(ElfFile32<Endianness>) -> T) -> T {
        let bytes = std::fs::read(&self.0).expect("the firmware is built");
        read(ElfFile32::parse(&*bytes).expect("the firmware is a 32-bit ELF"))
    }

    /// The bytes that get programmed, with no gap between the segments.
    pub fn image(&self) -> Vec<u8> {
        self.read(|elf| {
            let endian = elf.endian();
            let loaded = elf.elf_program_headers().iter();
            let loaded = loaded.filter(|header| header.p_type(endian) == object::elf::PT_LOAD);
            loaded
                .flat_map(|header| header.data(endian, elf.data()).expect("a whole segment"))
                .copied()
                .collect()
        })
    }

    pub fn flash(&self) -> usize {
        self.image().len()
    }

    /// The RAM that statics take.
    pub fn static_ram(&self) -> usize {
        let size = |name| self.read(|elf| elf.section_by_name(name).map_or(0, |part| part.size()));
        (size(".data") + size(".bss")) as usize
    }

    /// Each symbol's mangled name and size.
    pub fn symbols(&self) -> Vec<(String, u64)> {
        self.read(|elf| {
            let symbols = elf.symbols();
            symbols.map(|symbol| (symbol.name().unwrap_or("").into(), symbol.size())).collect()
        })
    }
}
