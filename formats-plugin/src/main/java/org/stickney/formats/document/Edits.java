package org.stickney.formats.document;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces parts of a document, as when the name of a file gives way to its content. */
public final class Edits {
    /** In a path, every key of a mapping or every item of a list. */
    public static final String ANY = "*";

    private Edits() {}

    /** The document with each value at the path edited. An edit that fails is recorded, and changes nothing. */
    public static Node at(Node node, List<String> path, Mistakes mistakes, UnaryOperator<Node> edit) {
        if (path.isEmpty()) {
            try {
                return edit.apply(node);
            } catch (Mistake e) {
                mistakes.add(e);
                return node;
            }
        }
        String wanted = path.get(0);
        UnaryOperator<Node> inner = child -> at(child, path.subList(1, path.size()), mistakes, edit);
        if (node instanceof Node.Sequence sequence && wanted.equals(ANY)) {
            return new Node.Sequence(
                    sequence.at(), sequence.items().stream().map(inner).toList());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        return new Node.Mapping(
                mapping.at(),
                mapping.entries().stream()
                        .map(entry -> wanted.equals(ANY) || wanted.equals(Words.fold(entry.key()))
                                ? new Node.Entry(entry.at(), entry.key(), inner.apply(entry.value()))
                                : entry)
                        .toList());
    }

    /**
     * The existing file that a value names, relative to the document's own.
     *
     * @param what the kind of file, for the message if there is none
     */
    public static Path file(Node.Scalar name, String what, Path document) {
        Path file;
        try {
            file = document.resolveSibling(name.text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new Mistake(name.at(), Words.quote(name.text()) + " is not a file's name");
        }
        if (!file.toFile().exists()) {
            throw new Mistake(
                    name.at(), "there is no " + what + " " + file + "; the name is relative to the mission file");
        }
        return file;
    }
}
