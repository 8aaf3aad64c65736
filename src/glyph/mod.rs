//! The dots of one character.

mod rows;

use core::fmt;
use core::panic::RefUnwindSafe;

pub(crate) use rows::Rows;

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
                let dot = (rows[y] >> (WIDTH - 1 - x)) & 1;
                columns[x] |= dot << y;
                x += 1;
            }
            y += 1;
        }
        Self { columns }
    }

    /// Builds a glyph from five columns, as most font tables for LCDs have them. The leftmost column
    /// comes first, and bit 0 is the top row. Bits below the last row are dropped.
    ///
    /// ```
    /// use sce578x::Glyph;
    ///
    /// const F: Glyph = Glyph::from_columns([0x7F, 0x09, 0x09, 0x09, 0x01]);
    /// assert_eq!(F.rows(), [0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x10]);
    /// ```
    #[must_use]
    pub const fn from_columns(columns: [u8; 5]) -> Self {
        const { assert!(ROWS == 5 || ROWS == 7, "a glyph has 5 or 7 rows") };
        Self { columns: keep_rows(columns, ROWS) }
    }

    /// Turns a font table of rows, as these displays' datasheets print them, into the columns that
    /// [`Font::from_columns`](crate::Font::from_columns) takes. In a `static`, it runs at compile time.
    ///
    /// `table` has `ROWS` bytes for each character, top row first. Each byte is shifted right by
    /// `shift`, and then read as [`from_rows`](Self::from_rows) reads it.
    ///
    /// | The leftmost dot is in | `shift` |
    /// |---|---|
    /// | Bit 4, even with a 5x5 part's row number above it | 0 |
    /// | Bit 7 | 3 |
    ///
    /// A shift of 8 or more leaves no dot. The result has five bytes for each character, and lengths
    /// that do not match do not compile.
    ///
    /// ```
    /// use sce578x::{Font, Glyph};
    ///
    /// const ROWS: [u8; 2 * 7] = [
    ///     0x0E, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0E, // 0
    ///     0x04, 0x0C, 0x04, 0x04, 0x04, 0x04, 0x0E, // 1
    /// ];
    /// static COLUMNS: [u8; 2 * 5] = Glyph::<7>::columns_from_rows(&ROWS, 0);
    /// static BITS: Font = Font::from_columns('0', &COLUMNS);
    /// ```
    #[must_use]
    pub const fn columns_from_rows<const IN: usize, const OUT: usize>(
        table: &[u8; IN],
        shift: u8,
    ) -> [u8; OUT] {
        const { assert!(IN % ROWS == 0, "a row table has one byte for each row of each character") };
        const { assert!(OUT == IN / ROWS * WIDTH, "the columns take five bytes for each character") };
        let mut columns = [0; OUT];
        let mut character = 0;
        while character < IN / ROWS {
            let mut rows = [0; ROWS];
            let mut y = 0;
            while y < ROWS {
                if let Some(row) = table[character * ROWS + y].checked_shr(shift as u32) {
                    rows[y] = row;
                }
                y += 1;
            }
            let glyph = Self::from_rows(rows);
            let mut x = 0;
            while x < WIDTH {
                columns[character * WIDTH + x] = glyph.columns[x];
                x += 1;
            }
            character += 1;
        }
        columns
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
                let is_lit = !matches!(art[y][x], b'.' | b' ');
                rows[y] = (rows[y] << 1) | is_lit as u8;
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
        core::array::from_fn(|_| rows.next_row())
    }
}

/// Drops the dots below the first `rows` rows. A table of the user's may have some there.
pub(crate) const fn keep_rows([a, b, c, d, e]: Columns, rows: usize) -> Columns {
    let mask = (1 << rows) - 1;
    [a & mask, b & mask, c & mask, d & mask, e & mask]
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

/// A [`Glyph`] of either height that the parts have. It is sealed, because it is not exported.
pub trait AnyGlyph:
    Copy + Default + Eq + fmt::Debug + Send + Sync + RefUnwindSafe + 'static
{
    const ROWS: usize;
    /// Every row of a column lit.
    const FULL_COLUMN: u8 = (1 << Self::ROWS) - 1;

    fn columns(&self) -> &Columns;
    fn from_columns(columns: Columns) -> Self;
    /// The one of `T`'s two values that is for this height.
    fn choose<T: PerHeight>() -> T::Value<Self>;
}

/// A value that exists once for each height and whose type depends on it, such as the default font.
pub trait PerHeight {
    type Value<G: 'static>;
    const FOR_5X7: Self::Value<Glyph<7>>;
    const FOR_5X5: Self::Value<Glyph<5>>;
}

impl AnyGlyph for Glyph<7> {
    const ROWS: usize = 7;

    fn columns(&self) -> &Columns {
        &self.columns
    }

    fn from_columns(columns: Columns) -> Self {
        Self { columns }
    }

    fn choose<T: PerHeight>() -> T::Value<Self> {
        T::FOR_5X7
    }
}

impl AnyGlyph for Glyph<5> {
    const ROWS: usize = 5;

    fn columns(&self) -> &Columns {
        &self.columns
    }

    fn from_columns(columns: Columns) -> Self {
        Self { columns }
    }

    fn choose<T: PerHeight>() -> T::Value<Self> {
        T::FOR_5X5
    }
}
