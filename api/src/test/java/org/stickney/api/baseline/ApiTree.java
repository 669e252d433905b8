package org.stickney.api.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What bnd knows of a bundle's exported packages. As text it has one element a line, indented by depth, with a
 * member's details after tabs. An element is {@code TYPE name}, or {@code TYPE:DELTA name} if its removal is not a
 * major change.
 */
record ApiTree(Tree.Data root) {
    /** Every class has these, and their annotations differ from one JDK to the next. */
    private static final Set<String> OF_OBJECT =
            Set.of("clone()", "finalize()", "equals(java.lang.Object)", "hashCode()", "toString()");

    static ApiTree of(Jar bundle) throws Exception {
        return new ApiTree(pruned(new DiffPluginImpl().tree(bundle).serialize()));
    }

    static ApiTree parse(String text) {
        return new ApiTree(parse(new ArrayList<>(text.lines().toList()), 0));
    }

    String text() {
        StringBuilder out = new StringBuilder();
        write(root, 0, out);
        return out.toString();
    }

    /** Each package that is gone, or whose version does not own up to its changes, with those changes. */
    List<String> violationsOf(ApiTree older) throws Exception {
        DiffPluginImpl differ = new DiffPluginImpl();
        Tree now = differ.deserialize(root);
        Tree then = differ.deserialize(older.root);
        try (Processor reporter = new Processor()) {
            return new Baseline(reporter, differ)
                    .baseline(now, exports(now), then, exports(then), new Instructions("*")).stream()
                            .filter(info -> info.mismatch || info.packageDiff.getDelta() == Delta.REMOVED)
                            .map(info -> info.mismatch
                                    ? info.packageName + " needs version " + info.suggestedVersion + ": "
                                            + changes(info.packageDiff, "").toList()
                                    : info.packageName + " was removed")
                            .sorted()
                            .toList();
        }
    }

    private static Stream<String> changes(Diff parent, String path) {
        return parent.getChildren().stream().flatMap(diff -> switch (diff.getDelta()) {
            case UNCHANGED, IGNORED -> Stream.empty();
            case ADDED, REMOVED -> Stream.of(diff.getDelta() + " " + path + diff.getName());
            default -> changes(diff, path + diff.getName() + " ");
        });
    }

    private static Parameters exports(Tree bundle) {
        Parameters exports = new Parameters();
        for (Tree exported : bundle.get("<api>").getChildren()) {
            Attrs attributes = new Attrs();
            Arrays.stream(exported.getChildren())
                    .filter(child -> child.getType() == Type.VERSION)
                    .forEach(version -> attributes.put("version", version.getName()));
            exports.put(exported.getName(), attributes);
        }
        return exports;
    }

    private static Tree.Data pruned(Tree.Data element) {
        element.children = Arrays.stream(element.children)
                .filter(ApiTree::isPromised)
                .map(ApiTree::pruned)
                .toArray(Tree.Data[]::new);
        return element;
    }

    private static boolean isPromised(Tree.Data element) {
        return switch (element.type) {
            case HEADER, RESOURCE, CLASS_VERSION -> false;
            case METHOD -> !OF_OBJECT.contains(element.name);
            case ANNOTATED -> !element.name.startsWith("jdk.");
            default -> true;
        };
    }

    private static void write(Tree.Data element, int depth, StringBuilder out) {
        out.append(" ".repeat(depth)).append(label(element));
        boolean oneLine = (element.type == Type.METHOD || element.type == Type.FIELD)
                && Arrays.stream(element.children).allMatch(child -> child.children.length == 0);
        if (oneLine) {
            Arrays.stream(element.children).forEach(child -> out.append('\t').append(label(child)));
        }
        out.append('\n');
        if (!oneLine) {
            Arrays.stream(element.children).forEach(child -> write(child, depth + 1, out));
        }
    }

    private static String label(Tree.Data element) {
        return element.type + (element.rem == Delta.MAJOR ? "" : ":" + element.rem) + " " + element.name;
    }

    /** Consumes the first line and those beneath it. */
    private static Tree.Data parse(List<String> lines, int depth) {
        String[] labels = lines.remove(0).substring(depth).split("\t", -1);
        List<Tree.Data> children = new ArrayList<>();
        Arrays.stream(labels).skip(1).map(ApiTree::element).forEach(children::add);
        while (!lines.isEmpty() && lines.get(0).startsWith(" ".repeat(depth + 1))) {
            children.add(parse(lines, depth + 1));
        }
        Tree.Data element = element(labels[0]);
        element.children = children.toArray(Tree.Data[]::new);
        return element;
    }

    private static Tree.Data element(String label) {
        String[] words = label.split(" ", 2);
        String[] kind = words[0].split(":", 2);
        Tree.Data element = new Tree.Data();
        element.type = Type.valueOf(kind[0]);
        element.name = words[1];
        element.rem = kind.length == 1 ? Delta.MAJOR : Delta.valueOf(kind[1]);
        // The cost of an addition is read from the newer tree alone.
        element.add = element.rem;
        element.children = new Tree.Data[0];
        return element;
    }
}
