package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/**
 * The states that meet a condition of which nothing is known but its rows. A state on any orbit is drawn, and moved
 * to a near one that meets them.
 */
final class ConditionTerminal implements Terminal {
    private static final int SAMPLES = 48;
    private static final int ITERATIONS = 12;
    private static final double MET = 3e-3;

    private final Bodies bodies;
    private final Constraints target;
    private final Body centre;
    private final TwoBody own;
    private final Projection projection;
    private final Terminal anywhere;
    private final List<Rv> samples = new ArrayList<>();
    private final double size;

    /** The states are sought around {@code otherSize}, and failing that ever farther from it. */
    ConditionTerminal(Problem problem, int step, Body centre, double otherSize, double time) {
        this.centre = centre;
        bodies = problem.bodies();
        target = problem.constraints(step).orElseThrow();
        own = TwoBody.of(problem, target.centre());
        projection = new Projection(target, own, ITERATIONS, MET);
        Place.OnOrbit any = Place.orbit(target.centre()).with(OrbitElement.ECCENTRICITY, Bounds.atMost(0.95));
        SplittableRandom random = new SplittableRandom(1);
        double around = target.centre().equals(centre) ? otherSize : LegCompiler.typicalSize(own);
        for (int round = 0; round < 4 && samples.size() < SAMPLES / 8; round++, around *= 8) {
            Terminal wide = new OrbitTerminal(problem, any, target.centre(), around, time);
            for (int k = 0; k < SAMPLES; k++) {
                Draw draw = new Draw(
                        random.doubles(MOST_COORDINATES, 0, Draw.PERIOD).toArray(), 0);
                projection.nearest(wide.draw(draw, time).state(), time).ifPresent(samples::add);
            }
        }
        samples.sort(Comparator.comparingDouble(state -> state.r().getNorm()));
        size = samples.isEmpty()
                ? otherSize
                : samples.get(samples.size() / 2).r().getNorm();
        Place.OnOrbit likely = samples.isEmpty()
                ? any
                : any.with(
                                OrbitElement.PERIAPSIS_RADIUS,
                                range(state -> Math.max(own.floor(), state.periapsis(own.mu()))))
                        .with(
                                OrbitElement.ECCENTRICITY,
                                range(state -> state.eccentricity(own.mu()).getNorm()));
        anywhere = new OrbitTerminal(problem, likely, target.centre(), size, time);
    }

    private Bounds range(ToDoubleFunction<Rv> element) {
        double[] values = samples.stream().mapToDouble(element).sorted().toArray();
        return new Bounds(values[0], values[values.length - 1]);
    }

    @Override
    public Pick draw(Draw draw, double time) {
        return Pick.of(projection
                .nearest(anywhere.draw(draw, time).state(), time)
                .orElseThrow(() -> new PropagationException("no state near this one meets the condition"))
                .plus(bodies.state(target.centre(), centre, time)));
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public int coordinates() {
        return anywhere.coordinates();
    }

    @Override
    public Bounds c3() {
        return samples.isEmpty() ? Bounds.FREE : range(state -> state.c3(own.mu()));
    }

    @Override
    public boolean anyPhase() {
        return true;
    }

    @Override
    public Parking parking(Vector3D excess, double time, int sense) {
        List<Parking> orbits = samples.stream()
                .map(state -> new Parking(Math.max(own.floor(), state.periapsis(own.mu())), state.c3(own.mu()), 0))
                .toList();
        return Parking.cheapest(orbits, own.mu(), excess.getNorm());
    }
}
