package org.stickney.formats.mission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.Edits;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/** Puts what an OPM or an OEM says in the place of its name, so that the mission, and so its solution, stands alone. */
public final class StateFiles {
    static final String KEY = "state-file";

    /** Dates that are rounded to the millisecond still agree. */
    private static final double ROUNDING = 1e-3;

    private final Path missionFile;
    private final Mistakes mistakes;
    private final Map<Path, OrbitMessage> messages = new HashMap<>();

    private StateFiles(Path missionFile, Mistakes mistakes) {
        this.missionFile = missionFile;
        this.mistakes = mistakes;
    }

    /** File names are relative to the mission file. One that cannot be used is recorded, and stays in its place. */
    public static Node inline(Node mission, Path missionFile, Mistakes mistakes) {
        StateFiles files = new StateFiles(missionFile, mistakes);
        Node moved = Edits.at(mission, List.of("bodies", Edits.ANY, "states"), mistakes, files::body);
        Node left = files.targets(moved, "depart");
        return files.targets(left, "reach");
    }

    /** Meets a file's name where its content should stand: either its mistake is recorded, or this is a solution. */
    static <T> Optional<T> unread(Value name) {
        if (name.mistakes().count() == 0) {
            name.report("names a file, which only a mission file can do");
        }
        return Optional.empty();
    }

    private Node targets(Node mission, String kind) {
        return Edits.at(
                mission, List.of("timeline", Edits.ANY, kind), mistakes, step -> target(step, kind.equals("depart")));
    }

    private Node body(Node states) {
        if (!(states instanceof Node.Scalar name)) {
            return states;
        }
        try {
            return placed(StateRows.write(StateRows.of(read(name))), name.at());
        } catch (Mistake worded) {
            throw worded;
        } catch (InputException e) {
            throw new Mistake(name.at(), Words.quote(name.text()) + ": " + e.getMessage());
        }
    }

    private Node target(Node node, boolean departs) {
        if (!(node instanceof Node.Mapping step) || step.find(KEY).isEmpty()) {
            return node;
        }
        Node.Entry file = step.find(KEY).get();
        if (!(file.value() instanceof Node.Scalar name)) {
            throw new Mistake(file.at(), KEY + ": expected the name of an OPM or an OEM");
        }
        for (String other : List.of("body", "around", "position-km", "velocity-km-s", "orbit")) {
            if (step.find(other).isPresent()) {
                throw new Mistake(
                        step.find(other).get().at(),
                        "'" + other + "' does not go with '" + KEY + "', which gives the centre and the state");
            }
        }
        Optional<Node.Entry> date = step.find("date");
        Optional<Node.Entry> match = step.find("match");
        OrbitMessage.State state = choose(read(name), date, departs);

        List<Node.Entry> entries = new ArrayList<>(step.entries());
        entries.remove(file);
        match.ifPresent(entries::remove);
        BiConsumer<String, Node> add =
                (key, value) -> entries.add(new Node.Entry(file.at(), key, placed(value, name.at())));
        if (date.isEmpty()) {
            add.accept("date", CanonicalMission.date(state.date()));
        }
        add.accept("around", MappingBuilder.text(state.centre().name()));
        add.accept("position-km", Numbers.write(state.motion().getPosition(), Unit.KM));
        if (match.map(entry -> value(entry).choice(Place.Match.values())).orElse(Place.Match.STATE)
                == Place.Match.STATE) {
            add.accept("velocity-km-s", Numbers.write(state.motion().getVelocity(), Unit.KM_S));
        }
        return new Node.Mapping(step.at(), entries);
    }

    /** With no date, a departure goes on from an OEM's end and an arrival joins its start. */
    private OrbitMessage.State choose(OrbitMessage message, Optional<Node.Entry> date, boolean departs) {
        if (message instanceof OrbitMessage.State only) {
            if (date.isPresent() && Math.abs(fixed(date.get()).durationFrom(only.date())) > ROUNDING) {
                throw value(date.get())
                        .mistake("the OPM's state is at " + Dates.utcText(only.date()) + " UTC; leave the date out");
            }
            return only;
        }
        List<OrbitMessage.Span> spans = ((OrbitMessage.Segments) message).spans();
        AbsoluteDate first = spans.get(0).start();
        AbsoluteDate last = spans.get(spans.size() - 1).stop();
        AbsoluteDate when = date.map(this::fixed).orElse(departs ? last : first);
        return spans.stream()
                .filter(span -> span.covers(when))
                .reduce((earlier, later) -> departs ? later : earlier)
                .orElseThrow(() -> value(date.orElseThrow())
                        .mistake("no segment of the OEM covers it; the OEM runs from " + Dates.utcText(first) + " to "
                                + Dates.utcText(last) + " UTC"))
                .at(when);
    }

    private AbsoluteDate fixed(Node.Entry date) {
        if (date.value() instanceof Node.Mapping) {
            throw value(date)
                    .mistake("a state-file gives the state at one date. To leave the date free, make an OEM a body:"
                            + " 'bodies: {NAME: {states: FILE}}', and here 'body: NAME'");
        }
        return value(date).parse(Dates::parse);
    }

    /** So that a mistake found later is shown at the file's name. */
    private static Node placed(Node node, Position at) {
        if (node instanceof Node.Scalar scalar) {
            return new Node.Scalar(at, scalar.text(), scalar.quoted());
        }
        return node instanceof Node.Sequence sequence
                ? new Node.Sequence(at, sequence.items())
                : new Node.Mapping(at, ((Node.Mapping) node).entries());
    }

    private Value value(Node.Entry entry) {
        return new Value(entry.value(), entry.key(), mistakes);
    }

    private OrbitMessage read(Node.Scalar name) {
        return messages.computeIfAbsent(Edits.file(name, "message", missionFile), OrbitMessage::read);
    }
}
