//! Indexing into glyphs, cells, modules and their pins, which takes a multiplication.
//!
//! On AVR, LLVM can lose a product in a function whose stack frame is over 63 bytes, such as a
//! `main` that holds the driver: it reaches far slots through r0, where the product waits. So the
//! driver multiplies only in functions with small stack frames. Those that could be inlined into a large
//! one are `inline(never)`, with a "Guard" comment. `cargo xtask emulated` checks it.

use core::slice::SliceIndex;

#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies.
pub(crate) fn get<T>(items: &[T], index: usize) -> Option<&T> {
    items.get(index)
}

#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies.
pub(crate) fn get_mut<T, I: SliceIndex<[T]>>(items: &mut [T], index: I) -> Option<&mut I::Output> {
    items.get_mut(index)
}
