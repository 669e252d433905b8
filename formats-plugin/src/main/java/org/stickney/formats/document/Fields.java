package org.stickney.formats.document;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A mapping with a fixed vocabulary, read key by key. Whatever is wrong is recorded, and reads as absent. */
public final class Fields {

    private final Value owner;
    private final Map<String, Value> entries;
    /** Keys that seem to be there misspelled, so that their absence is not a second mistake. */
    private final Set<String> misspelled = new HashSet<>();

    /** Records every key that is not among the known ones. */
    public Fields(Value owner, List<String> known) {
        this.owner = owner;
        this.entries = owner.entries(Words::fold);
        for (Node.Entry entry : owner.written()) {
            String key = entry.key();
            if (!key.isBlank() && !known.contains(Words.fold(key))) {
                String beforeColon = key.split(":", -1)[0];
                String cause = key.contains(":") && known.contains(Words.fold(beforeColon))
                        ? Words.quote(key) + " needs a space after the colon"
                        : Words.unknown("key", key, known);
                owner.mistakes().add(owner.mistake(entry.at(), cause));
                Words.nearest(beforeColon, known).ifPresent(misspelled::add);
            }
        }
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Whether the key is there, rightly spelled or not. */
    public boolean mentions(String key) {
        return has(key) || misspelled.contains(key);
    }

    public <T> Optional<T> optional(String key, Function<Value, T> conversion) {
        return Optional.ofNullable(entries.get(key)).flatMap(value -> value.attempt(conversion));
    }

    public <T> Optional<T> required(String key, Function<Value, T> conversion) {
        if (!mentions(key)) {
            owner.report("'" + key + "' is missing");
        }
        return optional(key, conversion);
    }

    /** Records a mistake at a key's value, or at the mapping if it has no such key. */
    public void report(String key, String cause) {
        entries.getOrDefault(key, owner).report(cause);
    }

    /** Records a mistake for each of the others that stands beside {@code key}. */
    public void excludes(String key, List<String> others, String why) {
        for (String other : others) {
            if (has(key) && has(other)) {
                report(other, "does not go with '" + key + "': " + why);
            }
        }
    }

    /** Records a mistake if {@code key} stands without {@code companion}. */
    public void needs(String key, String companion) {
        if (has(key) && !mentions(companion)) {
            report(key, "needs '" + companion + "' beside it");
        }
    }
}
