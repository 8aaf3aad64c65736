//! Rotation, as the LEDs show it.

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Glyph, Marquee, Rotation};

use crate::support::{assert_art, display};

#[test]
fn upside_down() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim).with_rotation(Rotation::DEG_180);
    display.print("F1").unwrap();
    display.frame_mut().set_pixel(19, 0, true).unwrap();
    display.flush().unwrap();
    assert_art(
        &sim.picture(),
        "..... ..... ##### ....#
         ..... ..... ..#.. ....#
         ..... ..... ..#.. ....#
         ..... ..... ..#.. ..###
         ..... ..... ..#.# ....#
         ..... ..... ..##. ....#
         #.... ..... ..#.. #####",
    );
}

#[test]
fn a_quarter_turn_clockwise() {
    let sim = Simulator::new(Model::Scdq554x);
    display::<Scdq554xPart, 1>(&sim).with_rotation(Rotation::DEG_90).print("FL").unwrap();
    assert_art(
        &sim.picture(),
        "..... ..... ##### #####
         ..... ..... #.... ..#.#
         ..... ..... #.... ..#.#
         ..... ..... #.... ....#
         ..... ..... #.... ....#",
    );
}

type Dots = Vec<Vec<char>>;

fn dots(picture: &impl ToString) -> Dots {
    let art = picture.to_string().replace(' ', "");
    art.split_whitespace().map(|line| line.chars().collect()).collect()
}

fn clockwise(dots: Dots) -> Dots {
    (0..dots[0].len()).map(|x| dots.iter().rev().map(|line| line[x]).collect()).collect()
}

/// Whatever is drawn, the LEDs show the frame's picture turned as a whole.
fn assert_turns<P: Part, const MODULES: usize>(model: Model, rotation: Rotation<P>, quarters: u8) {
    let sim = Simulator::cascade(model, MODULES);
    let mut display = display::<P, MODULES>(&sim).with_rotation(rotation);
    let mut marquee = Marquee::by_pixel("Fg7");
    while marquee.step(display.frame_mut()) {
        let frame = display.frame_mut();
        frame.set_pixel(frame.width() - 1, 1, true).unwrap();
        assert_eq!(dots(frame)[1][frame.width() - 1], '#');
        let turned = (0..quarters).fold(dots(frame), |dots, _| clockwise(dots));
        display.flush().unwrap();
        assert_eq!(dots(&sim.picture()), turned, "{model} at {rotation:?}");
    }
}

fn assert_turns_every_way<P: Part<Glyph = Glyph<5>>, const MODULES: usize>(model: Model) {
    let rotations = [Rotation::DEG_0, Rotation::DEG_90, Rotation::DEG_180, Rotation::DEG_270];
    for (quarters, rotation) in (0..).zip(rotations) {
        assert_turns::<P, MODULES>(model, rotation, quarters);
    }
}

#[test]
fn the_marquee_and_pixels_turn_on_every_part_and_in_cascades() {
    assert_turns::<Sce578xPart, 1>(Model::Sce578x, Rotation::DEG_180, 2);
    assert_turns::<Sda5708Part, 1>(Model::Sda5708, Rotation::DEG_180, 2);
    assert_turns::<Scf574xPart, 1>(Model::Scf574x, Rotation::DEG_180, 2);
    assert_turns::<Sce574xPart, 3>(Model::Sce574x, Rotation::DEG_180, 2);
    assert_turns_every_way::<Scd558xPart, 1>(Model::Scd558x);
    assert_turns_every_way::<Scd5510xPart, 1>(Model::Scd5510x);
    assert_turns_every_way::<Scdv554xPart, 2>(Model::Scdv554x);
    assert_turns_every_way::<Scdq554xPart, 2>(Model::Scdq554x);
}

#[test]
fn rotations_compare_and_print_by_their_angle() {
    type Turn = Rotation<Scdq554xPart>;
    assert_eq!(Turn::default(), Turn::DEG_0);
    assert_ne!(Turn::DEG_90, Turn::DEG_270);
    assert_eq!(format!("{:?}", [Turn::DEG_0, Turn::DEG_180]), "[DEG_0, DEG_180]");
}
