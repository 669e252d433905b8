package org.stickney.benchmarks.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.mission.Bounds;

/**
 * A low-thrust leg between two planets with free excess velocities, in the Sims-Flanagan model. The variables are the
 * date, the duration, and the throttle vector at a few knots in radial, transverse and normal axes. The departure
 * velocity is then targeted, so every point of the search meets the second planet.
 *
 * @param mass at the start of the cruise, for an excess speed at departure
 */
public record ElectricCruise(
        Conics conics, double mu, Motion from, Motion to, Rocket engine, DoubleUnaryOperator mass) {
    /** Enough that finite thrust along the same directions ends within about 1% of their delta-v. */
    private static final int SEGMENTS = 20;

    private static final int KNOTS = 4;

    /** A knot may lie beyond full throttle, so that the thrust can saturate between knots. */
    private static final Bounds THROTTLE = new Bounds(-2, 2);

    private static final int EVALUATIONS = 2500;

    /** The least perihelion of a ballistic start. */
    private static final double CLOSEST = 0.2 * Constants.IAU_2012_ASTRONOMICAL_UNIT;

    /** The longest correction of the departure velocity, in m/s. */
    private static final double LONGEST_STEP = 3000;

    /**
     * One flight.
     *
     * @param segments the delta-v of each segment, at its middle
     */
    public record Leg(
            double departure,
            double duration,
            Vector3D departureExcess,
            List<Impulse> segments,
            Vector3D arrivalExcess) {}

    /** The better of the legs near the best ballistic one, and near the best that takes all the time allowed. */
    public Leg best(Bounds dates, Bounds durations, ToDoubleFunction<Leg> cost) {
        List<Bounds> box = new ArrayList<>(List.of(dates, durations));
        box.addAll(Collections.nCopies(3 * KNOTS, THROTTLE));
        Minimizer minimizer = new Minimizer(x -> fly(x).map(cost::applyAsDouble).orElse(Minimizer.INFEASIBLE), box, 0);
        return Stream.of(durations, Bounds.exactly(durations.max()))
                .distinct()
                .map(allowed -> minimizer.at(Arrays.copyOf(ballistic(dates, allowed, cost), box.size())))
                .flatMap(start -> fly(minimizer.refine(start, 0.05, EVALUATIONS).x).stream())
                .min(Comparator.comparingDouble(cost))
                .orElseThrow();
    }

    /** The date and duration of the best leg with the engine off. */
    private double[] ballistic(Bounds dates, Bounds durations, ToDoubleFunction<Leg> cost) {
        List<Impulse> ends = new ImpulseSearch(conics, mu, CLOSEST, from, to, dates, durations)
                .twoImpulses(pair -> cost.applyAsDouble(new Leg(
                        pair.get(0).time(),
                        pair.get(1).time() - pair.get(0).time(),
                        pair.get(0).deltaV(),
                        List.of(),
                        pair.get(1).deltaV().negate())));
        return new double[] {
            ends.get(0).time(), ends.get(1).time() - ends.get(0).time()
        };
    }

    private Optional<Leg> fly(double[] x) {
        try {
            return target(x);
        } catch (PropagationException e) {
            // The excess speed was so great that no mass was left for the cruise.
            return Optional.empty();
        }
    }

    private Optional<Leg> target(double[] x) {
        PVCoordinates start = from.at(x[0]);
        PVCoordinates end = to.at(x[0] + x[1]);
        List<LambertArc> arcs =
                conics.lambert(mu, start.getPosition(), end.getPosition(), x[1], start.getMomentum(), 0);
        if (arcs.isEmpty()) {
            return Optional.empty();
        }
        List<Impulse> segments = new ArrayList<>();
        return Newton.solve(
                        velocity -> propagate(x, start, velocity, segments)
                                .getPosition()
                                .subtract(end.getPosition()),
                        arcs.get(0).departureVelocity(),
                        LONGEST_STEP)
                .map(velocity -> {
                    PVCoordinates last = propagate(x, start, velocity, segments);
                    return new Leg(
                            x[0],
                            x[1],
                            velocity.subtract(start.getVelocity()),
                            List.copyOf(segments),
                            last.getVelocity().subtract(end.getVelocity()));
                });
    }

    /** A throttle below 1 stands for an engine that is on for that share of the segment. */
    private List<Vector3D> localImpulses(double[] x, double excessSpeed) {
        List<Vector3D> impulses = new ArrayList<>();
        double left = mass.applyAsDouble(excessSpeed);
        for (int i = 0; i < SEGMENTS; i++) {
            double place = (i + 0.5) / SEGMENTS * (KNOTS - 1);
            int k = 2 + 3 * (int) place;
            double share = place % 1;
            Vector3D throttle = new Vector3D(
                    1 - share,
                    new Vector3D(x[k], x[k + 1], x[k + 2]),
                    share,
                    new Vector3D(x[k + 3], x[k + 4], x[k + 5]));
            double spent = Math.min(1, throttle.getNorm()) * engine.massFlow() * x[1] / SEGMENTS;
            double deltaV = -engine.exhaustSpeed() * Math.log1p(-spent / left);
            impulses.add(spent == 0 ? Vector3D.ZERO : throttle.scalarMultiply(deltaV / throttle.getNorm()));
            left -= spent;
        }
        return impulses;
    }

    /** Also replaces the content of {@code segments} with the impulses in inertial axes. */
    private PVCoordinates propagate(double[] x, PVCoordinates planet, Vector3D velocity, List<Impulse> segments) {
        double step = x[1] / SEGMENTS;
        List<Vector3D> local = localImpulses(x, velocity.distance(planet.getVelocity()));
        PVCoordinates state = new PVCoordinates(planet.getPosition(), velocity);
        segments.clear();
        for (int i = 0; i < SEGMENTS; i++) {
            state = conics.kepler(mu, state, i == 0 ? step / 2 : step);
            Vector3D radial = state.getPosition().normalize();
            Vector3D normal = state.getMomentum().normalize();
            Vector3D u = local.get(i);
            Vector3D deltaV = new Vector3D(u.getX(), radial, u.getY(), normal.crossProduct(radial), u.getZ(), normal);
            segments.add(new Impulse(x[0] + (i + 0.5) * step, deltaV));
            state = new PVCoordinates(state.getPosition(), state.getVelocity().add(deltaV));
        }
        return conics.kepler(mu, state, step / 2);
    }
}
