package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.nlp.Vectors;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;

/** Turns a solution in mean elements into cells, revolution by revolution, as if the direct rung had found them. */
final class Unfolding {
    private static final int MASS = Equinoctial.SLOW;
    private static final int MOST_TURNS = 2000;

    private final Equinoctial frame;
    private final List<Stretch> stretches;
    private final double start;
    private final Body centre;
    private final double length;

    /** The mean longitude at the start of each stretch, and at the end of the last. */
    private final double[] longitudes;

    /**
     * One solved cell of the averaged problem. All are of one length.
     *
     * @param before the slow elements and the mass
     * @param costate of the slow elements, in the middle
     * @param throttles at the stations
     * @param shortfall the delta-v beyond the engine's
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stretch(
            double length,
            double[] before,
            double[] after,
            double[] costate,
            double[] throttles,
            double thrust,
            double shortfall) {}

    Unfolding(Equinoctial frame, List<Stretch> stretches, double start, State first) {
        this.frame = frame;
        this.stretches = stretches;
        this.start = start;
        centre = first.centre();
        length = stretches.get(0).length;
        longitudes = new double[stretches.size() + 1];
        longitudes[0] = frame.elements(first.z(), PositionAngleType.MEAN)[Equinoctial.LONGITUDE];
        for (int i = 0; i < stretches.size(); i++) {
            longitudes[i + 1] = longitudes[i] + swept(stretches.get(i), 1);
        }
    }

    /** The mean longitude swept over a share of a stretch. */
    private double swept(Stretch stretch, double share) {
        double growth = -1.5 * share * (stretch.after[Equinoctial.LOG_AXIS] - stretch.before[Equinoctial.LOG_AXIS]);
        return meanMotion(stretch.before) * share * length * (growth == 0 ? 1 : Math.expm1(growth) / growth);
    }

    private double meanMotion(double[] elements) {
        return Math.sqrt(frame.mu()) * Math.exp(-1.5 * elements[Equinoctial.LOG_AXIS]);
    }

    /**
     * The cells. If the longitude at the end matters, the whole spiral is flown a little faster or slower to meet it.
     *
     * @param turns the whole revolutions to make, if they are given
     */
    Discretisation.Flown to(Optional<State> end, OptionalInt turns) {
        double natural = longitudes[stretches.size()] - longitudes[0];
        if (!(natural > 0 && natural < 2 * Math.PI * MOST_TURNS)) {
            throw new PropagationException("the spiral has more than " + MOST_TURNS + " revolutions");
        }
        double near = turns.isPresent() ? 2 * Math.PI * (turns.getAsInt() + 0.5) : natural;
        double slower = end.map(state -> frame.elements(state.z(), PositionAngleType.MEAN)[Equinoctial.LONGITUDE])
                .map(longitude ->
                        MathUtils.normalizeAngle(longitude - longitudes[0], Math.max(Math.PI, near)) / natural)
                .orElse(1.0);
        List<Cell> cells = new ArrayList<>();
        double count = stretches.size();
        for (double at = 0; at < count; ) {
            double[] state = frame.state(elements(at, slower), PositionAngleType.MEAN);
            Rv rv = Rv.of(state);
            double width = Math.min(rv.r().getNormSq() / rv.momentum().getNorm(), 2 * rv.timeScale(frame.mu()))
                    * MeanRates.SPACING
                    / (slower * length);
            width = at + 1.2 * width > count ? count - at : width;
            cells.add(cell(at, width, slower));
            at = width == count - at ? count : at + width;
        }
        return new Discretisation.Flown(
                cells,
                cells.stream().mapToDouble(cell -> cell.deltaV().getNorm()).sum(),
                slower);
    }

    private int index(double at) {
        return Math.min((int) at, stretches.size() - 1);
    }

    /** The slow elements and the mass, at a place counted in stretches. */
    private double[] mean(double at) {
        Stretch stretch = stretches.get(index(at));
        return Vectors.sum(stretch.before, at - index(at), Vectors.sum(stretch.after, -1, stretch.before));
    }

    private double[] elements(double at, double slower) {
        double[] elements = mean(at);
        double swept = longitudes[index(at)] - longitudes[0] + swept(stretches.get(index(at)), at - index(at));
        elements[Equinoctial.LONGITUDE] = longitudes[0] + slower * swept;
        return elements;
    }

    /** What is known in the middle of each stretch, on the line through the two nearest. */
    private double[] between(double at, Function<Stretch, double[]> part) {
        int early = Math.max(0, Math.min((int) (at - 0.5), stretches.size() - 2));
        double[] first = part.apply(stretches.get(early));
        return Vectors.sum(first, at - 0.5 - early, Vectors.sum(part.apply(stretches.get(early + 1)), -1, first));
    }

    private Cell cell(double from, double width, double slower) {
        double at = from + width / 2;
        double duration = width * slower * length;
        Stretch stretch = stretches.get(index(at));
        double[] z = Arrays.copyOf(frame.state(elements(at, slower), PositionAngleType.MEAN), Flow.SIZE);
        z[Flow.MASS] = mean(at)[MASS];
        System.arraycopy(Equinoctial.costate(frame.gradients(z), between(at, Stretch::costate)), 0, z, Flow.COSTATE, 6);

        double[] throttles = between(Math.max(0.5, Math.min(at, stretches.size() - 0.5)), Stretch::throttles);
        double place =
                MathUtils.normalizeAngle(frame.elements(z, PositionAngleType.TRUE)[Equinoctial.LONGITUDE], Math.PI)
                        / MeanRates.SPACING;
        int station = (int) place;
        double throttle = (1 - place + station) * throttles[station % throttles.length]
                + (place - station) * throttles[(station + 1) % throttles.length];

        State state = new State(centre, z);
        Vector3D primer = state.primer();
        Vector3D change = (primer.getNorm() > 0 ? primer : state.rv().v())
                .normalize()
                .scalarMultiply(throttle * stretch.thrust * duration / z[Flow.MASS]);
        return new Cell(
                Cell.Form.SPREAD,
                start + from * slower * length,
                duration,
                state.with(centre, state.rv().minus(new Rv(Vector3D.ZERO, change.scalarMultiply(0.5)))),
                duration / 2,
                change,
                throttle,
                stretch.shortfall * width);
    }
}
