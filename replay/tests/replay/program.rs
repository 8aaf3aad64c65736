//! Runs the program.

use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_sce578x-replay");

pub struct Run {
    pub status: i32,
    pub printed: String,
}

/// The file's name has no extension, because the format is told from the contents.
pub fn replay(contents: impl AsRef<[u8]>, arguments: &[&str]) -> Run {
    static FILES: AtomicUsize = AtomicUsize::new(0);
    let name = format!("capture-{}-{}", std::process::id(), FILES.fetch_add(1, Ordering::Relaxed));
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    let run = run(&[arguments, &[path.to_str().unwrap()]].concat());
    std::fs::remove_file(path).unwrap();
    run
}

pub fn run(arguments: &[&str]) -> Run {
    let output = Command::new(PROGRAM).args(arguments).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    Run { status: output.status.code().unwrap(), printed }
}

impl Run {
    #[track_caller]
    pub fn says(&self, status: i32, words: &[&str]) -> &Self {
        let has_all = words.iter().all(|words| self.printed.contains(words));
        assert!(self.status == status && has_all, "{words:?}: {}\n{}", self.status, self.printed);
        self
    }

    #[track_caller]
    pub fn lacks(&self, words: &str) -> &Self {
        assert!(!self.printed.contains(words), "{words:?}:\n{}", self.printed);
        self
    }

    /// It finds one fault, in these words.
    #[track_caller]
    pub fn blames(&self, words: &[&str]) {
        self.says(1, words).lacks("Also:");
    }

    /// What it prints after the drawing, as paragraphs.
    pub fn verdict(&self) -> Vec<&str> {
        let paragraphs = self.printed.split("\n\n").skip_while(|text| !is_drawing(text));
        paragraphs.filter(|text| !is_drawing(text) && !text.contains("blank display")).collect()
    }

    /// It finds no fault, and the last picture is `text`.
    #[track_caller]
    pub fn shows(&self, text: &str) -> &Self {
        self.says(0, &["The signals are right."]);
        assert_eq!(self.texts().last(), Some(&text), "{}", self.printed);
        self
    }

    /// The line of each picture, without the spaces before it.
    pub fn pictures(&self) -> Vec<&str> {
        self.printed.lines().filter(|line| line.contains(" ms  \"")).map(str::trim).collect()
    }

    /// The drawing, and the text and the brightness that go with it.
    pub fn last_picture(&self) -> (Vec<&str>, &str) {
        let drawing = self.printed.split("\n\n").filter(is_drawing).collect();
        let (_, text_and_light) = self.pictures().pop().unwrap().split_once(" ms ").unwrap();
        (drawing, text_and_light)
    }

    pub fn texts(&self) -> Vec<&str> {
        self.pictures().into_iter().map(|line| line.split('"').nth(1).unwrap()).collect()
    }
}

fn is_drawing(paragraph: &&str) -> bool {
    paragraph.chars().all(|c| ".# \n".contains(c))
}
