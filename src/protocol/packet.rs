//! The bytes that go to the link together.

use super::command::{Command, Dialect};
use crate::glyph::{Columns, Rows};
use crate::part::Part;

/// A lone command, or a character's address and up to seven rows. They are all for one module.
#[derive(Default)]
#[cfg_attr(test, derive(Clone))]
pub(super) struct Packet {
    bytes: [u8; 8],
    len: u8,
    /// How many of the bytes have been handed out.
    taken: u8,
    module: u8,
}

impl Packet {
    pub(super) fn is_empty(&self) -> bool {
        self.taken == self.len
    }

    pub(super) fn discard(&mut self) {
        self.taken = self.len;
    }

    pub(super) fn set_byte(&mut self, module: u8, byte: u8) {
        self.bytes[0] = byte;
        self.len = 1;
        self.taken = 0;
        self.module = module;
    }

    /// A character's address, and the rows that update it. `changed_rows` has a bit for each row.
    pub(super) fn set_character<P: Part>(
        &mut self,
        module: u8,
        character: u8,
        dots: &Columns,
        mut changed_rows: u8,
    ) {
        self.set_byte(module, Command::Address { character }.encode::<P>());
        let mut rows = Rows::of(dots);
        let mut number = 0;
        let mut len = 1;
        while changed_rows != 0 {
            let row = Command::Row { number, dots: rows.next_row() };
            // Rows with no number cannot be skipped, so all those above a changed one go too.
            let needed = changed_rows & 1 != 0 || Dialect::of::<P>() == Dialect::SequentialRows;
            if needed {
                let Some(slot) = self.bytes.get_mut(usize::from(len)) else { break };
                *slot = row.encode::<P>();
                len += 1;
            }
            changed_rows >>= 1;
            number += 1;
        }
        self.len = len;
    }

    /// Hands out the module's number and up to `max_len` of the remaining bytes.
    pub(super) fn take(&mut self, max_len: u8) -> Option<(usize, &[u8])> {
        let start = self.taken;
        self.taken += max_len.min(self.len - start);
        let bytes = self.bytes.get(start.into()..self.taken.into())?;
        if bytes.is_empty() { None } else { Some((self.module.into(), bytes)) }
    }
}
