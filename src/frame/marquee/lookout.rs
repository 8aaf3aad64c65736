//! Remembers whether a marquee's last step saw that the text has further to go.
//!
//! A step that does not know has to look before it moves, and so reads the text twice. Looking every
//! time would make steps 60 to 90 % slower.

use super::strip::AnyFont;

/// What the last step saw, and the font, width and option that it saw it with.
#[derive(Clone, Copy)]
pub(super) struct Lookout {
    font: Option<&'static dyn AnyFont>,
    width: u8,
    when_too_long: bool,
    way_is_clear: bool,
}

impl Lookout {
    pub(super) const NEW: Self =
        Self { font: None, width: 0, when_too_long: false, way_is_clear: false };

    /// Starts a step. If anything has changed since the last, what that saw is forgotten.
    pub(super) fn adapt_to(
        &mut self,
        font: &'static dyn AnyFont,
        width: u8,
        when_too_long: bool,
        has_new_text: bool,
    ) {
        let is_same_font = self.font.is_some_and(|last| core::ptr::addr_eq(last, font));
        let is_same = is_same_font && self.width == width && self.when_too_long == when_too_long;
        let way_is_clear = self.way_is_clear && is_same && !has_new_text;
        *self = Self { font: Some(font), width, when_too_long, way_is_clear };
    }

    /// Ends a step.
    pub(super) fn report(&mut self, way_is_clear: bool) {
        self.way_is_clear = way_is_clear;
    }

    pub(super) fn way_is_clear(&self) -> bool {
        self.way_is_clear
    }

    /// It is `None` before the first step.
    pub(super) fn font(&self) -> Option<&'static dyn AnyFont> {
        self.font
    }

    /// How many characters the step has to draw on.
    pub(super) fn width(&self) -> u8 {
        self.width
    }
}
