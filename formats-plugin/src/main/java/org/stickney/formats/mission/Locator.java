package org.stickney.formats.mission;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.mission.MissionException;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Words;

/** Finds the place in a document that a mistake's path names. */
final class Locator {

    private final Map<String, Position> positions = new HashMap<>();

    private Locator() {}

    /** The mistake and those that it carries, each at the longest prefix of its path that the document has. */
    static InputException locate(Node root, MissionException mistake) {
        Locator locator = new Locator();
        locator.indexChildren("", root);
        Mistakes located = new Mistakes();
        Stream.concat(Stream.of(mistake), Arrays.stream(mistake.getSuppressed()))
                .filter(MissionException.class::isInstance)
                .map(MissionException.class::cast)
                .forEach(one -> located.add(new Mistake(
                        locator.find(one.path()).orElse(Position.of(root.at().origin())),
                        one.path() + ": " + one.reason())));
        return located.report();
    }

    private Optional<Position> find(String path) {
        String dotted = Words.fold(path).replace('[', '.').replace("]", "");
        for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
            Position at = positions.get(dotted.substring(0, end));
            if (at != null) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    private void indexChildren(String prefix, Node node) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> index(prefix, entry));
        } else if (node instanceof Node.Sequence sequence) {
            List<Node> items = sequence.items();
            for (int i = 0; i < items.size(); i++) {
                positions.put(prefix + i, items.get(i).at());
                String itemPrefix = prefix + i + ".";
                if (prefix.equals("timeline.")) {
                    // A path may leave the step's kind out.
                    Steps.kindAndSettings(items.get(i)).ifPresent(step -> {
                        index(itemPrefix, step);
                        indexChildren(itemPrefix, step.value());
                    });
                }
            }
        }
    }

    private void index(String prefix, Node.Entry entry) {
        String key = prefix.equals("bodies.") ? Terms.body(entry.key()).name() : Words.fold(entry.key());
        Node value = entry.value();
        boolean onKeysLine = value.at().line() == entry.at().line();
        boolean overridden = !value.at().origin().equals(entry.at().origin());
        positions.put(
                prefix + key, overridden || (onKeysLine && value instanceof Node.Scalar) ? value.at() : entry.at());
        indexChildren(prefix + key + ".", value);
    }
}
