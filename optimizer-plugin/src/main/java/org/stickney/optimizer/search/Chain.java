package org.stickney.optimizer.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.nlp.SumOfNorms;

/** The legs of a {@link Flight} as one function of all their coordinates and variables, each leg in its own family. */
final class Chain implements SumOfNorms.Cost {
    /** The price of what no step can do, once a flight is refined. It is above what doing it could save. */
    static final double STRICT = 3;

    /** The least smoothing, in circular speeds. The differences could not resolve a sharper kink. */
    private static final double SHARPEST = 2e-6;

    /** The step of a difference in position, as a share of the leg's size. */
    private static final double DISPLACEMENT = 1e-6;

    private final List<Flight> template;

    /** Where each leg's coordinates begin, and the unit of each of all. */
    private final int[] starts;

    private final double[] units;

    /** The legs at the last whole evaluation, and the norms that they took. */
    private final @Nullable Flight[] base;

    private Norms baseNorms = Norms.EXACT;

    /** Changes the ends of a leg, given its index. */
    private BiFunction<Integer, Ends, Ends> moved = (index, ends) -> ends;

    private Chain(List<Flight> legs) {
        template = legs;
        starts = new int[legs.size() + 1];
        for (int k = 0; k < legs.size(); k++) {
            starts[k + 1] = starts[k]
                    + legs.get(k).point().length
                    + legs.get(k).transfer().variables().length;
        }
        units = new double[starts[legs.size()]];
        Arrays.fill(units, 1);
        for (int k = 0; k < legs.size(); k++) {
            Flight leg = legs.get(k);
            double coarse = leg.model().transfers().resolution();
            units[starts[k] + Course.DEPARTURE] = leg.course().clock.period(1) / (2 * Math.PI);
            units[starts[k] + Course.ARRIVAL] =
                    Math.max(coarse, leg.course().clock.period(-1) / (2 * Math.PI));
        }
        base = new Flight[legs.size()];
    }

    /**
     * A nearby flight that is no dearer; empty if this one cannot be flown. The legs need not be linked to each other.
     *
     * @param smoothing as a share of the cost
     */
    static Optional<Flight> refine(List<Flight> legs, double smoothing, int iterations) {
        Chain chain = new Chain(legs);
        double[] start = chain.start();
        Flight first = chain.fly(start, -1, Norms.EXACT);
        if (first == null) {
            return Optional.empty();
        }
        double cost = Math.min(first.cost(), legs.get(legs.size() - 1).cost());
        double[] end = SumOfNorms.minimise(chain, start, width(smoothing, cost, first), iterations);
        return Optional.ofNullable(chain.fly(end, -1, Norms.EXACT));
    }

    /** The legs flown exactly, as they are; empty if they cannot be. */
    static Optional<Flight> fly(List<Flight> legs) {
        Chain chain = new Chain(legs);
        return Optional.ofNullable(chain.fly(chain.start(), -1, Norms.EXACT));
    }

    /**
     * The derivative of a refined flight's cost in the position of one end of a leg, with all its variables free to follow.
     * By the envelope theorem that is the partial derivative, with the kinks smoothed as they were in the refinement.
     */
    static Vector3D slope(List<Flight> legs, int index, int sense, double smoothing) {
        Chain chain = new Chain(legs);
        double[] x = chain.start();
        Flight last = legs.get(legs.size() - 1);
        double step = DISPLACEMENT * legs.get(index).leg().size();
        double[] slope = new double[3];
        for (int i = 0; i < slope.length; i++) {
            for (double side : new double[] {step, -step}) {
                Vector3D shift = new Vector3D(i == 0 ? side : 0, i == 1 ? side : 0, i == 2 ? side : 0);
                chain.moved = (k, ends) -> k != index
                        ? ends
                        : new Ends(
                                ends.departure(),
                                sense > 0 ? displaced(ends.from(), shift) : ends.from(),
                                ends.arrival(),
                                sense > 0 ? ends.to() : displaced(ends.to(), shift),
                                ends.speeds());
                slope[i] += chain.at(x, new Norms(width(smoothing, last.cost(), last))) / (2 * side);
            }
        }
        return Double.isFinite(slope[0] + slope[1] + slope[2]) ? new Vector3D(slope) : Vector3D.ZERO;
    }

    private static PVCoordinates displaced(PVCoordinates state, Vector3D shift) {
        return new PVCoordinates(state.getPosition().add(shift), state.getVelocity());
    }

    private static double width(double smoothing, double cost, Flight flight) {
        return Math.max(SHARPEST * flight.leg().speed(), smoothing * cost);
    }

    private double[] start() {
        double[] x = new double[units.length];
        for (int k = 0; k < template.size(); k++) {
            Flight leg = template.get(k);
            double[] variables = leg.transfer().variables();
            System.arraycopy(leg.point(), 0, x, starts[k], leg.point().length);
            System.arraycopy(variables, 0, x, starts[k] + leg.point().length, variables.length);
            x[starts[k] + Course.DEPARTURE] = leg.ends().departure();
            x[starts[k] + Course.ARRIVAL] = leg.transfer().end();
        }
        Arrays.setAll(x, i -> x[i] / units[i]);
        return x;
    }

    @Override
    public double at(double[] x, Norms norms) {

        return value(fly(x, -1, norms));
    }

    @Override
    public double nudged(double[] x, int variable, Norms norms) {
        int leg = 0;
        while (starts[leg + 1] <= variable) {
            leg++;
        }
        return value(fly(x, leg, norms));
    }

    private static double value(@Nullable Flight flight) {
        return flight == null ? Double.POSITIVE_INFINITY : flight.cost();
    }

    /** With only one leg changed from the base, or else all (-1). Null if it cannot be flown. */
    private @Nullable Flight fly(double[] x, int changed, Norms norms) {
        Flight flight = changed > 0 ? base[changed - 1] : null;
        if (changed < 0) {
            baseNorms = norms;
        } else {
            norms.resume(baseNorms, flight == null ? 0 : flight.norms());
        }
        try {
            for (int k = Math.max(0, changed); k < template.size(); k++) {
                Flight like = changed >= 0 && k > changed ? base[k] : null;
                Flight own = template.get(k);
                double[] point = like != null ? like.point() : part(x, starts[k], own.point().length);
                Course.Frame frame = own.course()
                        .frame(flight, own.model(), point, Bounds.FREE, like == null ? null : like.ends(), norms);
                frame = new Course.Frame(frame.times(), moved.apply(k, frame.ends()), frame.lateness());
                @SuppressWarnings("ReferenceEquality") // the frame hands back the very ends that it was given
                Transfer transfer = like != null && frame.ends() == like.ends()
                        ? like.transfer()
                        : own.transfer()
                                .family()
                                .fly(
                                        frame.ends(),
                                        part(
                                                x,
                                                starts[k] + point.length,
                                                own.transfer().variables().length));
                flight = own.course().price(flight, own.model(), point, frame, transfer, STRICT, norms);
                if (changed < 0) {
                    base[k] = flight;
                }
            }
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return null;
        }
        return flight != null && Double.isFinite(flight.cost()) ? flight : null;
    }

    private double[] part(double[] x, int from, int length) {
        double[] part = new double[length];
        for (int i = 0; i < length; i++) {
            part[i] = x[from + i] * units[from + i];
        }
        return part;
    }
}
