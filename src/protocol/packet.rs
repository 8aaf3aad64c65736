//! The bytes of one command, in either dialect.

use crate::glyph::{self, Columns};
use crate::part::{Part, spec};

pub(super) const CLEAR: u8 = 0xC0;

/// Bytes that belong together: a lone command, or a character's address and up to seven rows.
#[repr(C)]
pub(super) struct Packet {
    len: u8,
    bytes: [u8; 8],
}

impl Packet {
    pub(super) const EMPTY: Self = Self {
        len: 0,
        bytes: [0; 8],
    };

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
    #[inline(never)] // On its own, its loop fits the registers of a Cortex-M0.
    pub(super) fn set_character<P: Part>(
        &mut self,
        character: usize,
        columns: &Columns,
        changed_rows: u8,
    ) {
        self.bytes[0] = P::FIRST_ADDRESS + character as u8;
        let mut rows = glyph::Rows::of(columns);
        let (mut changed_rows, mut number, mut len) = (usize::from(changed_rows), 0, 1);
        // Seven bits end the loop before `len` can reach the end of `bytes`.
        while let Some(byte) = self.bytes.get_mut(len) {
            if spec::rows::<P>() == 7 {
                // Rows carry no number, so unchanged ones above the last change go too.
                *byte = rows.next();
                len += 1;
            } else {
                *byte = (number << 5) + rows.next();
                len += changed_rows & 1;
                number += 1;
            }
            changed_rows >>= 1;
            if changed_rows == 0 {
                break;
            }
        }
        self.len = len as u8;
    }

    #[inline]
    pub(super) fn take_all(&mut self) -> &[u8] {
        let len = usize::from(core::mem::take(&mut self.len));
        &self.bytes[..len.min(self.bytes.len())]
    }

    #[inline]
    pub(super) fn take_one(&mut self) -> Option<u8> {
        self.len = self.len.checked_sub(1)?;
        let first = self.bytes[0];
        self.bytes = (u64::from_le_bytes(self.bytes) >> 8).to_le_bytes();
        Some(first)
    }
}
