package org.stickney.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a tree from Jackson's tokens. Comments and trailing commas, which editors allow, are let through. */
public final class JsonTree {

    private static final int MAX_VALUES = 1_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private final String origin;
    private final @Nullable String streamed;
    private final @Nullable Consumer<Node> sink;
    private int values;

    private JsonTree(JsonParser parser, String origin, @Nullable String streamed, @Nullable Consumer<Node> sink) {
        this.streamed = streamed;
        this.sink = sink;
        this.parser = parser;
        this.origin = origin;
    }

    public static Node parse(String text, String origin) {
        return parse(text, origin, null, null);
    }

    /**
     * For a document with one very long list, which is left empty in the tree. Each of its items counts as one value.
     *
     * @param streamed the list's key at the top level
     * @param sink takes the items one at a time; without it they are skipped
     */
    public static Node parse(String text, String origin, @Nullable String streamed, @Nullable Consumer<Node> sink) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonTree(parser, origin, streamed, sink).document(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document(String text) throws IOException {
        try {
            if (parser.nextToken() == null) {
                return new Node.Empty(Position.of(origin));
            }
            Node root = node(0);
            if (parser.nextToken() != null) {
                throw new Mistake(here(), "the file is corrupt: more follows the end of the JSON document");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation stop = parser.currentLocation();
            boolean cutShort = e instanceof JsonEOFException
                    || (!parser.getParsingContext().inRoot()
                            && stop.getCharOffset() >= text.length()
                            && !text.stripTrailing().endsWith("}"));
            String detail = e.getOriginalMessage().replaceFirst("(?s) ?\\((for \\w+ starting|start marker) at.*", "");
            throw new Mistake(
                    position(e.getLocation() == null ? stop : e.getLocation()),
                    cutShort
                            ? "the file is truncated: it ends inside the JSON document"
                            : "the file is corrupt, or is not JSON: " + detail.replaceAll("\\p{Cc}", " "));
        }
    }

    private Node node(int depth) throws IOException {
        Position at = here();
        if (depth > Node.MAX_DEPTH) {
            throw new Mistake(at, "nested deeper than the limit of " + Node.MAX_DEPTH + " levels");
        }
        count(at);
        return switch (parser.currentToken()) {
            case START_ARRAY -> sequence(at, depth);
            case START_OBJECT -> mapping(at, depth);
            case VALUE_NULL -> new Node.Empty(at);
            default -> new Node.Scalar(at, parser.getText(), parser.hasToken(JsonToken.VALUE_STRING));
        };
    }

    private void count(Position at) {
        if (++values > MAX_VALUES) {
            throw new Mistake(at, "the document passes the limit of " + MAX_VALUES + " values");
        }
    }

    private Node stream() throws IOException {
        Position at = here();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int before = values;
            if (sink == null) {
                count(here());
                parser.skipChildren();
            } else {
                sink.accept(node(2));
            }
            values = before + 1;
        }
        return new Node.Sequence(at, List.of());
    }

    private Node sequence(Position at, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(at, items);
    }

    private Node mapping(Position at, int depth) throws IOException {
        List<Node.Entry> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Position keyAt = here();
            String key = parser.currentName();
            boolean streams = parser.nextToken() == JsonToken.START_ARRAY && depth == 0 && key.equals(streamed);
            entries.add(new Node.Entry(keyAt, key, streams ? stream() : node(depth + 1)));
        }
        return new Node.Mapping(at, entries);
    }

    private Position here() {
        return position(parser.currentTokenLocation());
    }

    private Position position(JsonLocation location) {
        return new Position(origin, location.getLineNr(), location.getColumnNr());
    }
}
