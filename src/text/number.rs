//! Numbers as text. Only `Display` needs `core::fmt`.

use core::fmt::{self, Write as _};

use super::digits::Digits;

/// A number, and how to show it. Writing one takes far less flash than `write!` does.
///
/// A call that takes a `Number` also takes any integer of up to 64 bits.
///
/// ```
/// use sce578x::{Frame, Number, part::Sce578xPart};
///
/// let mut frame = Frame::<Sce578xPart>::new();
/// frame.field(..).write_number(4_000_000_u32);                   // "4000000"
/// frame.field(..).write_number(Number::new(-35).decimals(1));    // "-3.5"
/// frame.field(..).write_number(Number::new(5).zero_padded(2));   // "05"
/// frame.field(..).write_number(Number::new(42).padded(5));       // "   42"
/// frame.field(..).write_number(Number::new(1500).signed());      // "+1500"
/// frame.field(..).write_number(Number::from_f32(21.456, 1));     // "21.5"
/// ```
///
/// Decimals and widths above 255 count as 255, which is more than any display has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    /// The value without its sign and its point, with the least significant byte first.
    // Trick: as bytes, it links no 64-bit arithmetic.
    magnitude: [u8; 8],
    sign: Sign,
    source: Source,
    decimals: u8,
    width: u8,
    zero_padded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Sign {
    None,
    Minus,
    Plus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Source {
    Integer,
    Float,
    /// A float that has no digits to show.
    Invalid,
}

impl Number {
    /// A whole number, with no padding.
    #[must_use]
    pub fn new(integer: impl Into<Self>) -> Self {
        integer.into()
    }

    /// `value`, rounded to the nearest number that has this many `decimals`. A half rounds away
    /// from zero, and a value that rounds to zero has no minus sign.
    ///
    /// NaN and infinity show as dashes, `--`, which fill the width if there is one. So does a value
    /// that would have more than about 19 digits, or more than 17 decimals.
    #[must_use]
    pub fn from_f32(value: f32, decimals: usize) -> Self {
        let decimals = clamped(decimals);
        match scaled(value, decimals) {
            Some(magnitude) => {
                let negative = value.is_sign_negative() && magnitude != 0;
                Self { source: Source::Float, decimals, ..Self::of(magnitude, negative) }
            }
            None => Self { source: Source::Invalid, ..Self::of(0, false) },
        }
    }

    /// Puts a point before the last `decimals` digits of an integer. So a reading in tenths takes
    /// `decimals(1)`. A number from [`from_f32`](Self::from_f32) keeps the decimals that it has.
    #[must_use]
    pub const fn decimals(mut self, decimals: usize) -> Self {
        if let Source::Integer = self.source {
            self.decimals = clamped(decimals);
        }
        self
    }

    /// Adds spaces on the left, up to `width` characters. The sign and the point count. A number
    /// that is wider than that keeps all its digits.
    #[must_use]
    pub const fn padded(self, width: usize) -> Self {
        Self { width: clamped(width), zero_padded: false, ..self }
    }

    /// Like [`padded`](Self::padded), with zeros between the sign and the digits.
    #[must_use]
    pub const fn zero_padded(self, width: usize) -> Self {
        Self { width: clamped(width), zero_padded: true, ..self }
    }

    /// Shows "+" where there is no "-", as `{:+}` does. So zero is "+0". The dashes of NaN get no
    /// sign.
    #[must_use]
    pub const fn signed(mut self) -> Self {
        if let Sign::None = self.sign {
            self.sign = Sign::Plus;
        }
        self
    }

    const fn of(magnitude: u64, negative: bool) -> Self {
        Self {
            magnitude: magnitude.to_le_bytes(),
            sign: if negative { Sign::Minus } else { Sign::None },
            source: Source::Integer,
            decimals: 0,
            width: 0,
            zero_padded: false,
        }
    }

    /// Calls `write` with each character, from the left.
    pub(super) fn for_each_char(mut self, mut write: impl FnMut(char)) {
        let width = usize::from(self.width);
        let decimals = usize::from(self.decimals);
        if self.source == Source::Invalid {
            for _ in 0..width.max(2) {
                write('-');
            }
            return;
        }

        let digits = Digits::extract(&mut self.magnitude);
        let min_places = digits.len().max(decimals + 1);
        let sign_and_point = usize::from(self.sign != Sign::None) + usize::from(decimals > 0);
        let room = width.saturating_sub(sign_and_point);
        let places = if self.zero_padded { min_places.max(room) } else { min_places };
        for _ in places..room {
            write(' ');
        }
        match self.sign {
            Sign::None => {}
            Sign::Minus => write('-'),
            Sign::Plus => write('+'),
        }
        for place in (0..places).rev() {
            if place + 1 == decimals {
                write('.');
            }
            write(digits.at(place));
        }
    }
}

/// The text that the display would show. A format's width, fill and alignment apply as they do to an
/// integer. Its precision and its `+` do not: for a plus sign, use [`signed`](Number::signed).
///
/// ```
/// # use sce578x::Number;
/// assert_eq!(format!("{}V", Number::new(-5).decimals(2)), "-0.05V");
/// ```
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = f.width().unwrap_or(0);
        let mut number = *self;
        if f.sign_aware_zero_pad() {
            number = number.zero_padded(width.max(number.width.into()));
        }
        let mut len = 0;
        number.for_each_char(|_| len += 1);
        let padding = width.saturating_sub(len);
        let before = match f.align() {
            Some(fmt::Alignment::Left) => 0,
            Some(fmt::Alignment::Center) => padding / 2,
            Some(fmt::Alignment::Right) | None => padding,
        };

        write_fill(f, before)?;
        let mut result = Ok(());
        number.for_each_char(|c| {
            if result.is_ok() {
                result = f.write_char(c);
            }
        });
        result?;
        write_fill(f, padding - before)
    }
}

fn write_fill(f: &mut fmt::Formatter<'_>, count: usize) -> fmt::Result {
    for _ in 0..count {
        f.write_char(f.fill())?;
    }
    Ok(())
}

const fn clamped(count: usize) -> u8 {
    if count > u8::MAX as usize { u8::MAX } else { count as u8 }
}

/// The magnitude of `value` × 10^`decimals`, rounded, if that fits.
///
/// A float is a whole number times a power of two, and ten is five times two. So this is exact.
// Trick: it uses no floating-point arithmetic, which small processors would have to link.
fn scaled(value: f32, decimals: u8) -> Option<u64> {
    // 2^24 × 5^17 is below 2^64.
    const MAX_DECIMALS: u8 = 17;

    let exponent = (value.to_bits() >> 23) as u8;
    let fraction = value.to_bits() & 0x7F_FFFF;
    let is_finite = exponent != u8::MAX;
    if !is_finite || decimals > MAX_DECIMALS {
        return None;
    }
    let (significand, power_of_two) = match exponent {
        // A subnormal number has no leading one.
        0 => (fraction, -149),
        _ => (fraction | 0x80_0000, i16::from(exponent) - 150),
    };

    let mut magnitude = u64::from(significand);
    for _ in 0..decimals {
        magnitude *= 5;
    }
    let doublings = power_of_two + i16::from(decimals);
    for _ in 0..doublings {
        magnitude = magnitude.checked_add(magnitude)?;
    }
    for halving in doublings..0 {
        // The last halving rounds up.
        let is_last = halving == -1;
        magnitude = (magnitude + u64::from(is_last)) / 2;
    }
    Some(magnitude)
}

macro_rules! from_integers {
    ($($unsigned:ty, $signed:ty;)+) => {$(
        impl From<$unsigned> for Number {
            fn from(integer: $unsigned) -> Self {
                Self::of(integer as u64, false)
            }
        }

        impl From<$signed> for Number {
            fn from(integer: $signed) -> Self {
                Self::of(integer.unsigned_abs() as u64, integer < 0)
            }
        }
    )+};
}

from_integers!(u8, i8; u16, i16; u32, i32; u64, i64; usize, isize;);
