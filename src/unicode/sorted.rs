//! Sorts a table at compile time, so that it can be written by topic and still allow a binary search.

/// Sorts an array by the `ShortChar` in the field `$key`, with an insertion sort. A duplicate key
/// fails the build. This is a macro because a `const fn` cannot take a closure.
macro_rules! sorted {
    ($key:ident, $entries:expr) => {{
        let mut entries = $entries;
        let mut next = 1;
        while next < entries.len() {
            let entry = entries[next];
            let key = entry.$key.code();
            let mut slot = next;
            while slot > 0 {
                // Trick: const evaluation is slow at calls. Reading this once halves the build time.
                let before = entries[slot - 1].$key.code();
                assert!(before != key, "a table has a duplicate key");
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
