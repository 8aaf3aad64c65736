//! The bytes of one command, in either dialect.

use crate::glyph::{self, Columns};
use crate::part::{Part, spec};

pub(super) const CLEAR: u8 = 0xC0;

/// An address and seven rows.
const CAPACITY: usize = 8;

/// Bytes that belong together: a character's address and rows, or a lone command.
pub(crate) struct Packet {
    taken: u8,
    len: u8,
    bytes: [u8; CAPACITY],
}

impl Packet {
    pub(super) const EMPTY: Self = Self {
        taken: 0,
        len: 0,
        bytes: [0; CAPACITY],
    };

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.taken == self.len
    }

    #[inline]
    pub(super) fn clear(&mut self) {
        self.taken = self.len;
    }

    #[inline]
    pub(super) fn set(&mut self, command: u8) {
        self.bytes[0] = command;
        self.taken = 0;
        self.len = 1;
    }

    /// The address of `character`, and what it takes to update the rows in `changed_rows`.
    /// Leaves the packet as it is when there are none.
    #[inline]
    pub(super) fn set_character<P: Part>(
        &mut self,
        character: usize,
        columns: &Columns,
        changed_rows: u8,
    ) {
        if changed_rows == 0 {
            return;
        }
        let columns = *columns;
        self.set(P::FIRST_ADDRESS + character as u8);
        let mut len = 1;
        let mut y = 0;
        while changed_rows >> y != 0 && len < CAPACITY {
            let dots = glyph::row(&columns, y);
            if spec::rows::<P>() == 7 {
                // Rows carry no number, so unchanged ones above the last change go too.
                self.bytes[len] = dots;
                len += 1;
            } else if (changed_rows >> y) & 1 != 0 {
                self.bytes[len] = ((y as u8) << 5) + dots;
                len += 1;
            }
            y += 1;
        }
        self.len = len as u8;
    }

    #[inline]
    pub(super) fn take_all(&mut self) -> &[u8] {
        let rest = usize::from(self.taken)..usize::from(self.len);
        self.clear();
        self.bytes.get(rest).unwrap_or_default()
    }

    #[inline]
    pub(super) fn take_one(&mut self) -> Option<u8> {
        if self.is_empty() {
            return None;
        }
        let byte = self.bytes.get(usize::from(self.taken)).copied();
        self.taken += 1;
        byte
    }
}
