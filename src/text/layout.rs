//! The choices of how text is laid out, and the answer to whether it fitted.

/// Where text that is shorter than the display goes. On a vertical display, left is the top.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the start.
    #[default]
    Left,
    /// In the middle. An odd space goes on the right.
    Center,
    /// At the end.
    Right,
}

/// How text that is longer than the display ends. Either way, the call returns [`Fit::Cut`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// The last character becomes a solid arrowhead, so that "12345" cannot be read as "1234".
    #[default]
    Mark,
    /// The rest is dropped, with no mark.
    Clip,
}

/// Whether all of a text is on the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fit {
    /// All of it, except perhaps spaces at its end.
    Whole,
    /// Its end is missing.
    Cut,
}
