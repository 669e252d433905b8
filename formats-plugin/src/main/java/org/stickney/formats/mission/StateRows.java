package org.stickney.formats.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyStates;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.OrbitMessage;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/** The {@code states} of an entry under {@code bodies}, as they stand in a document once their file is read. */
final class StateRows {
    private static final int MAX_STATES = 20_000;
    private static final int COLUMNS = 7;

    /** Segments whose ends are closer than this many seconds meet. */
    private static final double ROUNDING = 1e-3;

    private StateRows() {}

    /** Empty if there are mistakes, which are recorded. */
    static Optional<BodyStates> read(Value value) {
        if (value.node() instanceof Node.Scalar) {
            return StateFiles.unread(value);
        }
        Fields fields = new Fields(value, List.of("around", "rows"));
        Optional<Body> around = fields.required("around", Terms::body);
        Optional<List<BodyStates.State>> rows = fields.required("rows", list -> {
            limit(list.items().size());
            return list.list(StateRows::row);
        });
        return around.flatMap(centre -> rows.map(states -> new BodyStates(centre, states)));
    }

    private static BodyStates.State row(Value value) {
        List<Value> cells = value.items();
        if (cells.size() != COLUMNS) {
            throw value.mistake("expected 7 numbers (TDB seconds, km and km/s), but found " + cells.size());
        }
        return new BodyStates.State(
                Numbers.number(cells.get(0), Unit.SECOND),
                vector(cells.subList(1, 4), Unit.KM),
                vector(cells.subList(4, COLUMNS), Unit.KM_S));
    }

    private static Vector3D vector(List<Value> cells, Unit unit) {
        return new Vector3D(
                cells.stream().mapToDouble(cell -> Numbers.number(cell, unit)).toArray());
    }

    static Node write(BodyStates body) {
        List<Node> rows = new ArrayList<>();
        for (BodyStates.State state : body.states()) {
            List<Node> cells = new ArrayList<>(List.of(Numbers.write(state.tdbSeconds(), Unit.SECOND)));
            Arrays.stream(state.position().toArray()).forEach(x -> cells.add(Numbers.write(x, Unit.KM)));
            Arrays.stream(state.velocity().toArray()).forEach(x -> cells.add(Numbers.write(x, Unit.KM_S)));
            rows.add(MappingBuilder.list(cells));
        }
        return new MappingBuilder()
                .put("around", body.around().name())
                .put("rows", MappingBuilder.list(rows))
                .build();
    }

    /** The usable parts of an OEM's segments, end to end. */
    static BodyStates of(OrbitMessage message) {
        if (!(message instanceof OrbitMessage.Segments segments)) {
            throw new InputException("an OPM holds one state, and a body needs the many of an OEM; give the OPM as"
                    + " the state-file of a depart or a reach");
        }
        Body around = segments.spans().get(0).states().around();
        AbsoluteDate reached = segments.spans().get(0).start();
        List<BodyStates.State> all = new ArrayList<>();
        for (OrbitMessage.Span span : segments.spans()) {
            if (!span.states().around().equals(around)) {
                throw new InputException("a body needs one centre, but the OEM has segments about " + around + " and "
                        + span.states().around() + "; keep those that the mission meets");
            }
            if (Math.abs(span.start().durationFrom(reached)) > ROUNDING) {
                throw new InputException("the OEM's segments do not meet: one ends at " + Dates.utcText(reached)
                        + " UTC, and the next begins at " + Dates.utcText(span.start()) + " UTC");
            }
            addUsable(span, reached, all);
            reached = span.stop();
        }
        limit(all.size());
        return new BodyStates(around, all);
    }

    private static void addUsable(OrbitMessage.Span span, AbsoluteDate from, List<BodyStates.State> all) {
        BodyStates.State first = at(span, from);
        BodyStates.State last = at(span, span.stop());
        if (last.tdbSeconds() > first.tdbSeconds()) {
            all.add(first);
            span.states().states().stream()
                    .filter(state -> state.tdbSeconds() > first.tdbSeconds() + ROUNDING
                            && state.tdbSeconds() < last.tdbSeconds() - ROUNDING)
                    .forEach(all::add);
            all.add(last);
        }
    }

    private static BodyStates.State at(OrbitMessage.Span span, AbsoluteDate date) {
        PVCoordinates motion = span.at(date).motion();
        return new BodyStates.State(Dates.tdbSeconds(date), motion.getPosition(), motion.getVelocity());
    }

    static void limit(int states) {
        if (states > MAX_STATES) {
            throw new InputException("has " + states + " states, more than the limit of " + MAX_STATES);
        }
    }
}
