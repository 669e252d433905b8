package org.stickney.formats.document;

import java.util.List;
import java.util.Optional;

/** An immutable value of a document. */
public sealed interface Node {

    /** The deepest that lists and mappings may nest. */
    int MAX_DEPTH = 32;

    /** The most characters in a key. */
    int MAX_KEY_LENGTH = 100;

    Position at();

    /** A null, or nothing after a key. */
    record Empty(Position at) implements Node {}

    /**
     * A single value, kept as it was written so that no digit is lost.
     *
     * @param quoted whether it is text even if it looks like a number
     */
    record Scalar(Position at, String text, boolean quoted) implements Node {}

    record Sequence(Position at, List<Node> items) implements Node {}

    /** Entries in the order written. A repeated key is kept, for the reader to refuse. */
    record Mapping(Position at, List<Entry> entries) implements Node {

        /** The entry whose key is spelled so, or failing that one which differs only in case or separators. */
        public Optional<Entry> find(String key) {
            String folded = Words.fold(key);
            return entries.stream()
                    .filter(entry -> entry.key().equals(key))
                    .findFirst()
                    .or(() -> entries.stream()
                            .filter(entry -> Words.fold(entry.key()).equals(folded))
                            .findFirst());
        }

        public List<String> keys() {
            return entries.stream().map(Entry::key).toList();
        }
    }

    /** A key, where the key was written, and its value. */
    record Entry(Position at, String key, Node value) {
        public Entry {
            if (key.length() > MAX_KEY_LENGTH) {
                throw new Mistake(at, "a key is longer than the limit of " + MAX_KEY_LENGTH + " characters");
            }
        }
    }
}
