package org.stickney.formats.solution;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** The members of a JSON object. Those that are never asked for are ignored, since a later version may add some. */
record Members(Value owner, Map<String, Value> byKey) {

    static Members of(Value value) {
        if (!(value.node() instanceof Node.Mapping)) {
            throw value.expected("an object");
        }
        return new Members(value, value.entries(UnaryOperator.identity()));
    }

    Value get(String key) {
        Value value = byKey.get(key);
        if (value == null) {
            throw owner.mistake("'" + key + "' is missing");
        }
        return value;
    }

    /** A member that must be there, but may be null. */
    Optional<Value> nullable(String key) {
        return Optional.of(get(key)).filter(value -> !(value.node() instanceof Node.Empty));
    }

    /** A member that may be null, or absent as it is from older files. */
    Optional<Value> optional(String key) {
        return byKey.containsKey(key) ? nullable(key) : Optional.empty();
    }

    String text(String key) {
        return get(key).text();
    }
}
