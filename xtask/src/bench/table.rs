//! Figures in Markdown, each held against its ceiling.
//!
//! Set a new ceiling 3 to 10 % over its figure, so that a loss shows. The exceptions are a peer's
//! figure, a true minimum, and a chip's size less a margin.

use xtask::Result;

#[derive(Default)]
pub struct Table {
    text: String,
    over: Vec<String>,
}

impl Table {
    pub fn heading(&mut self, title: &str) {
        self.text += &format!(
            "\n{title}\n\n| Work | Measured | Ceiling | For comparison |\n|---|---|---|---|\n"
        );
    }

    pub fn time(&mut self, work: &str, us: f64, ceiling: f64, comparison: &str) {
        self.row(work, us > ceiling, &format!("{us:.1} µs | {ceiling:.1} µs | {comparison}"));
    }

    pub fn size(&mut self, work: &str, bytes: usize, ceiling: usize, comparison: &str) {
        self.row(work, bytes > ceiling, &format!("{bytes} B | {ceiling} B | {comparison}"));
    }

    fn row(&mut self, work: &str, is_over: bool, figures: &str) {
        self.text += &format!("| {work} | {figures} |\n");
        if is_over {
            self.over.push(work.into());
        }
    }

    /// Prints it all at once, so that other checks cannot print into the middle.
    pub fn finish(self) -> Result {
        println!("{}", self.text);
        if self.over.is_empty() {
            Ok(())
        } else {
            Err(format!("over the ceiling: {}", self.over.join("; ")).into())
        }
    }
}
