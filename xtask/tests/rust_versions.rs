//! Each board example says which Rust it needs, and that is what its lock file and its target
//! need.

use std::fs;

use serde_json::Value;
use xtask::cross::{AVR, ESP32C3, OLDEST_AVR_RUST, RP2040, STM32F4};
use xtask::root;
use xtask::tools::{cargo, output};

/// Build scripts and macros are compiled for such a host, and it stands for a Raspberry Pi too.
const LINUX: &str = "x86_64-unknown-linux-gnu";

const EXAMPLES: [(&str, &str); 6] = [
    ("esp32c3", ESP32C3),
    ("linux", LINUX),
    ("rp2040", RP2040),
    ("rp2040-embassy", RP2040),
    ("stm32f4", STM32F4),
    ("uno", AVR),
];

/// The 85 of "1.85.1".
fn minor(version: &str) -> u32 {
    version.split('.').nth(1).unwrap().parse().unwrap()
}

/// That of the Rust which a package needs, if it states one.
fn minor_version(package: &Value) -> Option<u32> {
    package["rust_version"].as_str().map(minor)
}

#[test]
fn each_example_needs_the_rust_that_its_newest_dependency_does() {
    for (example, target) in EXAMPLES {
        let mut metadata = cargo(".", "metadata --locked --format-version 1");
        metadata.arg("--manifest-path").arg(format!("examples/{example}/Cargo.toml"));
        metadata.args(["--filter-platform", target, "--filter-platform", LINUX]);
        let metadata: Value = serde_json::from_str(&output(&mut metadata).unwrap()).unwrap();

        let packages = metadata["packages"].as_array().unwrap().iter();
        let (own, dependencies): (Vec<_>, Vec<_>) =
            packages.partition(|package| package["id"] == metadata["resolve"]["root"]);
        let newest = dependencies.into_iter().max_by_key(|it| minor_version(it)).unwrap();
        let mut needed = minor_version(newest).unwrap();
        if target == AVR {
            needed = needed.max(minor(OLDEST_AVR_RUST));
        }
        assert_eq!(minor_version(own[0]), Some(needed), "{example} has {}", newest["name"]);

        let page = fs::read_to_string(root(&format!("examples/{example}/README.md"))).unwrap();
        assert!(page.contains(&format!("Rust 1.{needed}")), "{example}'s page does not say so");
    }
}

#[test]
fn every_example_with_a_manifest_is_checked() {
    let folders = fs::read_dir(root("examples")).unwrap().map(|entry| entry.unwrap());
    for folder in folders.filter(|folder| folder.path().join("Cargo.toml").exists()) {
        assert!(EXAMPLES.iter().any(|(name, _)| folder.file_name() == *name), "{folder:?}");
    }
}
