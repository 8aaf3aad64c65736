//! What the driver brings into firmware. That in `firmware/bare` links only if it cannot panic.

use xtask::cross::{AVR, RP2040, Toolchain, UNO_FIRMWARE, build};
use xtask::listing::Listing;

const BARE: &str = "xtask/firmware/bare";

/// The symbols of `binary` whose mangled names have one of `parts` in them.
fn symbols(binary: &str, parts: &[&str]) -> Vec<String> {
    let names = build(BARE, RP2040, binary).unwrap().symbols().into_iter().map(|symbol| symbol.0);
    names.filter(|name| parts.iter().any(|part| name.contains(part))).collect()
}

#[test]
fn no_call_can_panic_and_only_formatting_needs_core_fmt() {
    let fmt = ["4core3fmt", "core..fmt"];
    assert_eq!(symbols("print", &fmt), [""; 0]);
    assert_eq!(symbols("numbers", &fmt), [""; 0]);
    assert_ne!(symbols("every_call", &fmt), [""; 0]);
}

#[test]
fn the_radio_panel_cannot_panic_and_needs_no_core_fmt() {
    assert_eq!(symbols("radio_panel", &["4core3fmt", "core..fmt"]), [""; 0]);
    assert_ne!(symbols("radio_panel", &["7planner"]), [""; 0]);
}

#[test]
fn small_integers_link_no_64_bit_routine() {
    let wide = ["__aeabi_l", "__aeabi_ul", "u64_div"];
    assert_eq!(symbols("numbers", &wide), [""; 0]);
    // Rounding a float multiplies in 64 bits.
    assert_ne!(symbols("every_call", &wide), [""; 0]);
}

#[test]
fn firmware_pays_nothing_for_what_it_does_not_call() {
    for unused in ["6number", "7marquee", "8european"] {
        assert_eq!(symbols("print", &[unused]), [""; 0]);
        assert_ne!(symbols("every_call", &[unused]), [""; 0]);
    }
}

/// The benchmark cannot see this, because the example's flag always links avr-libc's small `memcpy`.
/// Firmware without that flag would get Rust's own, which is 400 B.
#[test]
fn printing_on_an_uno_needs_no_memcpy() {
    for (binary, copies) in [("uno_print", false), ("uno_radio", true)] {
        let listing = Listing::of(&build(UNO_FIRMWARE, AVR, binary).unwrap()).unwrap();
        assert_eq!(listing.calls(&["memcpy", "memmove"]), copies, "{binary}");
    }
}

#[test]
fn firmware_that_can_panic_does_not_link() {
    let output =
        Toolchain::find(RP2040).unwrap().command(BARE, "can_panic").unwrap().output().unwrap();
    assert!(!output.status.success());
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(message.contains("undefined symbol: the_firmware_can_panic"), "{message}");
}

#[test]
fn async_calls_add_only_the_compilers_own_panic() {
    let may_panic = ["-Clink-arg=--defsym=the_firmware_can_panic=_start"];
    let elf = Toolchain::find(RP2040).unwrap().build(BARE, "async_calls", &may_panic).unwrap();
    let names = elf.symbols().into_iter().map(|symbol| symbol.0);
    // Every kind of panic ends in `panic_fmt`.
    let names = names.filter(|name| name.contains("4core") && !name.contains("9panic_fmt"));
    let panics: Vec<String> =
        names.filter(|name| name.contains("panic") || name.contains("fail")).collect();
    assert!(matches!(&panics[..], [only] if only.contains("async_fn_resumed")), "{panics:?}");
}
