package org.stickney.formats.mission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyStates;
import org.stickney.api.mission.ElementSet;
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
import org.stickney.formats.printout.Elements;
import org.stickney.formats.printout.Printout;
import org.stickney.formats.printout.Satellites;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/**
 * Puts what a CCSDS message, a TLE or a printout says in the place of its name or its text, so that the mission, and so its
 * solution, stands alone.
 */
public final class StateFiles {
    static final String KEY = "state-file";
    static final String PASTED = "state";
    static final String UNITS = "units";

    /** Dates that are rounded to the millisecond still agree. */
    private static final double ROUNDING = 1e-3;

    private final Path missionFile;
    private final Mistakes mistakes;
    private final Map<String, OrbitMessage> messages = new HashMap<>();

    /** The bodies that are made for steps which give a TLE as their state. */
    private final List<Node.Entry> satellites = new ArrayList<>();

    private StateFiles(Path missionFile, Mistakes mistakes) {
        this.missionFile = missionFile;
        this.mistakes = mistakes;
    }

    /** File names are relative to the mission file. One that cannot be used is recorded, and stays in its place. */
    public static Node inline(Node mission, Path missionFile, Mistakes mistakes) {
        StateFiles files = new StateFiles(missionFile, mistakes);
        Node moved = Edits.at(mission, List.of("bodies", Edits.ANY, "states"), mistakes, files::body);
        Node left = files.targets(files.orbits(moved), "depart");
        return files.withSatellites(files.targets(left, "reach"));
    }

    private Node withSatellites(Node mission) {
        if (satellites.isEmpty() || !(mission instanceof Node.Mapping root)) {
            return mission;
        }
        List<Node.Entry> entries = new ArrayList<>(root.entries());
        List<Node.Entry> bodies = new ArrayList<>(satellites);
        Optional<Node.Entry> given = root.find("bodies")
                .filter(entry -> entry.value() instanceof Node.Mapping || entry.value() instanceof Node.Empty);
        if (given.isPresent() && given.get().value() instanceof Node.Mapping named) {
            bodies.addAll(0, named.entries());
        }
        given.ifPresent(entries::remove);
        entries.add(new Node.Entry(root.at(), "bodies", new Node.Mapping(root.at(), bodies)));
        return new Node.Mapping(root.at(), entries);
    }

    /** Meets a file's name where its content should stand: either its mistake is recorded, or this is a solution. */
    static <T> Optional<T> unread(Value name) {
        if (name.mistakes().count() == 0) {
            name.report("names a file or holds pasted text, which only a mission file can do");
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
        return placed(StateSource.of(name, missionFile).convert(source -> StateRows.write(motion(source))), name.at());
    }

    private BodyStates motion(StateSource source) {
        refuseSatellites(source);
        if (source.isMessage()) {
            return StateRows.of(read(source));
        }
        if (source.printout(Printout.Given.name("")) instanceof Printout.Vectors vectors) {
            StateRows.limit(vectors.states().size());
            return Printouts.motion(vectors.states());
        }
        throw new InputException("these are elements; give them as the body's 'orbit'");
    }

    /** Each body's own name picks its line from a catalogue. */
    private Node orbits(Node mission) {
        return Edits.at(mission, List.of("bodies"), mistakes, bodies -> {
            if (!(bodies instanceof Node.Mapping named)) {
                return bodies;
            }
            return new Node.Mapping(
                    named.at(),
                    named.entries().stream()
                            .map(body -> new Node.Entry(body.at(), body.key(), named(body.value(), body.key())))
                            .toList());
        });
    }

    private Node named(Node settings, String body) {
        Node placed = Edits.at(settings, List.of("orbit"), mistakes, orbit -> orbit(orbit, body));
        return Edits.at(placed, List.of("tle"), mistakes, tle -> tle(tle, body));
    }

    private Node tle(Node tle, String body) {
        if (!(tle instanceof Node.Scalar name)) {
            return tle;
        }
        return placed(
                StateSource.of(name, missionFile)
                        .convert(source -> ElementSets.write(Satellites.read(source.text(), Optional.of(body)))),
                name.at());
    }

    private static void refuseSatellites(StateSource source) {
        if (source.isSatellites()) {
            throw new InputException("this is a TLE or an OMM; give it as the body's 'tle'");
        }
    }

    private Node orbit(Node orbit, String body) {
        if (!(orbit instanceof Node.Scalar name)) {
            return orbit;
        }
        Node written = StateSource.of(name, missionFile).convert(source -> {
            refuseSatellites(source);
            if (source.isMessage() || !(source.printout(Printout.Given.name(body)) instanceof Printout.Orbits read)) {
                throw new InputException("an orbit needs elements; give a table of vectors as the body's 'states'");
            }
            Elements first = read.orbits().get(0);
            return Printouts.orbit(first)
                    .put("around", first.centre().name())
                    .put("epoch", CanonicalMission.date(first.epoch()))
                    .build();
        });
        return placed(written, name.at());
    }

    private Node target(Node node, boolean departs) {
        if (!(node instanceof Node.Mapping step)
                || (step.find(KEY).isEmpty() && step.find(PASTED).isEmpty())) {
            return node;
        }
        String key = step.find(KEY).isPresent() ? KEY : PASTED;
        Node.Entry named = step.find(key).orElseThrow();
        if (!(named.value() instanceof Node.Scalar text)) {
            throw new Mistake(
                    named.at(),
                    key + ": expected " + (key.equals(KEY) ? "the name of a file" : "pasted text, after a |"));
        }
        refuseBeside(step, key, List.of("body", "orbit", key.equals(KEY) ? PASTED : KEY));
        refuseBeside(step, key, StateVectors.POSITIONS);
        refuseBeside(step, key, StateVectors.VELOCITIES);
        StateSource source = key.equals(KEY) ? StateSource.file(text, missionFile) : StateSource.pasted(text);
        if (source.isMessage() || source.isSatellites()) {
            refuseBeside(step, key, List.of("around", "plane", UNITS));
        }
        Node.Mapping place = (Node.Mapping) source.convert(read -> place(read, step, departs));

        List<Node.Entry> entries = new ArrayList<>(step.entries());
        Stream.of(key, "match", "around", "plane", UNITS)
                .forEach(used -> step.find(used).ifPresent(entries::remove));
        boolean timed = step.find("date").isPresent()
                || (source.isSatellites() && step.find("elapsed").isPresent());
        for (Node.Entry entry : place.entries()) {
            if (!entry.key().equals("date") || !timed) {
                entries.add(new Node.Entry(named.at(), entry.key(), placed(entry.value(), text.at())));
            }
        }
        return new Node.Mapping(step.at(), entries);
    }

    private static void refuseBeside(Node.Mapping step, String key, List<String> others) {
        for (String other : others) {
            step.find(other).ifPresent(entry -> {
                throw new Mistake(
                        entry.at(),
                        "'" + other + "' does not go with '" + key + "', which gives the centre and the state");
            });
        }
    }

    /** The date, the centre, and the state or the orbit. */
    private Node place(StateSource source, Node.Mapping step, boolean departs) {
        Optional<Node.Entry> date = step.find("date");
        boolean withVelocity =
                choice(step, "match", Place.Match.values()).orElse(Place.Match.STATE) == Place.Match.STATE;
        if (source.isSatellites()) {
            return satellite(source, withVelocity);
        }
        if (source.isMessage()) {
            return state(choose(read(source), date, departs), withVelocity);
        }
        Printout.Given given = given(step);
        Printout printout = source.printout(given);
        if (printout instanceof Printout.Vectors vectors) {
            return state(Printouts.state(vectors.states(), given.date()), withVelocity);
        }
        if (!withVelocity) {
            throw new InputException("to match only the position of elements, give them as an 'orbit' under 'bodies'");
        }
        Elements elements = Printouts.elements(((Printout.Orbits) printout).orbits(), given.date());
        return new MappingBuilder()
                .put("date", CanonicalMission.date(elements.epoch()))
                .put("around", elements.centre().name())
                .put("orbit", Printouts.orbit(elements).build())
                .build();
    }

    /** The step meets a new body that has the elements, by default at their epoch. */
    private Node satellite(StateSource source, boolean withVelocity) {
        ElementSet set = Satellites.read(source.text(), Optional.empty());
        String name = "tle-" + (satellites.size() + 1);
        satellites.add(new Node.Entry(
                source.at(),
                name,
                placed(new MappingBuilder().put("tle", ElementSets.write(set)).build(), source.at())));
        return new MappingBuilder()
                .put("date", CanonicalMission.date(set.epoch()))
                .put("body", name)
                .put("match", Words.of(withVelocity ? Place.Match.STATE : Place.Match.POSITION))
                .build();
    }

    private Printout.Given given(Node.Mapping step) {
        Optional<Body> around = step.find("around").map(entry -> Terms.body(value(entry)));
        Optional<Place.Plane> plane = choice(step, "plane", Place.Plane.values());
        if (around.isEmpty() && plane.equals(Optional.of(Place.Plane.EQUATOR))) {
            throw new InputException("'plane' must be 'icrf' or 'ecliptic' here");
        }
        return new Printout.Given(
                around,
                plane.map(named ->
                        around.map(centre -> StateVectors.fixed(named, centre)).orElse(named)),
                choice(step, UNITS, Printout.Units.values()),
                step.find("date").map(this::fixed),
                Optional.empty());
    }

    private <E extends Enum<E>> Optional<E> choice(Node.Mapping step, String key, E[] constants) {
        return step.find(key).map(entry -> value(entry).choice(constants));
    }

    private static Node state(OrbitMessage.State state, boolean withVelocity) {
        MappingBuilder keys = new MappingBuilder()
                .put("date", CanonicalMission.date(state.date()))
                .put("around", state.centre().name())
                .put("position-km", Numbers.write(state.motion().getPosition(), Unit.KM));
        if (withVelocity) {
            keys.put("velocity-km-s", Numbers.write(state.motion().getVelocity(), Unit.KM_S));
        }
        return keys.build();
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
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    at,
                    mapping.entries().stream()
                            .map(entry -> new Node.Entry(at, entry.key(), placed(entry.value(), at)))
                            .toList());
        }
        return node instanceof Node.Sequence sequence ? new Node.Sequence(at, sequence.items()) : new Node.Empty(at);
    }

    private Value value(Node.Entry entry) {
        return new Value(entry.value(), entry.key(), mistakes);
    }

    private OrbitMessage read(StateSource source) {
        return messages.computeIfAbsent(source.text(), text -> source.message());
    }
}
