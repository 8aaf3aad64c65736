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
        let rows = rows(&self.columns).to_le_bytes();
        core::array::from_fn(|y| rows.get(y).copied().unwrap_or(0))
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

/// Four copies of a column, seven bits apart. That puts rows 0 to 3 in the lowest bit of a byte
/// each, and rows 4 to 6 in bit 4.
#[inline(always)]
fn spread(column: u8) -> u32 {
    u32::from(column).wrapping_mul(0x0020_4081)
}

/// A character's rows, a byte each from the lowest, with the leftmost dot in bit 4.
#[inline(never)] // On its own, its loop fits the registers of a Cortex-M0.
pub(crate) fn rows(columns: &Columns) -> u64 {
    const LOWEST_BITS: u32 = 0x0101_0101;
    let (mut upper, mut lower) = (0_u32, 0_u32);
    for &column in columns {
        upper = (upper << 1) | (spread(column) & LOWEST_BITS);
        lower = (lower << 1) | ((spread(column) >> 4) & LOWEST_BITS);
    }
    u64::from(upper) | (u64::from(lower) << 32)
}

/// `column.count_ones()`, but quicker and smaller on cores with no instruction for it.
#[inline]
pub(crate) fn lit(column: u8) -> u32 {
    // The multiplication adds all eight nibbles up in the highest.
    const NIBBLES: u32 = 0x1111_1111;
    (spread(column) & NIBBLES).wrapping_mul(NIBBLES) >> 28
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
pub trait AnyGlyph: Copy + Default + Eq + fmt::Debug + Send + Sync + 'static {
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
