//! `memory.x` comes from the RP2040 example, which this crate depends on.

fn main() {
    println!("cargo::rustc-link-arg=--nmagic");
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rustc-link-arg-bin=defmt_log=-Tdefmt.x");
}
