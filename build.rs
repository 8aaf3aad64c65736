//! Tells `SpinDelay` which family of cores it is built for. Stable Rust has no `cfg` for that.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(cortex_m, cortex_m0)");

    let target = std::env::var("TARGET").unwrap_or_default();
    match target.split(['-', '.']).next() {
        Some("thumbv6m") => println!("cargo::rustc-cfg=cortex_m0"),
        Some("thumbv7m" | "thumbv7em" | "thumbv8m") => println!("cargo::rustc-cfg=cortex_m"),
        _ => {}
    }
}
