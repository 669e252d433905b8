package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.FieldEquinoctialOrbit;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.dynamics.Flow;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Vectors;

/**
 * Joins the mean elements of a spiral to the positions and velocities at its two ends, and corrects that joint by
 * flights in the full dynamics (defect correction).
 *
 * <p>The arcs of a spiral are laid for one count of revolutions, so the averaged problem has to find the duration to a
 * fraction of one, in thousands. It gets there in three steps. A flight gives the {@link ShortPeriod} terms, and each
 * peak of theirs is tried as the end. More flights follow until those terms settle. Then the longitude at the end is
 * tied to the angle swept, and the counts on either side are tried.
 */
final class SpiralEnds {
    /** The terms have settled when they change by less than this share of a revolution's delta-v, or half that once tied. */
    private static final double SETTLED = 0.2;

    /** The weight of a change across the costate, which costs only at second order. */
    private static final double ACROSS = 0.1;

    /** The same for the longitude, in radians. */
    private static final double IN_PHASE = 0.2;

    /** The least angle that a spare count of revolutions sweeps beyond the natural end. */
    private static final double SPARE = 2.2;

    /** The share of the delta-v beyond the engine's that the barrier alone accounts for. */
    private static final double SHORT = 1e-3;

    private static final int MOST_PEAKS = 2;
    private static final int SLOW = Equinoctial.SLOW;

    private final Cursor cursor;
    private final Equinoctial frame;
    private final String name;
    private final OptionalInt turns;
    private final End near = new End();
    private final End far = new End();
    private final int tieRow;
    private boolean corrected;
    private double lastChange = Double.POSITIVE_INFINITY;

    /** 1 once the longitudes are tied, and 0 before. */
    private double tie;

    /** The angle that is swept beyond what the mean motion gives, less the whole turns. */
    private double surplus;

    /**
     * @param angle about that of the whole spiral
     * @param turns the whole revolutions to make, if they are given
     */
    SpiralEnds(Cursor cursor, Equinoctial frame, String name, double angle, OptionalInt turns) {
        this.cursor = cursor;
        this.frame = frame;
        this.name = name;
        this.turns = turns;
        tieRow = cursor.program.row(name + ": longitude", Affine.ZERO, Mesh.SPIRAL_SCALE * angle);
    }

    private final class End {
        final ShortPeriod terms = new ShortPeriod();
        Affine[] state = new Affine[0];

        /** The mean longitude is taken within half a turn of this. */
        double around;

        /** Holds mean elements to the cursor's position and velocity. The sign is that of its longitude in the tie. */
        void match(Affine[] elements, int sign) {
            Program program = cursor.program;
            state = Arrays.copyOf(cursor.state, Flow.MASS);
            int[] rows = Arrays.stream(elements)
                    .mapToInt(element -> program.row(name + ": continuity of the orbit", element.times(-1), 1))
                    .toArray();
            program.add(new Formula(elements, rows, terms::minusSecular));
            int[] all = Arrays.copyOf(rows, SLOW + 1);
            all[SLOW] = tieRow;
            program.add(new Formula(state, all, in -> {
                FieldEquinoctialOrbit<DerivativeStructure> orbit =
                        frame.orbit(Cursor.vector(in, 0), Cursor.vector(in, 3));
                DerivativeStructure[] periodic = terms.periodic(orbit.getLv());
                DerivativeStructure longitude = orbit.getLM();
                double whole = MathUtils.normalizeAngle(longitude.getValue(), around) - longitude.getValue();
                return Cursor.outputs(
                        orbit.getA().log().subtract(periodic[Equinoctial.LOG_AXIS]),
                        orbit.getEquinoctialEx().subtract(periodic[Equinoctial.EX]),
                        orbit.getEquinoctialEy().subtract(periodic[Equinoctial.EY]),
                        orbit.getHx().subtract(periodic[Equinoctial.HX]),
                        orbit.getHy().subtract(periodic[Equinoctial.HY]),
                        longitude
                                .add(whole)
                                .multiply(sign)
                                .add(sign > 0 ? surplus : 0)
                                .multiply(tie));
            }));
            cursor.chart(PositionAngleType.TRUE);
        }

        double[] at(double[] values) {
            return Arrays.stream(state).mapToDouble(part -> part.at(values)).toArray();
        }

        /** Moves it round its orbit to a true longitude. */
        void move(double[] values, double longitude) {
            double[] elements = frame.elements(at(values), PositionAngleType.TRUE);
            elements[Equinoctial.LONGITUDE] = longitude;
            double[] moved = frame.state(elements, PositionAngleType.TRUE);
            for (int i = 0; i < moved.length; i++) {
                state[i].set(values, moved[i]);
            }
        }
    }

    void open(Affine[] elements) {
        near.match(elements, 1);
    }

    /** Adds a cell to the angle swept. */
    void sweep(Affine logAxis, Affine length) {
        cursor.program.add(new Formula(
                new Affine[] {logAxis, length},
                new int[] {tieRow},
                in -> Cursor.outputs(
                        in[0].multiply(-1.5).exp().multiply(in[1]).multiply(tie * Math.sqrt(frame.mu())))));
    }

    void close(Affine[] elements) {
        far.match(elements, -1);
    }

    /** The costate of the mean longitude. */
    double longitudeCostate(double[] values) {
        return tie * values[tieRow];
    }

    /** The change of mean longitude that takes the end of a flight to that of a solution. */
    double gap(double[] values, Unfolding.Spiral flown) {
        return MathUtils.normalizeAngle(
                meanLongitude(far.at(values)) - meanLongitude(flown.last().z()),
                turns.isPresent() && tie == 0 ? 2 * Math.PI * (turns.getAsInt() + 0.5) - flown.angle() : 0);
    }

    private double meanLongitude(double[] state) {
        return frame.elements(state, PositionAngleType.MEAN)[Equinoctial.LONGITUDE];
    }

    /**
     * Corrects the problem by the flight of its solution, and returns the ways to go on, each of which prepares a copy of
     * the solution; none if nothing is left to correct.
     *
     * @param anywhere whether nothing holds the longitude at the end
     * @param spare whether to take a count of revolutions that is sure to be enough, in place of the best
     */
    List<Consumer<double[]>> correct(
            double[] values, MeanPath path, Unfolding.Spiral flown, boolean anywhere, boolean spare) {
        if (path.shortfall() > SHORT * flown.deltaV()) {
            // The flight lacks the thrust that the engine cannot give, and would take that for a defect.
            return List.of();
        }
        double[] mean = path.elements(path.duration());
        double[] real = frame.elements(flown.last().z(), PositionAngleType.TRUE);
        double[] defect = Vectors.sum(real, -1, Arrays.copyOf(mean, SLOW + 1));
        double[] miss = Vectors.sum(far.terms.at(mean, real[SLOW]), -1, defect);
        double[] costate = Arrays.copyOf(path.costate(path.duration()), SLOW);
        double change =
                Math.max(Math.abs(Vectors.dot(costate, miss)) / Vectors.norm(costate), ACROSS * Vectors.largest(miss));
        double speed = Math.sqrt(frame.mu() * Math.exp(-mean[Equinoctial.LOG_AXIS]));
        double count = flown.angle() / (2 * Math.PI);
        double perRevolution = 2 * flown.deltaV() / count / speed;
        double revolutions = change / perRevolution;

        double gap = gap(values, flown);
        Trace.solve("the flight misses by the thrust of %.2f revolutions, and by %.2f rad", revolutions, gap);
        boolean settled = corrected && !(revolutions > (tie > 0 ? SETTLED / 2 : SETTLED));
        if (settled && tie > 0 && Math.abs(gap) < IN_PHASE) {
            return List.of();
        }
        double longitude = frame.longitude(near.at(values));
        double[] level = Arrays.copyOf(near.terms.at(path.elements(0), longitude), SLOW + 1);
        level[SLOW] = longitude;
        near.terms.fit(flown.opening(), level, path.elements(0));
        // Corrections that overshoot would swing for ever.
        double[] taken = change > lastChange / 2 ? Vectors.sum(defect, 0.5, Arrays.copyOf(miss, SLOW + 1)) : defect;
        lastChange = change;

        far.terms.fit(flown.closing(), taken, mean);
        if (tie > 0 || settled) {
            double later = MathUtils.normalizeAngle(gap, Math.PI + (spare ? SPARE : 0));
            List<Double> gaps = tie > 0 || turns.isPresent()
                    ? List.of(gap)
                    : spare ? List.of(later) : List.of(later, later - 2 * Math.PI);

            near.around = meanLongitude(near.at(values));
            far.around = meanLongitude(far.at(values));
            double modelled = near.around + path.angle(frame.mu()) - far.around;
            return gaps.stream()
                    .<Consumer<double[]>>map(missing -> start -> {
                        tie = 1;
                        surplus = -missing - modelled;
                    })
                    .toList();
        }
        List<Double> peaks = anywhere && !corrected ? far.terms.peaks(path.costate(path.duration())) : List.of();
        corrected = true;
        return peaks.isEmpty()
                ? List.of(start -> {})
                : peaks.stream()
                        .limit(MOST_PEAKS)
                        .<Consumer<double[]>>map(peak -> start -> far.move(start, peak))
                        .toList();
    }
}
