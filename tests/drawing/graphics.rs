//! embedded-graphics.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use sce578x::Rotation;

use crate::support::{Small, assert_art, assert_reads};

#[test]
fn shapes_cross_the_gaps_and_stop_at_the_edges() {
    let mut frame = Small::new();
    let line = Line::new(Point::new(1, -2), Point::new(12, 9));
    line.into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(&mut frame).unwrap();
    frame.fill_solid(&Rectangle::new(Point::new(13, 1), Size::new(3, 2)), On).unwrap();
    Pixel(Point::new(14, 2), Off).draw(&mut frame).unwrap();
    assert_art(
        &frame,
        "...#. ..... ..... .....
         ....# ..... ...## #....
         ..... #.... ...#. #....
         ..... .#... ..... .....
         ..... ..#.. ..... .....",
    );
    DrawTarget::clear(&mut frame, Off).unwrap();
    assert_reads(&frame, "");
}

#[test]
fn any_coordinate_is_safe() {
    let mut frame = Small::new();
    let far = [i32::MIN, -65_536, -1, 20, 256, 65_536, i32::MAX];
    for (x, y) in far.into_iter().flat_map(|far| [(far, 0), (0, far), (far, far)]) {
        Pixel(Point::new(x, y), On).draw(&mut frame).unwrap();
    }
    let huge = Size::new_equal(u32::MAX);
    frame.fill_solid(&Rectangle::new(Point::new_equal(i32::MAX), huge), On).unwrap();
    assert_reads(&frame, "");
    frame.fill_solid(&Rectangle::new(Point::new_equal(i32::MIN), huge), On).unwrap();
    assert!(!frame.to_string().contains('.'));
}

#[test]
fn images_of_any_size_and_place_are_safe() {
    let mut frame = Small::new();
    let stripes = || [On, Off].into_iter().cycle();
    for corner in [i32::MIN, i32::MAX - 1] {
        let area = Rectangle::new(Point::new_equal(corner), Size::new(9, 9));
        frame.fill_contiguous(&area, stripes()).unwrap();
    }
    frame.fill_contiguous(&Rectangle::new(Point::zero(), Size::new(0, 9)), stripes()).unwrap();
    frame.fill_contiguous(&Rectangle::new(Point::new(-1, -1), Size::new(7, 4)), stripes()).unwrap();
    frame.fill_contiguous(&Rectangle::new(Point::new(17, 3), Size::new(4, 9)), [On; 6]).unwrap();
    assert_art(
        &frame,
        "#.#.# ..... ..... .....
         .#.#. #.... ..... .....
         #.#.# ..... ..... .....
         ..... ..... ..... ..###
         ..... ..... ..... ..##.",
    );
}

#[test]
fn the_size_follows_the_rotation() {
    let mut frame = Small::new();
    assert_eq!(frame.size(), Size::new(20, 5));
    frame.set_rotation(Rotation::DEG_270);
    assert_eq!(frame.size(), Size::new(5, 20));
}
