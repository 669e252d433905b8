package org.stickney.benchmarks.convergence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stickney.api.mission.Mission;
import org.stickney.benchmarks.families.Problem;
import org.stickney.formats.document.Node;
import org.stickney.formats.mission.CanonicalMission;

/** Writes a problem as a mission file, with its witness and the bound that it sets in comments. */
final class MissionFiles {
    /** What a reader assumes, and so is left out. */
    private static final Set<String> DEFAULTS = Set.of(
            "indirect-terms: true",
            "bodies: {}",
            "engines: {}",
            "model: constant",
            "throttle: 1",
            "impulse: false",
            "match: state",
            "plane: equator",
            "min-altitude: 0 km");

    private MissionFiles() {}

    /** The file is named after the mission. */
    static Path write(Problem problem, Path folder) {
        Mission mission = problem.mission();
        StringBuilder text = new StringBuilder()
                .append("# The witness spends "
                        + Cost.text(mission, problem.witness().cost()) + ".\n")
                .append("# " + problem.witness().outline() + "\n")
                .append("# expect: " + Cost.expectation(mission, Trial.mostAllowed(problem)) + "\n");
        Node.Mapping document = (Node.Mapping) CanonicalMission.document(mission);
        for (Node.Entry entry : document.entries()) {
            if (entry.key().equals("timeline") && entry.value() instanceof Node.Sequence steps) {
                text.append("timeline:\n");
                steps.items()
                        .forEach(step -> pairs((Node.Mapping) step).forEach(pair -> text.append("  - " + pair + "\n")));
            } else if (!DEFAULTS.contains(pair(entry))) {
                text.append(pair(entry)).append('\n');
            }
        }
        try {
            Files.createDirectories(folder);
            return Files.writeString(folder.resolve(mission.name().replace(' ', '-') + ".yaml"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String pair(Node.Entry entry) {
        return entry.key() + ": " + flow(entry.value());
    }

    private static Stream<String> pairs(Node.Mapping mapping) {
        return mapping.entries().stream().map(MissionFiles::pair).filter(pair -> !DEFAULTS.contains(pair));
    }

    /** YAML's flow style. No name or quantity of these missions needs quotes. */
    private static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return pairs(mapping).collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(MissionFiles::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar scalar ? scalar.text() : "null";
    }
}
