//! Scrolling.

use sce578x::part::{Scdv554xPart, Sce574xPart};
use sce578x::{Align, Frame, Marquee, Part, font};

use crate::support::{Small, assert_art, assert_reads, small};

/// The picture after each step.
fn steps<P: Part, const N: usize>(
    mut frame: Frame<P, N>,
    mut marquee: Marquee<&str>,
) -> Vec<String> {
    std::iter::from_fn(|| marquee.step(&mut frame).then(|| frame.to_string())).take(999).collect()
}

fn plain(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|text| small(text).to_string()).collect()
}

#[test]
fn by_character_it_enters_and_leaves_once() {
    let expected = ["   1", "  12", " 123", "1234", "2345", "345", "45", "5", ""];
    assert_eq!(steps(Small::new(), Marquee::by_character("12345")), plain(&expected));
}

#[test]
fn by_pixel_the_gap_hides_one_column() {
    let shown = steps(Small::new(), Marquee::by_pixel("FL"));
    assert_art(
        &shown[8],
        "..... ..... ...## ##.#.
         ..... ..... ...#. ...#.
         ..... ..... ...## ...#.
         ..... ..... ...#. ...#.
         ..... ..... ...#. ...##",
    );
    let lined_up: Vec<String> = shown.into_iter().skip(5).step_by(6).collect();
    assert_eq!(lined_up, plain(&["   F", "  FL", " FL", "FL", "L", ""]));
}

#[test]
fn each_pixel_step_is_a_window_on_the_whole_text() {
    let text = "Wä\u{308}o\u{308}℃ e\u{301}\nﬃ\u{FEFF}😀j";
    let mut whole = Frame::<Sce574xPart, 6>::new();
    whole.write_text(&format!("    {text}"));
    let strip = whole.to_string().replace(' ', ".");
    let shown = steps(Frame::<Sce574xPart>::new(), Marquee::by_pixel(text));
    for (moved, picture) in (1..).zip(&shown) {
        let window = strip.lines().map(|line| {
            let cells = (0..4).map(|cell| &line[moved + cell * 6..][..5]);
            cells.collect::<Vec<_>>().join(" ")
        });
        assert_eq!(*picture, window.collect::<Vec<_>>().join("\n"), "step {moved}");
    }
    assert_eq!(shown.len(), (4 + 13) * 6);
}

#[test]
fn on_a_vertical_strip_it_rises() {
    let shown = steps(Frame::<Scdv554xPart>::new(), Marquee::by_pixel("FL"));
    let blank = "..... ..... ..... ..... .....  ";
    let last_two = "..... ..... ..... ##### #....  #.... #.... ..... #.... #....";
    assert_art(&shown[8], &format!("{blank}{blank}{last_two}").replace(' ', "\n"));
    assert_eq!(shown.len(), 6 * 6);
}

#[test]
fn looping_starts_again() {
    let once = ["   7", "  7", " 7", "7", ""];
    let shown = steps(Small::new(), Marquee::by_character("7").looping());
    assert_eq!(shown[..15], plain(&once.repeat(3)));
}

#[test]
fn an_ended_marquee_leaves_the_frame_alone() {
    let (mut frame, mut marquee) = (Small::new(), Marquee::by_character(String::new()));
    assert!(marquee.step(&mut frame));
    frame.write_text("12");
    assert!(!marquee.step(&mut frame));
    assert_reads(&frame, "12");
}

#[test]
fn it_uses_the_font_and_ignores_the_alignment() {
    let mut frame = Small::new();
    frame.set_font(&font::ASCII_5X5);
    frame.set_align(Align::Center);
    assert_eq!(steps(frame, Marquee::by_character("ü"))[0], small("   u").to_string());
}

#[test]
fn typed_text_scrolls_as_its_clean_form() {
    let typed = Marquee::by_pixel("\u{FEFF}u\u{308}\u{FE0F}\r\n5℃ﬁ\n");
    assert_eq!(steps(Small::new(), typed), steps(Small::new(), Marquee::by_pixel("ü 5°Cfi")));
}

/// The first text, and the second once `late` is set.
struct Swapped<'a> {
    text: [String; 2],
    late: &'a std::cell::Cell<bool>,
}

impl AsRef<str> for Swapped<'_> {
    fn as_ref(&self) -> &str {
        &self.text[usize::from(self.late.get())]
    }
}

#[test]
fn a_step_does_not_read_what_has_left_the_display() {
    // Once the head has gone by, it turns into half as many characters in as many bytes.
    let text = ["ab", "é"].map(|head| head.repeat(50_000) + "12345678");
    let late = std::cell::Cell::new(false);
    let (mut frame, mut marquee) =
        (Small::new(), Marquee::by_character(Swapped { text, late: &late }));
    for _ in 0..100_006 {
        marquee.step(&mut frame);
    }
    late.set(true);
    marquee.step(&mut frame);
    assert_reads(&frame, "4567");
}
