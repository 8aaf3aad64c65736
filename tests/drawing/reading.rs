//! `Simulator::text`, which reads the LEDs back.

use std::collections::HashMap;

use sce578x::part::{Scd558xPart, Scdv554xPart, Sce574xPart, Sce578xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Font, Frame, Glyph, Part, Rotation};

use crate::support::{FONTS_5X5, FONTS_5X7, display};

#[test]
fn it_gives_one_char_for_each_character_of_each_module() {
    let sim = Simulator::cascade(Model::Sce574x, 3);
    display::<Sce574xPart, 3>(&sim).print("12:34 21℃").unwrap();
    assert_eq!(sim.text(), "12:34 21°C  ");

    let sim = Simulator::new(Model::Scdv554x);
    display::<Scdv554xPart, 1>(&sim).print("字2345").unwrap();
    assert_eq!(sim.text(), "\u{FFFD}23▶");
}

#[test]
fn it_reads_the_leds_and_not_the_frame() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim);
    display.print("Hello").unwrap();
    display.frame_mut().set_pixel(5, 0, true).unwrap();
    assert_eq!(sim.text(), "Hel▶");
    display.flush().unwrap();
    assert_eq!(sim.text(), "H\u{FFFD}l▶");

    display.frame_mut().set_rotation(Rotation::DEG_180);
    display.print("H(").unwrap();
    assert_eq!(sim.text(), "  )H");
    display.power_down().unwrap();
    assert_eq!(sim.text(), "    ");
    display.wake().unwrap();
    display.set_brightness(Brightness::Off).unwrap();
    assert_eq!(sim.text(), "    ");
}

fn assert_reads_back<P: Part>(model: Model, fonts: [&'static Font<P::Glyph>; 6]) {
    let sim = Simulator::new(model);
    let mut display = display::<P, 1>(&sim);
    let mut glyphs: Vec<(char, P::Glyph)> = Vec::new();
    for font in fonts {
        let draw = |c: char| {
            let mut frame = Frame::<P>::new();
            frame.set_font(font);
            frame.write_text(&c.to_string());
            (c, frame.glyph(0).unwrap())
        };
        let unknown = draw('\u{FFFD}').1;
        glyphs.extend((' '..='\u{33FF}').map(draw).filter(|&(_, glyph)| glyph != unknown));
    }
    let mut read = HashMap::new();
    for &(c, glyph) in &glyphs {
        let read = *read.entry(format!("{glyph:?}")).or_insert_with(|| {
            display.frame_mut().set_glyph(0, glyph).unwrap();
            display.flush().unwrap();
            sim.text().chars().next().unwrap()
        });
        assert!(glyphs.contains(&(read, glyph)), "{c:?} reads as {read:?} on {model}");
        assert!(read == c || !c.is_ascii_graphic(), "{c:?} reads as {read:?} on {model}");
    }
    assert!(read.len() > 250);
}

#[test]
fn every_glyph_reads_as_a_character_that_draws_it_and_ascii_as_itself() {
    assert_reads_back::<Sce578xPart>(Model::Sce578x, FONTS_5X7);
    assert_reads_back::<Scd558xPart>(Model::Scd558x, FONTS_5X5);
}

#[test]
fn of_letters_that_look_alike_it_takes_the_lowest() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = display::<Sce578xPart, 1>(&sim).with_font(&sce578x::font::CYRILLIC_5X7);
    display.print("\u{410}ЖГ").unwrap();
    display.frame_mut().set_glyph(3, Glyph::from_rows([0x1F; 7])).unwrap();
    display.flush().unwrap();
    assert_eq!(sim.text(), "AЖ\u{393}█    ");
}
