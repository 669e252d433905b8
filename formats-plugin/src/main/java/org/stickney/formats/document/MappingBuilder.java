package org.stickney.formats.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the tree of a document that is to be written. */
public final class MappingBuilder {

    private static final Position NOWHERE = Position.of("");

    public static final Node NULL = new Node.Empty(NOWHERE);

    private final List<Node.Entry> entries = new ArrayList<>();

    public static Node text(String text) {
        return new Node.Scalar(NOWHERE, text, true);
    }

    public static Node number(BigDecimal number) {
        return new Node.Scalar(NOWHERE, digits(number), false);
    }

    /** A number with an exponent only if it is very large or very small. */
    public static String digits(BigDecimal number) {
        return number.scale() < 0 && number.precision() - number.scale() <= 15
                ? number.toPlainString()
                : number.toString();
    }

    public static Node list(List<Node> items) {
        return new Node.Sequence(NOWHERE, items);
    }

    public MappingBuilder put(String key, Node value) {
        entries.add(new Node.Entry(NOWHERE, key, value));
        return this;
    }

    public MappingBuilder put(String key, String value) {
        return put(key, text(value));
    }

    public MappingBuilder put(String key, int value) {
        return put(key, number(BigDecimal.valueOf(value)));
    }

    public MappingBuilder put(String key, boolean value) {
        return put(key, new Node.Scalar(NOWHERE, Boolean.toString(value), false));
    }

    public MappingBuilder putIfPresent(String key, Optional<Node> value) {
        return value.isPresent() ? put(key, value.get()) : this;
    }

    public Node build() {
        return new Node.Mapping(NOWHERE, List.copyOf(entries));
    }
}
