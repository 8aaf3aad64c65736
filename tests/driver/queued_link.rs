//! A link that queues its bytes, as one for DMA does, and what `Link`'s page tells its author.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use embassy_futures::select::select;
use embassy_futures::{block_on, yield_now};
use sce578x::part::Sce578xPart;
use sce578x::{Driver, Frame, Glyph, Link, asynch};

/// Records the bytes of each transfer.
#[derive(Clone, Default)]
struct Transfers(Rc<RefCell<Vec<Vec<u8>>>>);

impl Transfers {
    fn take_lengths(&self) -> Vec<usize> {
        self.0.take().iter().map(Vec::len).collect()
    }
}

struct Queue {
    capacity: usize,
    bytes: Vec<u8>,
    transfers: Transfers,
}

impl asynch::Link for Queue {
    type Error = Infallible;

    async fn idle(&mut self) -> Result<(), Infallible> {
        self.bytes.clear();
        Ok(())
    }

    async fn send(&mut self, _module: usize, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            if self.bytes.len() == self.capacity {
                asynch::Link::drain(self).await?;
            }
            self.bytes.push(byte);
        }
        Ok(())
    }

    async fn drain(&mut self) -> Result<(), Infallible> {
        if !self.bytes.is_empty() {
            // A task waits here for its DMA, and may be cancelled.
            yield_now().await;
            self.transfers.0.borrow_mut().push(std::mem::take(&mut self.bytes));
        }
        Ok(())
    }
}

impl Link for Queue {
    type Error = Infallible;

    fn idle(&mut self) -> Result<(), Infallible> {
        block_on(asynch::Link::idle(self))
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Infallible> {
        block_on(asynch::Link::send(self, module, bytes))
    }

    fn drain(&mut self) -> Result<(), Infallible> {
        block_on(asynch::Link::drain(self))
    }
}

fn queue(capacity: usize) -> (Queue, Transfers) {
    let transfers = Transfers::default();
    (Queue { capacity, bytes: Vec::new(), transfers: transfers.clone() }, transfers)
}

/// An async display after `init`.
fn start(capacity: usize) -> (asynch::Driver<Sce578xPart, Queue>, Transfers) {
    let (link, transfers) = queue(capacity);
    let mut display = asynch::Driver::new(Sce578xPart, link);
    block_on(display.init()).unwrap();
    transfers.take_lengths();
    (display, transfers)
}

#[test]
fn a_flush_takes_one_transfer_if_it_fits_and_else_several() {
    for (capacity, count) in [(200, 1), (64, 1), (63, 2), (7, 10), (1, 64)] {
        let (mut display, transfers) = start(capacity);
        // Each of these digits has dots in its bottom row, so the frame is 64 bytes.
        block_on(display.print("12345678")).unwrap();
        block_on(display.flush()).unwrap();
        let lengths = transfers.take_lengths();
        assert_eq!((lengths.len(), lengths.iter().sum()), (count, 64));
    }
}

#[test]
fn a_cancelled_flush_leaves_no_bytes_for_the_next() {
    // The first is cancelled in `send`, and the second in `drain`.
    for capacity in [5, 200] {
        let (mut display, transfers) = start(capacity);
        block_on(select(display.print("12345678"), async {}));
        block_on(display.print("OK")).unwrap();
        // It starts again with a control word, which dims for a display that may be all lit.
        let bytes = transfers.0.take().concat();
        assert_eq!((&bytes[..2], bytes.len()), (&[0xE1, 0xA0][..], 66));
    }
}

fn repeat(frame: &mut Frame<Sce578xPart>, rows: [u8; 7]) {
    for position in 0..8 {
        frame.set_glyph(position, Glyph::from_rows(rows)).unwrap();
    }
}

#[test]
fn a_flush_that_erases_first_is_twice_a_frame() {
    let (mut display, transfers) = start(200);
    // Both light 160 LEDs, and the way from one to the other would light more. The bottom row
    // both loses and gains dots, so each round sends every row.
    for rows in [[0, 0, 0x07, 0x1F, 0x1F, 0x1F, 0x03], [0x1F, 0x1F, 0x1F, 0x07, 0, 0, 0x18]] {
        repeat(display.frame_mut(), rows);
        block_on(display.flush()).unwrap();
    }
    assert_eq!(transfers.take_lengths(), [64, 128]);
}

#[test]
fn drawing_between_polls_puts_drain_off() {
    let (link, transfers) = queue(usize::MAX);
    let mut display = Driver::new(Sce578xPart, link);
    for count in 0..1000 {
        display.frame_mut().field(..).write_number(count);
        display.poll_flush().ok();
    }
    assert_eq!(transfers.take_lengths(), []);
    sce578x::nb::block!(display.poll_flush()).unwrap();
    assert_eq!(transfers.take_lengths().len(), 1);
}
