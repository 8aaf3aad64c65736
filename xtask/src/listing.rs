//! Reads AVR machine code, above all to look for a compiler fault.
//!
//! `mul` leaves its product in r0. To reach a stack slot that is far from the frame pointer, LLVM
//! saves the status register in r0, even if a product is still waiting there.

use std::collections::{BTreeMap, BTreeSet};

use crate::Result;
use crate::elf::Elf;
use crate::tools::{AVR_OBJDUMP, output};

/// The instructions of an image, by address.
pub struct Listing(BTreeMap<u32, Instruction>);

struct Instruction {
    function: String,
    mnemonic: String,
    operands: Vec<String>,
    /// Where a jump or a branch leads.
    destination: Option<u32>,
}

impl Instruction {
    fn is(&self, mnemonic: &str, operands: &[&str]) -> bool {
        self.mnemonic == mnemonic && self.operands == operands
    }

    fn restores_status(&self) -> bool {
        self.is("out", &["0x3f", "r0"])
    }

    fn multiplies(&self) -> bool {
        self.mnemonic.contains("mul")
    }

    fn has_r0_at(&self, position: usize) -> bool {
        self.operands.get(position).is_some_and(|operand| operand == "r0")
    }

    /// Whether it writes its first operand without looking at the old value.
    fn replaces_first(&self) -> bool {
        let loads = ["mov", "movw", "ld", "ldd", "lds", "lpm", "elpm", "in", "pop"];
        loads.contains(&&*self.mnemonic) || self.is("eor", &["r0", "r0"])
    }

    fn reads_r0(&self) -> bool {
        let as_source = self.has_r0_at(1) && !self.is("eor", &["r0", "r0"]);
        as_source || (self.has_r0_at(0) && !self.replaces_first())
    }

    /// A call counts, because no value in r0 is meant to outlive one.
    fn writes_r0(&self) -> bool {
        let implied = self.multiplies() || self.mnemonic.ends_with("call") || self.is("lpm", &[]);
        implied || (self.has_r0_at(0) && self.replaces_first())
    }
}

impl Listing {
    pub fn of(elf: &Elf) -> Result<Self> {
        let listing = Self::parse(&output(AVR_OBJDUMP.command()?.arg("-d").arg(&elf.0))?);
        let has_main = listing.0.values().any(|instruction| instruction.function == "main");
        if !has_main {
            return Err("the listing has no `main`".into());
        }
        Ok(listing)
    }

    /// Reads the output of `avr-objdump -d`.
    fn parse(text: &str) -> Self {
        let hex = |digits: &str| u32::from_str_radix(digits, 16).ok();
        let mut instructions = BTreeMap::new();
        let mut function = "";
        for line in text.lines() {
            if let Some((_, name)) = line.strip_suffix(">:").and_then(|line| line.split_once('<')) {
                function = name;
            }
            let (code, comment) = line.split_once(';').unwrap_or((line, ""));
            let mut fields = code.split('\t').map(str::trim);
            let address = fields.next().and_then(|field| hex(field.strip_suffix(':')?));
            if let (Some(address), Some(mnemonic)) = (address, fields.nth(1)) {
                let operands = fields.next().into_iter().flat_map(|list| list.split(", "));
                let destination = comment.split_whitespace().next();
                let instruction = Instruction {
                    function: function.into(),
                    mnemonic: mnemonic.into(),
                    operands: operands.map(String::from).collect(),
                    destination: destination.and_then(|word| hex(word.strip_prefix("0x")?)),
                };
                instructions.insert(address, instruction);
            }
        }
        Self(instructions)
    }

    /// The addresses that can run straight after `address`.
    fn successors(&self, address: u32) -> Vec<u32> {
        let Instruction { mnemonic, destination, .. } = &self.0[&address];
        let following = self.0.range(address + 1..).map(|(&address, _)| address);
        match &**mnemonic {
            "ret" | "reti" | "ijmp" => Vec::new(),
            "jmp" | "rjmp" => Vec::from_iter(*destination),
            "cpse" | "sbrc" | "sbrs" | "sbic" | "sbis" => following.take(2).collect(),
            _ if mnemonic.starts_with("br") => following.take(1).chain(*destination).collect(),
            _ => following.take(1).collect(),
        }
    }

    /// The addresses at which r0 is read while it holds a saved status.
    fn lost_products(&self) -> BTreeSet<u32> {
        let restores = self.0.iter().filter(|(_, instruction)| instruction.restores_status());
        let mut todo: Vec<u32> = restores.flat_map(|(&at, _)| self.successors(at)).collect();
        let mut seen = BTreeSet::new();
        let mut lost = BTreeSet::new();
        while let Some(address) = todo.pop() {
            let Some(instruction) = self.0.get(&address) else { continue };
            if !seen.insert(address) {
                continue;
            }
            if instruction.reads_r0() {
                lost.insert(address);
            } else if !instruction.writes_r0() {
                todo.extend(self.successors(address));
            }
        }
        lost
    }

    /// Fails if the image has the fault.
    pub fn check_products(&self) -> Result {
        let place = |address| format!("{address:#x} in {}", self.0[&address].function);
        let places: Vec<String> = self.lost_products().into_iter().map(place).collect();
        if places.is_empty() {
            return Ok(());
        }
        Err(format!("r0 is read after it was lost, at {}", places.join(", ")).into())
    }

    /// Whether the rest of the image calls one of `functions`.
    pub fn calls(&self, functions: &[&str]) -> bool {
        let is_inside = |instruction: &Instruction| functions.contains(&&*instruction.function);
        let outside = self.0.values().filter(|instruction| !is_inside(instruction));
        outside.filter_map(|instruction| self.0.get(&instruction.destination?)).any(is_inside)
    }

    /// The functions that both multiply and reach a far stack slot, and so escape only by luck.
    pub fn exposed_functions(&self) -> Vec<&str> {
        let code: Vec<&Instruction> = self.0.values().collect();
        // A function that moves the stack pointer saves the status too, but then blocks interrupts.
        let reaches_far = |pair: &[&Instruction]| {
            pair[0].is("in", &["r0", "0x3f"])
                && pair[1].operands.first().is_some_and(|y| y == "r28")
        };
        let functions = code.chunk_by(|a, b| a.function == b.function);
        let exposed = functions.filter(|code| {
            code.iter().any(|instruction| instruction.multiplies())
                && code.windows(2).any(reaches_far)
        });
        exposed.map(|code| &*code[0].function).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Listing;

    /// Cut from a `print("Hello")` that Rust 1.96 miscompiled.
    const FAULTY: &str = "\
000009a8 <main>:
     ca8:\ta9 9f       \tmul\tr26, r25
     caa:\t91 2d       \tmov\tr25, r1
     cce:\t0f b6       \tin\tr0, 0x3f\t; 63
     cd0:\tc2 59       \tsubi\tr28, 0x92\t; 146
     cd2:\tdf 4f       \tsbci\tr29, 0xFF\t; 255
     cd4:\t5e ad       \tldd\tr21, Y+62\t; 0x3e
     cd6:\tce 56       \tsubi\tr28, 0x6E\t; 110
     cd8:\td0 40       \tsbci\tr29, 0x00\t; 0
     cda:\t0f be       \tout\t0x3f, r0\t; 63
     d06:\t04 c0       \trjmp\t.+8      \t; 0xd10 <main+0x368>
     d08:\t54 81       \tldd\tr21, Z+4\t; 0x04
     d10:\t98 0f       \tadd\tr25, r24
     d1a:\ta0 2d       \tmov\tr26, r0
";

    fn with(old: &str, new: &str) -> Listing {
        assert!(FAULTY.contains(old));
        Listing::parse(&FAULTY.replace(old, new))
    }

    #[test]
    fn it_finds_the_fault_beyond_a_jump() {
        let error = Listing::parse(FAULTY).check_products().unwrap_err();
        assert_eq!(error.to_string(), "r0 is read after it was lost, at 0xd1a in main");
        assert!(with("ldd\tr21, Z+4", "mul\tr21, r22").check_products().is_err());
    }

    #[test]
    fn a_product_that_is_made_after_the_save_is_whole() {
        with("add\tr25, r24", "mul\tr25, r24").check_products().unwrap();
    }

    #[test]
    fn a_function_is_exposed_only_if_it_both_multiplies_and_reaches_far() {
        assert_eq!(Listing::parse(FAULTY).exposed_functions(), ["main"]);
        assert_eq!(with("mul\t", "add\t").exposed_functions(), [""; 0]);
        assert_eq!(with("subi\tr28, 0x92", "cli").exposed_functions(), [""; 0]);
        assert_eq!(with("     cce:", "00000cce <other>:\n     cce:").exposed_functions(), [""; 0]);
    }
}
