//! Keeps the pictures in docs/ current. To redraw them: `UPDATE_PICTURES=1 cargo test`

use std::path::Path;

pub fn assert_current(name: &str, picture: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs").join(name);
    if std::env::var("UPDATE_PICTURES").is_ok_and(|value| value == "1") {
        std::fs::write(&path, picture).unwrap();
    }
    let stored = std::fs::read_to_string(&path).unwrap();
    assert!(
        stored.lines().eq(picture.lines()),
        "docs/{name} is stale: run `UPDATE_PICTURES=1 cargo test`"
    );
}
