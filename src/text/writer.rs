//! The second step of typesetting: applying actions to a run of cells, with alignment and overflow.

use super::layout::{Align, Fit, Overflow};
use super::number::Number;
use super::typesetter::Typesetter;
use crate::font::{Action, Font, overflow_mark};
use crate::glyph::{self, AnyGlyph, Columns};
use crate::index;
use crate::unicode::utf8::next_char;
use crate::unicode::windows_1252::decode_bytes;

/// Where the text being written has got to. It outlives a call, because `write!` hands text over
/// in pieces.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    typesetter: Typesetter,
    span: Span,
    /// How the text is aligned, unless that is to the left.
    // Trick: with a pointer, firmware that never aligns text does not link the code.
    make_room: Option<fn(&mut Span, &mut [Columns])>,
    pub(crate) overflow: Overflow,
    pub(crate) fit: Fit,
}

/// The cells that a text takes. A display has at most 160, so a position fits in a byte.
#[derive(Clone, Copy)]
struct Span {
    /// The first position that the text may use.
    origin: u8,
    /// The position after its last glyph.
    end: u8,
    /// How many of its glyphs are being aligned.
    aligned: u8,
}

impl Cursor {
    pub(crate) const fn new() -> Self {
        Self {
            typesetter: Typesetter::new(),
            span: Span::at(0),
            make_room: None,
            overflow: Overflow::Mark,
            fit: Fit::Whole,
        }
    }

    /// Starts a new text, with the same alignment and overflow.
    pub(crate) fn restart(&mut self, position: u8) {
        self.typesetter = Typesetter::new();
        self.span = Span::at(position);
        self.fit = Fit::Whole;
    }

    /// Aligns what follows, in the room after the text so far.
    pub(crate) fn set_align(&mut self, align: Align) {
        self.span = Span::at(self.span.end);
        self.make_room = match align {
            Align::Left => None,
            Align::Center => Some(|span, cells| span.make_room(cells, |spare| spare / 2)),
            Align::Right => Some(|span, cells| span.make_room(cells, |spare| spare)),
        };
    }
}

impl Span {
    const fn at(position: u8) -> Self {
        Self { origin: position, end: position, aligned: 0 }
    }

    /// Moves the text so that it is aligned once it has one more glyph. `indent` says how many of
    /// the spare cells go before it.
    fn make_room(&mut self, cells: &mut [Columns], indent: fn(usize) -> usize) {
        let origin = usize::from(self.origin);
        let len = usize::from(self.aligned);
        let Some(spare) = cells.len().checked_sub(origin + len + 1) else {
            return;
        };
        let start = origin + indent(spare);
        if start + len < usize::from(self.end) {
            move_left(cells.get_mut(start..usize::from(self.end)).unwrap_or_default());
        }
        self.end = (start + len) as u8;
        self.aligned += 1;
    }
}

/// Moves each glyph one cell towards the start. The first is overwritten.
fn move_left(mut cells: &mut [Columns]) {
    while let [to, rest @ ..] = cells {
        if let Some(from) = rest.first() {
            *to = *from;
        }
        cells = rest;
    }
}

/// Writes on a run of cells: a whole frame, or a field of one.
pub(crate) struct Writer<'a, G: 'static> {
    pub(crate) cells: &'a mut [Columns],
    pub(crate) cursor: &'a mut Cursor,
    pub(crate) font: &'static Font<G>,
}

impl<G: AnyGlyph> Writer<'_, G> {
    pub(crate) fn write_text(&mut self, text: &str) -> Fit {
        let mut offset = 0;
        while let Some(c) = next_char(text, &mut offset) {
            self.write_char(c);
        }
        self.cursor.fit
    }

    pub(crate) fn write_bytes(&mut self, bytes: &[u8]) -> Fit {
        for c in decode_bytes(bytes) {
            self.write_char(c);
        }
        self.cursor.fit
    }

    pub(crate) fn write_number(&mut self, number: Number) -> Fit {
        number.for_each_char(|c| self.write_char(c));
        self.cursor.fit
    }

    fn write_char(&mut self, c: char) {
        let mut next = Some(c);
        while let Some(c) = next {
            let action = self.cursor.typesetter.typeset(self.font, c);
            self.apply(action);
            next = self.cursor.typesetter.take_pending();
        }
    }

    fn apply(&mut self, action: Action) {
        let adds = matches!(action, Action::Add(_) | Action::AddSpace(_));
        // Once the text is cut, an accent belongs to a letter that is not shown.
        let has_cell = if adds { self.try_add_cell() } else { self.cursor.fit == Fit::Whole };
        let dots = match action {
            Action::Add(dots) | Action::AddSpace(dots) | Action::Amend(dots) if has_cell => dots,
            Action::Add(_) => {
                self.cursor.fit = Fit::Cut;
                match self.cursor.overflow {
                    Overflow::Mark => overflow_mark::<G>(),
                    Overflow::Clip => return,
                }
            }
            _ => return,
        };
        let last = usize::from(self.cursor.span.end).wrapping_sub(1);
        if let Some(cell) = index::get_mut(self.cells, last) {
            *cell = glyph::keep_rows(dots.read(), G::ROWS);
        }
    }

    /// Makes the text one cell longer. Returns `false` if there is no room.
    fn try_add_cell(&mut self) -> bool {
        let span = &mut self.cursor.span;
        if let Some(make_room) = self.cursor.make_room {
            make_room(span, self.cells);
        }
        let has_room = usize::from(span.end) < self.cells.len();
        span.end += u8::from(has_room);
        has_room
    }
}
