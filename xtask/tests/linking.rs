//! What the driver brings into firmware. Those in `.ci/bare` link only if they cannot panic.

use sce578x_harness::build::{RP2040, build, command};
use sce578x_harness::run;

fn fmt_symbols(binary: &str) -> Vec<String> {
    let names = build(".ci/bare", RP2040, binary).symbols().into_iter().map(|symbol| symbol.0);
    names.filter(|name| name.contains("4core3fmt") || name.contains("core..fmt")).collect()
}

#[test]
fn no_call_can_panic_and_only_print_fmt_needs_core_fmt() {
    assert_eq!(fmt_symbols("print"), [""; 0]);
    assert_ne!(fmt_symbols("every_call"), [""; 0]);
}

#[test]
fn firmware_that_can_panic_does_not_link() {
    let output = command(".ci/bare", RP2040, "can_panic").0.output().unwrap();
    assert!(!output.status.success());
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(message.contains("undefined symbol: the_firmware_can_panic"), "{message}");
}

#[test]
fn async_calls_add_only_the_compilers_own_panic() {
    let (mut build, elf) = command(".ci/bare", RP2040, "async_calls");
    run(build.arg("-Clink-arg=--defsym=the_firmware_can_panic=_start"));
    let names = elf.symbols().into_iter().map(|symbol| symbol.0);
    // Every kind of panic ends in `panic_fmt`.
    let names = names.filter(|name| name.contains("4core") && !name.contains("9panic_fmt"));
    let panics: Vec<String> =
        names.filter(|name| name.contains("panic") || name.contains("fail")).collect();
    assert!(matches!(&panics[..], [only] if only.contains("async_fn_resumed")), "{panics:?}");
}
