package org.stickney.formats.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stickney.api.InputException;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;

/** The keys of a study. */
public final class StudyDocument {
    private static final int FORMAT = 1;
    private static final int USUAL_CHAIN = 16;
    private static final List<String> KEYS = List.of("format", "name", "mission", "set", "vary", "chain");

    private StudyDocument() {}

    /** Throws an {@link InputException} that lists the mistakes. The mission's name is relative to the file. */
    public static Study read(Node root, Path file) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw new Mistake(root.at(), "not a study: a study has the keys format, mission, vary");
        }
        Value document = new Value(root, "", new Mistakes());
        if (mapping.find("timeline").isPresent()) {
            throw document.mistake("this is a mission, not a study; a study names one under 'mission',"
                    + " and has the values to try under 'vary'");
        }
        mapping.find("format")
                .ifPresent(entry ->
                        document.child("format", entry.value()).attempt(value -> Numbers.formatVersion(value, FORMAT)));
        document.mistakes().throwIfAny();

        Fields fields = new Fields(document, KEYS);
        fields.required("format", Value::text);
        Optional<String> name = fields.optional("name", Value::text);
        Optional<Path> mission = fields.required("mission", value -> mission(value, file));
        Map<String, Position> seen = new HashMap<>();
        Optional<List<Factor>> fixed = fields.optional("set", value -> places(value, seen, Axes::single));
        Optional<List<Factor>> axes = fields.required("vary", value -> places(value, seen, Axes::read));
        Optional<Integer> chain = fields.optional("chain", StudyDocument::chain);
        document.mistakes().throwIfAny();
        try {
            return new Study(
                    name.orElse(String.valueOf(file.getFileName())),
                    mission.orElseThrow(),
                    fixed.orElse(List.of()),
                    axes.orElseThrow(),
                    chain.orElse(USUAL_CHAIN));
        } catch (InputException e) {
            throw new Mistake(mapping.find("vary").orElseThrow().at(), "vary: " + e.getMessage());
        }
    }

    private static Path mission(Value value, Path study) {
        Path file;
        try {
            file = study.resolveSibling(value.text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw value.expected("a file's name");
        }
        if (!Files.isRegularFile(file)) {
            throw value.mistake("there is no file " + file + "; the name is relative to the study file");
        }
        return file;
    }

    private static int chain(Value value) {
        int cases = Numbers.integer(value);
        if (cases < 1 || cases > Study.MAX_CHAIN) {
            throw value.expected("from 1 to " + Study.MAX_CHAIN + " cases");
        }
        return cases;
    }

    private static List<Factor> places(
            Value value, Map<String, Position> seen, BiFunction<String, Value, Factor> reading) {
        List<Factor> axes = new ArrayList<>();
        value.entries(Words::plain)
                .forEach((path, entry) -> entry.attempt(given -> {
                            String dotted = path.replaceAll("\\[(\\d+)]", ".$1");
                            if (!dotted.matches("[^.=]+(\\.[^.=]+)*")) {
                                throw given.mistake("the path is not keys joined by dots, as in timeline.2.duration");
                            }
                            Position first = seen.putIfAbsent(
                                    Words.fold(dotted), given.node().at());
                            if (first != null) {
                                throw given.mistake("this value is also given on line " + first.line());
                            }
                            return reading.apply(path, given);
                        })
                        .ifPresent(axes::add));
        return axes;
    }
}
