//! Cuts the first program out of the driver's README, for `src/bin/readme.rs`, and makes room for
//! the largest program.

use std::path::Path;
use std::{env, fs};

const README: &str = "../../../README.md";

fn main() {
    println!("cargo::rerun-if-changed={README}");
    let readme = fs::read_to_string(README).expect("the README is there");
    let program = readme.split("```").find_map(|block| block.strip_prefix("rust"));
    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets it")).join("readme.rs");
    fs::write(path, program.expect("the README has a program")).expect("OUT_DIR is writable");

    // At `opt-level = 3`, every call at once outgrows a real Uno. The emulator has twice the flash.
    if env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "avr") {
        println!("cargo::rustc-link-arg-bin=random_calls=-Wl,--defsym=__TEXT_REGION_LENGTH__=64K");
    }
}
