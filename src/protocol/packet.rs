//! The bytes of one command, in either dialect.

use crate::glyph::{self, Columns};
use crate::part::{Part, spec};

pub(super) const CLEAR: u8 = 0xC0;

/// Bytes that belong together: a lone command, or a character's address and up to seven rows.
#[repr(C)]
pub(super) struct Packet {
    bytes: [u8; 8],
    len: u8,
}

impl Packet {
    pub(super) const EMPTY: Self = Self { len: 0, bytes: [0; 8] };

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub(super) fn set(&mut self, command: u8) {
        self.bytes[0] = command;
        self.len = 1;
    }

    /// The address of `character`, and what it takes to update `changed_rows`, which has a bit for
    /// each and is not zero.
    #[inline(always)]
    pub(super) fn set_character<P: Part>(
        &mut self,
        character: usize,
        columns: &Columns,
        changed_rows: u8,
    ) {
        let address = P::FIRST_ADDRESS + character as u8;
        self.bytes = ((glyph::rows(columns) << 8) | u64::from(address)).to_le_bytes();
        let (mut changed_rows, mut len) = (usize::from(changed_rows), 1);
        if spec::rows::<P>() == 7 {
            // Rows carry no number, so unchanged ones above the last change go too.
            while changed_rows != 0 {
                changed_rows >>= 1;
                len += 1;
            }
        } else {
            for row in 0..5 {
                // `len` is never past `row + 1`, so no row is overwritten before it is read.
                self.bytes[len.min(row + 1)] = ((row as u8) << 5) | self.bytes[row + 1];
                len += (changed_rows >> row) & 1;
            }
        }
        self.len = len as u8;
    }

    #[inline]
    pub(super) fn take_all(&mut self) -> Option<&[u8]> {
        let len = usize::from(core::mem::take(&mut self.len));
        self.bytes.get(..len).filter(|bytes| !bytes.is_empty())
    }

    #[inline]
    pub(super) fn take_one(&mut self) -> Option<u8> {
        self.len = self.len.checked_sub(1)?;
        let first = self.bytes[0];
        self.bytes = (u64::from_le_bytes(self.bytes) >> 8).to_le_bytes();
        Some(first)
    }
}
