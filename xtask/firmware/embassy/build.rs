//! `memory.x` comes from the Embassy example, which this crate depends on.

fn main() {
    println!("cargo::rustc-link-arg=--nmagic");
    println!("cargo::rustc-link-arg=-Tlink.x");
}
