//! The dots of one character.

use core::fmt;

/// Dots across a character, on every part.
pub(crate) const WIDTH: usize = 5;

/// A character's dots: one byte per column from the left, with the top row in bit 0.
///
/// Columns are compact, and the XOR of two characters, ORed together, lists the rows that differ.
pub(crate) type Columns = [u8; WIDTH];

pub(crate) const BLANK: Columns = [0; WIDTH];

/// The dots of one character: five columns by `ROWS` rows, which is 7 or 5.
///
/// ```
/// use sce578x::Glyph;
///
/// const FLAG: Glyph<5> = Glyph::from_art([
///     b"####.",
///     b"#..#.",
///     b"####.",
///     b"#....",
///     b"#....",
/// ]);
/// assert_eq!(FLAG, Glyph::from_rows([0x1E, 0x12, 0x1E, 0x10, 0x10]));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Glyph<const ROWS: usize = 7> {
    pub(crate) columns: Columns,
}

impl<const ROWS: usize> Glyph<ROWS> {
    /// No dot lit.
    pub const BLANK: Self = Self { columns: BLANK };

    /// Builds a glyph from the datasheets' row values, top row first.
    ///
    /// Bit 4 is the leftmost dot. The three bits above it are dropped.
    #[must_use]
    pub const fn from_rows(rows: [u8; ROWS]) -> Self {
        const { assert!(ROWS == 5 || ROWS == 7, "a glyph has 5 or 7 rows") };
        let mut columns = BLANK;
        let mut y = 0;
        while y < ROWS {
            let mut x = 0;
            while x < WIDTH {
                columns[x] |= ((rows[y] >> (WIDTH - 1 - x)) & 1) << y;
                x += 1;
            }
            y += 1;
        }
        Self { columns }
    }

    /// Builds a glyph from a picture. A dot or a space is dark, and anything else is lit.
    ///
    /// A row of the wrong width does not compile:
    ///
    /// ```compile_fail,E0308
    /// # use sce578x::Glyph;
    /// const BAD: Glyph<5> = Glyph::from_art([b"#####", b"####", b"#####", b"#####", b"#####"]);
    /// ```
    ///
    /// Nor does the wrong number of rows:
    ///
    /// ```compile_fail,E0308
    /// # use sce578x::Glyph;
    /// const BAD: Glyph<7> = Glyph::from_art([b"#####", b"#####", b"#####", b"#####", b"#####"]);
    /// ```
    #[must_use]
    pub const fn from_art(art: [&[u8; 5]; ROWS]) -> Self {
        let mut rows = [0; ROWS];
        let mut y = 0;
        while y < ROWS {
            let mut x = 0;
            while x < WIDTH {
                rows[y] = (rows[y] << 1) | !matches!(art[y][x], b'.' | b' ') as u8;
                x += 1;
            }
            y += 1;
        }
        Self::from_rows(rows)
    }

    /// The row values, as [`from_rows`](Self::from_rows) takes them.
    #[must_use]
    pub fn rows(&self) -> [u8; ROWS] {
        let mut rows = Rows::of(&self.columns);
        core::array::from_fn(|_| rows.next())
    }
}

/// `*to = *from`, which on a Cortex-M0 would link over 300 bytes of `memcpy`.
#[inline(always)]
pub(crate) fn copy(to: &mut Columns, from: &Columns) {
    to[0] = from[0];
    to[1] = from[1];
    to[2] = from[2];
    to[3] = from[3];
    to[4] = from[4];
}

/// Reads a character's rows from the top, with the leftmost dot in bit 4.
pub(crate) struct Rows {
    left: u32,
    right: u32,
}

impl Rows {
    #[inline]
    pub(crate) fn of(&[a, b, c, d, e]: &Columns) -> Self {
        Self {
            left: u32::from_le_bytes([a, b, c, d]),
            right: e.into(),
        }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> u8 {
        // One multiplication gathers bits 0, 8, 16 and 24 into bits 31, 30, 29 and 28.
        const GATHER: u32 = 0x8040_2010;
        let row = ((self.left & 0x0101_0101).wrapping_mul(GATHER) >> 27) + (self.right & 1);
        self.left >>= 1;
        self.right >>= 1;
        row as u8
    }
}

impl<const ROWS: usize> fmt::Debug for Glyph<ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Glyph({:02X?})", self.rows())
    }
}

#[cfg(feature = "defmt")]
impl<const ROWS: usize> defmt::Format for Glyph<ROWS> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Glyph({=[u8]:02X})", self.rows().as_slice());
    }
}

/// What the crate needs from a [`Glyph`] whose height is not yet known. Sealed: it is not exported.
pub trait AnyGlyph: Copy + Eq + fmt::Debug + Send + Sync + 'static {
    const ROWS: usize;
    /// Every row of a column lit.
    const FULL_COLUMN: u8 = (1 << Self::ROWS) - 1;

    fn columns(&self) -> &Columns;
    fn from_columns(columns: Columns) -> Self;
}

impl<const ROWS: usize> AnyGlyph for Glyph<ROWS> {
    const ROWS: usize = ROWS;

    fn columns(&self) -> &Columns {
        &self.columns
    }

    fn from_columns(columns: Columns) -> Self {
        Self { columns }
    }
}
