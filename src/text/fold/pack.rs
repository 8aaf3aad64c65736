//! Turns a readable list of folds into runs, at compile time. An overlap fails the build.

use super::{INVISIBLE, Run, SKIP, SKIP_PAGES, VARIES};

/// A `&[Run]` from folds in any order.
macro_rules! pack {
    ($($fold:expr),+ $(,)?) => {{
        use $crate::text::fold::pack::{Fold, runs};
        const FOLDS: &[Fold] = &[$($fold),+];
        &const { runs::<{ runs::<0>(FOLDS).1 }>(FOLDS).0 }
    }};
}
pub(super) use pack;

#[derive(Clone, Copy)]
pub(super) struct Fold {
    first: u32,
    len: u32,
    to: u8,
}

pub(super) const fn same(first: char, last: char, to: u8) -> Fold {
    Fold { first: first as u32, len: last as u32 - first as u32 + 1, to }
}

pub(super) const fn one(from: char, to: u8) -> Fold {
    same(from, from, to)
}

/// Capital and small letters in turn.
pub(super) const fn pairs(first: char, last: char, capital: u8) -> Fold {
    same(first, last, capital + VARIES)
}

/// A copy of ASCII, from `start` on.
pub(super) const fn copy(first: char, last: char, start: u8) -> Fold {
    same(first, last, start + VARIES)
}

pub(super) const fn invisible(first: char, last: char) -> Fold {
    same(first, last, INVISIBLE)
}

/// The first `LEN` runs, and how many there are in all.
pub(super) const fn runs<const LEN: usize>(folds: &[Fold]) -> ([Run; LEN], usize) {
    let mut table = [Run { len: 0, to: SKIP }; LEN];
    let (mut count, mut code, mut packed) = (0, 0, 0);
    while packed < folds.len() {
        let next = first_from(code, folds);
        let gap = next.first - code;
        let (len, to, covers) = if gap >= 256 {
            (gap >> 8, SKIP_PAGES, gap & !0xFF)
        } else if gap > 0 {
            (gap, SKIP, gap)
        } else {
            packed += 1;
            (next.len, next.to, next.len)
        };
        assert!(len <= 0xFF, "a run is too long");
        if count < LEN {
            table[count] = Run { len: len as u8, to };
        }
        count += 1;
        code += covers;
    }
    (table, count)
}

const fn first_from(code: u32, mut folds: &[Fold]) -> Fold {
    let mut first: Option<Fold> = None;
    while let [fold, rest @ ..] = folds {
        if fold.first >= code && !matches!(first, Some(first) if first.first < fold.first) {
            first = Some(*fold);
        }
        folds = rest;
    }
    first.expect("two folds overlap")
}
