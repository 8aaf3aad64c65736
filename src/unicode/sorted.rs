//! Sorts a table at compile time, so that it can be written by topic and searched by halves.

/// An array in the order of the `ShortChar` in the field `$key`. A key that is there twice fails the
/// build. This is a macro because a `const fn` cannot take a closure.
macro_rules! sorted {
    ($key:ident, $entries:expr) => {{
        let (mut entries, mut next) = ($entries, 1);
        while next < entries.len() {
            let (entry, key, mut slot) = (entries[next], entries[next].$key.code(), next);
            while slot > 0 {
                // The compiler is slow to run a call. Reading this once halves the build time.
                let before = entries[slot - 1].$key.code();
                assert!(before != key, "a key is there twice");
                if before < key {
                    break;
                }
                entries[slot] = entries[slot - 1];
                slot -= 1;
            }
            entries[slot] = entry;
            next += 1;
        }
        entries
    }};
}
pub(super) use sorted;
