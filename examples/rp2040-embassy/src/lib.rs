//! The link of the `dma` binary.

#![no_std]

pub mod dma_link;
