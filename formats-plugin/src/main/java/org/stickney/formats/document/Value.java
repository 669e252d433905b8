package org.stickney.formats.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stickney.api.InputException;

/**
 * A node being read, with its path for messages. A conversion throws a {@link Mistake}; {@link #attempt} records it
 * instead, so that reading goes on.
 */
public record Value(Node node, String path, Mistakes mistakes) {

    public Mistake mistake(String cause) {
        return mistake(node.at(), cause);
    }

    Mistake mistake(Position at, String cause) {
        return new Mistake(at, path.isEmpty() ? cause : path + ": " + cause);
    }

    /** Records a mistake here, and goes on. */
    public void report(String cause) {
        mistakes.add(mistake(cause));
    }

    /** The converted value; or nothing, with the cause recorded, if any part of it is wrong. */
    public <T> Optional<T> attempt(Function<Value, T> conversion) {
        int before = mistakes.count();
        try {
            T result = conversion.apply(this);
            return mistakes.count() == before ? Optional.of(result) : Optional.empty();
        } catch (Mistake e) {
            mistakes.add(e);
        } catch (InputException e) {
            report(String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    public String text() {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        throw expected("a single value");
    }

    /** The text as a parser reads it, with the parser's complaint placed here. */
    public <T> T parse(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    public boolean flag() {
        return switch (Words.fold(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    /** The constant that this word names. */
    public <E extends Enum<E>> E choice(E[] constants) {
        List<String> words = Arrays.stream(constants).map(Words::of).toList();
        int index = words.indexOf(Words.fold(text()));
        if (index < 0) {
            throw mistake(Words.unknown("value", text(), words));
        }
        return constants[index];
    }

    public List<Value> items() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw expected("a list");
        }
        List<Value> items = new ArrayList<>();
        for (Node item : sequence.items()) {
            items.add(child(Integer.toString(items.size()), item));
        }
        return items;
    }

    /** The items that convert; the mistakes of the others are recorded. */
    public <T> List<T> list(Function<Value, T> conversion) {
        List<T> converted = new ArrayList<>();
        items().forEach(item -> item.attempt(conversion).ifPresent(converted::add));
        return converted;
    }

    /**
     * The entries of a mapping, which may be left empty. Repeated keys are recorded as mistakes.
     *
     * @param spelling gives the form of a key under which it is compared and returned
     */
    public Map<String, Value> entries(UnaryOperator<String> spelling) {
        Map<String, Value> entries = new LinkedHashMap<>();
        Map<String, Position> seen = new HashMap<>();
        for (Node.Entry entry : written()) {
            if (entry.key().isBlank()) {
                mistakes.add(mistake(entry.at(), "a key is empty"));
                continue;
            }
            String key = spelling.apply(entry.key());
            Position first = seen.putIfAbsent(key, entry.at());
            if (first == null) {
                entries.put(key, child(key, entry.value()));
            } else {
                String other = first.line() > 0 ? "; it is also on line " + first.line() : "";
                mistakes.add(mistake(entry.at(), "duplicate key " + Words.quote(entry.key()) + other));
            }
        }
        return entries;
    }

    List<Node.Entry> written() {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node instanceof Node.Empty) {
            return List.of();
        }
        throw expected("keys and values");
    }

    public Value child(String key, Node value) {
        return new Value(value, path.isEmpty() ? key : path + "." + key, mistakes);
    }

    /** The mistake of a value that has the wrong shape. */
    public Mistake expected(String what) {
        String found = "nothing";
        if (node instanceof Node.Scalar scalar) {
            found = Words.quote(scalar.text());
        } else if (node instanceof Node.Sequence) {
            found = "a list";
        } else if (node instanceof Node.Mapping) {
            found = "keys and values";
        }
        return mistake("expected " + what + ", but found " + found);
    }
}
