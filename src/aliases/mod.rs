//! The driver's name for each part. Each page also lists the part's pins.

pub mod scd5510x;
pub mod scd558x;
pub mod scdq554x;
pub mod scdv554x;
pub mod sce574x;
pub mod sce578x;
pub mod scf574x;
pub mod sda5708;
