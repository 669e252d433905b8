package org.stickney.formats.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;
import org.stickney.formats.document.YamlTree;

/**
 * An override, {@code PATH=VALUE}. It edits a copy along its path, so a value that an alias shares changes in one
 * place only. A new key is judged later, with the rest of the document.
 */
public final class Assignment {

    private final Position at;
    private final List<String> path;
    private final Node value;

    private Assignment(Position at, List<String> path, Node value) {
        this.at = at;
        this.path = path;
        this.value = value;
    }

    public static Assignment parse(String text) {
        Position at = Position.of("--set " + text.replaceAll("\\p{Cc}", " "));
        int equals = text.indexOf('=');
        if (equals < 0 || text.substring(equals + 1).isBlank()) {
            throw new Mistake(at, "expected PATH=VALUE, as in 'mass=1200 kg'; the value null removes a key");
        }
        String dotted = text.substring(0, equals).strip().replaceAll("\\[(\\d+)]", ".$1");
        List<String> path = List.of(dotted.split("\\.", -1));
        if (path.size() > Node.MAX_DEPTH || path.stream().anyMatch(String::isBlank)) {
            throw new Mistake(at, "the path is not keys joined by dots, as in timeline.2.duration");
        }
        return new Assignment(at, path, YamlTree.parseValue(text.substring(equals + 1), at.origin()));
    }

    /** The document with this change made. */
    public Node applyTo(Node root) {
        return edit(root, 0);
    }

    /** A copy of the node to which the first {@code depth} keys lead, with the rest of the path changed. */
    private Node edit(Node node, int depth) {
        if (depth == path.size()) {
            return value;
        }
        if (depth == 2 && under("timeline") && !(node instanceof Node.Empty)) {
            return editStep(node);
        }
        return editContainer(node, depth);
    }

    private Node editContainer(Node node, int depth) {
        if (node instanceof Node.Sequence sequence) {
            return editSequence(sequence, depth);
        }
        if (node instanceof Node.Scalar scalar) {
            throw new Mistake(
                    at,
                    prefix(depth) + " is the single value " + Words.quote(scalar.text()) + ", which has no "
                            + Words.quote(path.get(depth)) + "; set it as a whole");
        }
        return editMapping(node instanceof Node.Mapping mapping ? mapping : new Node.Mapping(at, List.of()), depth);
    }

    private Node editStep(Node step) {
        Optional<Node.Entry> written = Steps.kindAndSettings(step);
        if (written.isEmpty()) {
            return editContainer(step, 2);
        }
        Node.Entry entry = written.get();
        String kind = Words.fold(entry.key());
        String next = Words.fold(path.get(2));
        if (!next.equals(kind) && Steps.KINDS.contains(next)) {
            throw new Mistake(at, prefix(2) + " is '" + kind + "', not '" + next + "'; steps count from 0");
        }
        Node settings = next.equals(kind) ? edit(entry.value(), 3) : editContainer(entry.value(), 2);
        return new Node.Mapping(step.at(), List.of(new Node.Entry(entry.at(), entry.key(), settings)));
    }

    private Node editSequence(Node.Sequence sequence, int depth) {
        List<Node> items = new ArrayList<>(sequence.items());
        String key = path.get(depth);
        if (!key.matches("\\d{1,9}") || Integer.parseInt(key) >= items.size()) {
            throw new Mistake(
                    at,
                    prefix(depth) + " has no item " + Words.quote(key) + "; its " + items.size()
                            + " items count from 0");
        }
        int index = Integer.parseInt(key);
        if (removes(depth)) {
            items.remove(index);
        } else {
            items.set(index, edit(items.get(index), depth + 1));
        }
        return new Node.Sequence(sequence.at(), items);
    }

    private Node editMapping(Node.Mapping mapping, int depth) {
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        String key = path.get(depth);
        Optional<Node.Entry> found = mapping.find(key);
        if (found.isPresent()) {
            Node.Entry old = found.get();
            int index = entries.indexOf(old);
            if (removes(depth)) {
                entries.remove(index);
            } else {
                entries.set(index, new Node.Entry(old.at(), old.key(), edit(old.value(), depth + 1)));
            }
        } else if (value instanceof Node.Empty) {
            throw new Mistake(at, "nothing to remove: " + Words.unknown("key", key, mapping.keys()));
        } else if (depth == 1 && under("engines") && path.size() > 2) {
            // Any name is a valid engine, so a misspelled one would otherwise pass unnoticed.
            throw new Mistake(at, Words.unknown("engine", key, mapping.keys()));
        } else if (depth == 1 && under("stages") && path.size() > 2) {
            throw new Mistake(at, Words.unknown("stage", key, mapping.keys()));
        } else {
            entries.add(new Node.Entry(at, key, edit(new Node.Empty(at), depth + 1)));
        }
        return new Node.Mapping(mapping.at(), entries);
    }

    private boolean removes(int depth) {
        return depth == path.size() - 1 && value instanceof Node.Empty;
    }

    private boolean under(String topKey) {
        return Words.fold(path.get(0)).equals(topKey);
    }

    private String prefix(int depth) {
        return depth == 0 ? "the mission" : String.join(".", path.subList(0, depth));
    }
}
