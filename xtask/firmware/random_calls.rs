//! A seeded sequence of random calls, which must send the same bytes on every processor.

use sce578x::part::Sce574xPart;
use sce578x::{
    Align, Brightness, Driver, Fit, Frame, Glyph, LedLimit, Link, Marquee, Number, Overflow,
    PeakCurrent, Rotation, font,
};

const CALLS: u16 = 2_000;
const TEXTS: [&str; 8] = [
    "",
    "Hello",
    "88888888",
    "21.5℃",
    "Dvořák, No. 9",
    "e\u{301}\r\nﬁ字",
    "😀\u{E0067}≠",
    "1        ",
];

/// Xorshift. It gives the same numbers whatever the size of a `usize`.
struct Random(u32);

impl Random {
    #[inline(never)]
    fn next(&mut self) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0
    }

    fn byte(&mut self) -> u8 {
        self.next() as u8
    }

    #[inline(never)]
    fn below(&mut self, end: u8) -> u8 {
        self.byte() % end
    }

    fn yes(&mut self) -> bool {
        self.below(2) == 0
    }

    fn pick<T: Copy, const LEN: usize>(&mut self, choices: &[T; LEN]) -> T {
        choices[usize::from(self.below(LEN as u8))]
    }

    /// Mostly below `end`, and sometimes where 8-bit or 16-bit arithmetic would wrap.
    #[inline(never)]
    fn size(&mut self, end: u8) -> usize {
        match self.below(8) {
            0 => self.pick(&[255, 256, 13_108, 0x8000, 0xFFFF, usize::MAX]),
            _ => self.below(end).into(),
        }
    }

    fn integer(&mut self) -> i32 {
        self.next() as i32 >> self.below(32)
    }

    fn number(&mut self) -> Number {
        let number = match self.below(3) {
            0 => Number::new(self.integer()).decimals(self.size(4)),
            1 => Number::new(u64::from(self.next()) << self.below(33)),
            // Most exponents are close to that of 1.
            _ => {
                Number::from_f32(f32::from_bits(0x3F80_0000 ^ self.integer() as u32), self.size(4))
            }
        };
        let number = if self.yes() { number.signed() } else { number };
        if self.yes() { number.padded(self.size(7)) } else { number.zero_padded(self.size(7)) }
    }

    fn align(&mut self) -> Align {
        self.pick(&[Align::Left, Align::Center, Align::Right])
    }
}

pub fn run<L: Link<2>>(display: &mut Driver<Sce574xPart, L, 2>) {
    let (mut random, mut marquee) = (Random(578), Marquee::by_pixel(TEXTS[4]));
    // What the calls return goes to the display too.
    let mut answers = 0_u16;
    for _ in 0..CALLS {
        let answer = match random.below(4) {
            0 => send(display, &mut random).into(),
            1 => scroll(display.frame_mut(), &mut marquee, &mut random).into(),
            _ => draw(display.frame_mut(), &mut random),
        };
        answers = answers.rotate_left(1) ^ answer;
        let _ = match random.below(16) {
            0 => display.print_int(answers.into()).map(drop),
            1..4 => display.flush(),
            _ => Ok(()),
        };
    }
}

#[inline(never)]
fn send<L: Link<2>>(display: &mut Driver<Sce574xPart, L, 2>, random: &mut Random) -> u8 {
    let count = random.below(100).into();
    let limits = [LedLimit::Steady, LedLimit::Rated, LedLimit::SteadyCount(count), LedLimit::Off];
    let _ = match random.below(14) {
        0 => display.init(),
        1 => display.clear(),
        2 => display.refresh(),
        3 => display.set_brightness(Brightness::from_percent(random.byte())),
        4 => display.set_led_limit(random.pick(&limits)),
        5 => display.set_peak_current(random.pick(&[PeakCurrent::Full, PeakCurrent::Eighth])),
        6 => display.power_down(),
        7 | 8 => display.wake(),
        9 => {
            display.invalidate();
            Ok(())
        }
        10 => {
            display.deferred().set_brightness(Brightness::from_percent(random.byte()));
            display.deferred().set_led_limit(random.pick(&limits));
            Ok(())
        }
        _ => return (0..random.below(20)).any(|_| display.poll_flush().is_ok()).into(),
    };
    display.brightness_in_effect(1).map_or(u8::MAX, |level| level as u8)
}

#[inline(never)]
fn scroll(
    frame: &mut Frame<Sce574xPart, 2>,
    marquee: &mut Marquee<&str>,
    random: &mut Random,
) -> u8 {
    let text = random.pick(&TEXTS);
    match random.below(20) {
        0 => *marquee = Marquee::by_pixel(text).when_too_long().with_pause(random.size(3)),
        1 => *marquee = Marquee::by_character(text).looping().with_gap(random.size(3)),
        2 => marquee.set_text(text),
        3 => marquee.set_message(text),
        4 => marquee.restart(),
        5..8 => return marquee.step(frame).into(),
        _ => return marquee.step_in(&mut frame.field(2..)).into(),
    }
    marquee.laps() as u8
}

#[inline(never)]
fn draw(frame: &mut Frame<Sce574xPart, 2>, random: &mut Random) -> u16 {
    let (text, position) = (random.pick(&TEXTS), random.size(9));
    let mut fit = Fit::Whole;
    match random.below(16) {
        0 => frame.fill(random.below(4) == 0),
        1 => frame.set_align(random.align()),
        2 => frame.set_overflow(random.pick(&[Overflow::Mark, Overflow::Clip])),
        3 => frame.set_font(random.pick(&[&font::ASCII_5X7, &font::LATIN_5X7])),
        4 => frame.set_rotation(random.pick(&[Rotation::DEG_0, Rotation::DEG_180])),
        5 | 6 => return frame.set_cursor(position).is_ok().into(),
        7 => return frame.measure(text) as u16,
        8 => return frame.pixel(random.size(41), random.size(8)).map_or(2, u16::from),
        9 => return frame.set_pixel(random.size(41), random.size(8), random.yes()).is_ok().into(),
        10 => {
            let glyph = Glyph::from_columns([(); 5].map(|()| random.byte()));
            return frame.set_glyph(position, glyph).is_ok().into();
        }
        11 => fit = frame.write_text(text),
        12 => fit = frame.write_bytes(&random.next().to_le_bytes()),
        13 => fit = frame.write_int(random.integer()),
        14 => {
            fit = frame.field(position..).with_align(random.align()).write_number(random.number())
        }
        _ => fit = frame.field(position..=random.size(9)).write_text(text),
    }
    (fit == Fit::Whole).into()
}
