package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.integration.AdditionalDerivativesProvider;
import org.orekit.propagation.integration.CombinedDerivatives;

/**
 * Flies each leg from its first state to its last without a reset, with the thrust directions of the arcs as functions
 * of time. A leg begins at departure and after each stay.
 */
final class ContinuousFlight {
    /** The miss allowed to any leg, as a part of its length. */
    private static final double OF_PATH = 1e-6;

    /** An error of speed, relative, that is ten times smaller than an arc may have. */
    private static final double NUDGE = 1e-9;

    private final Trajectory trajectory;
    private final Setting setting;

    private ContinuousFlight(Trajectory trajectory) {
        this.trajectory = trajectory;
        setting = trajectory.setting();
    }

    static void run(Trajectory trajectory, Findings findings) {
        List<Link> chain = trajectory.chain();
        int first = 0;
        for (int i = 1; i <= chain.size(); i++) {
            if (i == chain.size() || chain.get(i) instanceof Link.Ride) {
                new ContinuousFlight(trajectory).check(first, i, findings);
                first = i;
            }
        }
    }

    private void check(int first, int end, Findings findings) {
        List<Link.Segment> segments = new ArrayList<>();
        List<Vector3D> given = new ArrayList<>();
        double path = 0;
        for (Link link : trajectory.chain().subList(first, end)) {
            if (link instanceof Link.Segment segment) {
                segments.add(segment);
                given.add(segment.after().position());
                List<Sample> samples = trajectory.flight(segment).samples();
                for (int k = 1; k < samples.size(); k++) {
                    path += samples.get(k)
                            .state()
                            .position()
                            .distance(samples.get(k - 1).state().position());
                }
            }
        }
        if (segments.isEmpty()) {
            return;
        }
        List<Vector3D> flown = fly(first, end, 0);
        int worst = farthest(flown, given);
        double miss = flown.get(worst).distance(given.get(worst));
        double tolerance =
                OF_PATH * Math.max(path, trajectory.scales().after(first).length());
        String where = "end of " + setting.name(segments.get(worst));
        if (miss > tolerance) {
            // Flybys and long spirals amplify errors far more. Measure by how much, rather than assume it.
            List<Vector3D> nudged = fly(first, end, NUDGE);
            int widest = farthest(nudged, flown);
            tolerance += nudged.get(widest).distance(flown.get(widest));
            where += "; the tolerance includes the measured growth of errors along this leg";
        }
        findings.note(Criterion.CONTINUOUS_FLIGHT, miss / 1000, tolerance / 1000, where);
    }

    private static int farthest(List<Vector3D> some, List<Vector3D> others) {
        int worst = 0;
        for (int i = 1; i < some.size(); i++) {
            if (!(some.get(i).distance(others.get(i)) <= some.get(worst).distance(others.get(worst)))) {
                worst = i;
            }
        }
        return worst;
    }

    /** The position at the end of each arc, if the speed is raised by the part {@code nudge} at the start of each. */
    private List<Vector3D> fly(int first, int end, double nudge) {
        List<Vector3D> positions = new ArrayList<>();
        State state = trajectory.chain().get(first).after();
        for (int i = first + 1; i < end; i++) {
            Link link = trajectory.chain().get(i);
            if (link instanceof Link.Instant instant) {
                state = Continuity.through(setting, instant, state);
            } else if (link instanceof Link.Segment segment) {
                state = setting.about(segment.after().centre(), state);
                state = state.kicked(state.velocity().scalarMultiply(nudge), state.mass());
                Dynamics dynamics = setting.dynamics(segment);
                Propulsion propulsion = dynamics.propulsion();
                state = new Flight(
                                state,
                                segment.duration(),
                                trajectory.scales().smallest(i),
                                1,
                                dynamics,
                                propulsion == null ? null : new Replay(propulsion, steering(segment)),
                                new double[1])
                        .end();
                positions.add(state.position());
            }
        }
        return positions;
    }

    /** The arc's steering law, or else the directions of its earlier flight. */
    private DoubleFunction<Vector3D> steering(Link.Segment segment) {
        Optional<Course> course = segment.course();
        Aim aim = setting.propulsion(segment).aim();
        Flight flight = trajectory.flight(segment);
        return course.isPresent() ? course.get()::direction : elapsed -> aim.direction(flight.at(elapsed));
    }

    /** Thrust in directions that are given against time. Its own variable is the time since the start. */
    private record Replay(Propulsion propulsion, DoubleFunction<Vector3D> steering)
            implements AdditionalDerivativesProvider {
        @Override
        public String getName() {
            return "elapsed";
        }

        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public CombinedDerivatives combinedDerivatives(SpacecraftState state) {
            Vector3D direction = steering.apply(state.getAdditionalState(getName())[0]);
            Propulsion.Output output = propulsion.at(Flight.time(state), state.getPosition());
            return new CombinedDerivatives(new double[] {1}, Dynamics.push(output, direction, state.getMass()));
        }
    }
}
