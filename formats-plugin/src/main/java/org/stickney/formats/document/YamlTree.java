package org.stickney.formats.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a tree from SnakeYAML's events. No type is resolved and no tag is obeyed, so {@code 010}, {@code no} and
 * dates stay as they were written.
 */
public final class YamlTree {

    /** The most values in a document, with its aliases expanded. */
    private static final int MAX_VALUES = 100_000;
    /** The most characters in those values. */
    private static final int MAX_CHARACTERS = 2_000_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Pattern TAB_INDENT = Pattern.compile("(?m)^ *+\t[ \t]*+[^#\\s]");
    private static final char NO_BREAK_SPACE = 0xA0;

    /** An anchored value, with what each use of it counts against the limits. */
    private record Anchored(Node node, int values, int characters) {}

    private final Parser parser;
    private final String origin;
    private final boolean numbered;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int characters;

    private YamlTree(String text, String origin, boolean numbered) {
        String spaced = text.replace('\t', ' ').replace(NO_BREAK_SPACE, ' ');
        this.parser = new ParserImpl(new StreamReader(spaced), new LoaderOptions());
        this.origin = origin;
        this.numbered = numbered;
    }

    public static Node parseFile(String text, String file) {
        Matcher tab = TAB_INDENT.matcher(text);
        if (!text.stripLeading().startsWith("{") && tab.find()) {
            throw new Mistake(
                    Position.after(file, text.substring(0, tab.start())),
                    "the line is indented with a tab; YAML needs spaces");
        }
        return new YamlTree(text, file, true).document();
    }

    /** Parses a value from the command line, where lines and columns say nothing. */
    public static Node parseValue(String text, String origin) {
        return new YamlTree(text, origin, false).document();
    }

    private Node document() {
        try {
            Node root = new Node.Empty(Position.of(origin));
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                if (parser.getEvent().is(Event.ID.DocumentStart)) {
                    Node next = node(0);
                    if (root instanceof Node.Empty) {
                        root = next;
                    } else if (!(next instanceof Node.Empty)) {
                        throw new Mistake(next.at(), "a second YAML document begins here; a file holds one");
                    }
                }
            }
            return root;
        } catch (MarkedYAMLException e) {
            throw syntax(e);
        } catch (YAMLException | NumberFormatException e) {
            throw new Mistake(Position.of(origin), "not valid YAML: " + e.getMessage());
        }
    }

    private Mistake syntax(MarkedYAMLException e) {
        String cause = "not valid YAML: " + e.getProblem();
        if (numbered && e.getContext() != null && e.getContextMark() != null) {
            cause += " (" + e.getContext() + " that begins on line "
                    + (e.getContextMark().getLine() + 1) + ")";
        }
        return new Mistake(position(e.getProblemMark()), cause.replaceAll("\\p{Cc}", " "));
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Position at = position(event.getStartMark());
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), at, depth);
        }
        refuseDepth(depth, at);
        int valuesBefore = values;
        int charactersBefore = characters;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar.isPlain() && NULLS.contains(scalar.getValue())
                    ? new Node.Empty(at)
                    : new Node.Scalar(at, scalar.getValue(), !scalar.isPlain());
            count(1, scalar.getValue().length(), at);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(at, depth) : mapping(at, depth);
            count(1, 0, at);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, values - valuesBefore, characters - charactersBefore));
        }
        return node;
    }

    private Node alias(String name, Position at, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Mistake(at, "the alias " + Words.quote("*" + name) + " names no anchor that ends before it");
        }
        count(anchored.values(), anchored.characters(), at);
        refuseDepth(depth + height(anchored.node()), at);
        return anchored.node();
    }

    private static int height(Node node) {
        List<Node> children = List.of();
        if (node instanceof Node.Sequence sequence) {
            children = sequence.items();
        } else if (node instanceof Node.Mapping mapping) {
            children = mapping.entries().stream().map(Node.Entry::value).toList();
        }
        return children.stream().mapToInt(child -> 1 + height(child)).max().orElse(0);
    }

    private Node sequence(Position at, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.getEvent();
        return new Node.Sequence(at, items);
    }

    private Node mapping(Position at, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node keyNode = node(depth + 1);
            if (!(keyNode instanceof Node.Scalar key)) {
                throw new Mistake(keyNode.at(), "a key must be a word");
            }
            Node value = node(depth + 1);
            if (key.text().equals("<<") && !key.quoted()) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else if (!(value instanceof Node.Empty && rejoin(entries, key))) {
                entries.add(new Node.Entry(key.at(), key.text(), value));
            }
        }
        parser.getEvent();
        merge(entries, merged);
        return new Node.Mapping(at, entries);
    }

    /**
     * Inside braces YAML cuts {@code thrust: 0,5 N} at the comma, and makes {@code 5 N} a key with no value. This
     * puts the number together again, and says whether it did.
     */
    private boolean rejoin(List<Node.Entry> entries, Node.Scalar key) {
        if (entries.isEmpty() || key.quoted() || !Character.isDigit(key.text().charAt(0))) {
            return false;
        }
        Node.Entry last = entries.get(entries.size() - 1);
        if (!(last.value() instanceof Node.Scalar head)
                || head.quoted()
                || head.text().length() > Node.MAX_KEY_LENGTH) {
            return false;
        }
        boolean adjacent = key.at().line() == head.at().line()
                && key.at().column() == head.at().column() + head.text().length() + 1;
        if (numbered && !adjacent) {
            return false;
        }
        Node whole = new Node.Scalar(head.at(), head.text() + "," + key.text(), false);
        entries.set(entries.size() - 1, new Node.Entry(last.at(), last.key(), whole));
        return true;
    }

    /** YAML's {@code <<} key: adds the entries of other mappings that this one does not have. */
    private static void merge(List<Node.Entry> entries, List<Node> sources) {
        Set<String> present = new HashSet<>();
        entries.forEach(entry -> present.add(Words.fold(entry.key())));
        for (Node source : sources) {
            if (!(source instanceof Node.Mapping mapping)) {
                throw new Mistake(source.at(), "'<<' merges a mapping, and this is not one");
            }
            mapping.entries().stream()
                    .filter(entry -> present.add(Words.fold(entry.key())))
                    .forEach(entries::add);
        }
    }

    private void count(int moreValues, int moreCharacters, Position at) {
        values += moreValues;
        characters += moreCharacters;
        if (values > MAX_VALUES || characters > MAX_CHARACTERS) {
            throw new Mistake(
                    at,
                    "the document passes the limit of " + MAX_VALUES + " values or " + MAX_CHARACTERS
                            + " characters, counting each use of an alias");
        }
    }

    private static void refuseDepth(int depth, Position at) {
        if (depth > Node.MAX_DEPTH) {
            throw new Mistake(at, "nested deeper than the limit of " + Node.MAX_DEPTH + " levels");
        }
    }

    private Position position(Mark mark) {
        return numbered ? new Position(origin, mark.getLine() + 1, mark.getColumn() + 1) : Position.of(origin);
    }
}
