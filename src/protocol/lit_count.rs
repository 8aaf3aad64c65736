//! Counts the LEDs that are on while a module's rows change, in the order in which they are sent.

use crate::glyph::{Columns, Rows};

/// How many of a module's LEDs are on during an update.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct LitCount {
    /// The maximum, from before the first row to after the last.
    pub(super) peak: u16,
    /// Those that are on at the end.
    pub(super) after: u16,
}

impl LitCount {
    pub(super) fn new(lit: u16) -> Self {
        Self { peak: lit, after: lit }
    }

    /// Counts in one more character, as it changes from the top down. Returns a bit for each row
    /// that changes.
    pub(super) fn add_character(&mut self, held: &Columns, wanted: &Columns) -> u8 {
        let mut held = Rows::of(held);
        let mut wanted = Rows::of(wanted);
        let changed_rows = held.differing(wanted);
        let mut rows_left = changed_rows;
        while rows_left != 0 {
            self.after += u16::from(wanted.count_next_row());
            self.after -= u16::from(held.count_next_row());
            self.peak = self.peak.max(self.after);
            rows_left >>= 1;
        }
        changed_rows
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TOP: Columns = [0b000_0011; 5];
    const BOTTOM: Columns = [0b110_0000; 5];

    fn count(held: Columns, wanted: Columns) -> LitCount {
        let mut count = LitCount::new(100);
        assert_eq!(count.add_character(&held, &wanted), 0b110_0011);
        count
    }

    #[test]
    fn the_peak_depends_on_which_rows_go_first() {
        assert_eq!(count(TOP, BOTTOM), LitCount { peak: 100, after: 100 });
        assert_eq!(count(BOTTOM, TOP), LitCount { peak: 110, after: 100 });
    }

    #[test]
    fn it_agrees_with_a_count_after_every_row() {
        let mut rng = fastrand::Rng::with_seed(578);
        for _ in 0..1000 {
            let [held, wanted] = [(); 2].map(|()| [(); 5].map(|()| rng.u8(..0x80)));
            let lit_after = |rows: u8| {
                let sent = (1 << rows) - 1;
                let columns = held.iter().zip(wanted).map(|(old, new)| old & !sent | new & sent);
                100 + columns.map(u8::count_ones).sum::<u32>() as u16
            };
            let mut count = LitCount::new(lit_after(0));
            count.add_character(&held, &wanted);
            assert_eq!(count.after, lit_after(7));
            assert_eq!(count.peak, (0..=7).map(lit_after).fold(0, u16::max));
        }
    }
}
