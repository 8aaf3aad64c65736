//! A stereo level meter, drawn with embedded-graphics on a simulated SCE578x.
//!
//! `cargo run --example level_meter`

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use sce578x::Sce578x;
use sce578x::sim::{Model, Simulator};

/// Two bars for levels in percent, with a scale between them.
fn draw_meter<D>(target: &mut D, levels: [u32; 2]) -> Result<(), D::Error>
where
    D: DrawTarget<Color = BinaryColor>,
{
    let width = target.bounding_box().size.width;
    target.clear(BinaryColor::Off)?;
    for (level, top) in levels.into_iter().zip([0, 5]) {
        Rectangle::new(Point::new(0, top), Size::new(width * level / 100, 2))
            .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
            .draw(target)?;
    }
    for x in (0..width as i32).step_by(10) {
        Line::new(Point::new(x, 3), Point::new(x + 1, 3))
            .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
            .draw(target)?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init()?;

    for levels in [[20, 35], [65, 50], [70, 50], [100, 95]] {
        draw_meter(display.frame_mut(), levels)?;
        display.flush()?;
        println!("{levels:?} %, {} bytes\n{}\n", sim.take_bytes(0).len(), sim.picture());
    }
    Ok(())
}

#[test]
fn bars_are_as_long_as_their_levels() {
    let mut frame = sce578x::Frame::<sce578x::part::Sce574xPart>::new();
    draw_meter(&mut frame, [35, 100]).unwrap();
    assert_eq!(
        frame.to_string(),
        "##### ##... ..... .....\n\
         ##### ##... ..... .....\n\
         ..... ..... ..... .....\n\
         ##... ..... ##... .....\n\
         ..... ..... ..... .....\n\
         ##### ##### ##### #####\n\
         ##### ##### ##### #####"
    );
}
