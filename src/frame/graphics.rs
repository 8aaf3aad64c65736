//! The frame as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{
    Dimensions, DrawTarget, OriginDimensions, Pixel, PointsIter, Size,
};
use embedded_graphics_core::primitives::Rectangle;

use super::Frame;
use crate::part::Part;

impl<P: Part, const MODULES: usize> OriginDimensions for Frame<P, MODULES> {
    fn size(&self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }
}

/// Pixels beyond the display are dropped. The gaps between characters have no pixels, so nothing
/// drawn is hidden, and a shape that crosses a gap looks stretched there.
impl<P: Part, const MODULES: usize> DrawTarget for Frame<P, MODULES> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let (Ok(x), Ok(y)) = (point.x.try_into(), point.y.try_into()) {
                let _dropped_if_beyond = self.set_pixel(x, y, color.is_on());
            }
        }
        Ok(())
    }

    /// Visits only the display's pixels, however large `area` is.
    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        // `Rectangle::intersection` overflows near the ends of `i32`.
        let spans = |at: i32, start: i32, len: u32| at >= start && at.abs_diff(start) < len;
        let inside = self.bounding_box().points().filter(|point| {
            spans(point.x, area.top_left.x, area.size.width)
                && spans(point.y, area.top_left.y, area.size.height)
        });
        self.draw_iter(inside.map(|point| Pixel(point, color)))
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.fill(color.is_on());
        Ok(())
    }
}
