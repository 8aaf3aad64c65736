//! One module of constants for each part.

pub mod scd5510x;
pub mod scd558x;
pub mod scdq554x;
pub mod scdv554x;
pub mod sce574x;
pub mod sce578x;
pub mod scf574x;
pub mod sda5708;

mod prelude {
    pub(super) use crate::glyph::Columns;
    pub(super) use crate::part::spec::{No, Spec, Yes};
    pub(super) use crate::{Driver, Glyph, Part, link::Wires};
}
