package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.utils.Constants;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Term;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Vectors3;

/**
 * The change that a cell of a spiral makes in the mean elements under all the forces but the centre's point mass and its
 * J2: third bodies, drag, solar pressure and any plug-in's. Gauss's equations are summed numerically round the orbit, and
 * the sum is differentiated by differences, so only the value of a force is asked for.
 *
 * <p>The inputs are the slow elements, the mass, the time in the middle of the cell, and its length.
 */
final class MeanForces extends Term {

    private static final int SLOW = Equinoctial.SLOW;
    private static final int MASS = SLOW;
    private static final int TIME = SLOW + 1;
    private static final int LENGTH = SLOW + 2;

    /** In true longitude. They resolve the drag at the perigee of a geostationary transfer orbit to about 0.1%. */
    private static final int STATIONS = 32;

    private static final SinCos[] LONGITUDES = IntStream.range(0, STATIONS)
            .mapToObj(k -> FastMath.sinCos(2 * Math.PI * k / STATIONS))
            .toArray(SinCos[]::new);

    /** A long cell is summed at several times, this far apart: a quarter of the period of the Moon's tide. */
    private static final double REVISIT = 3.4 * Constants.JULIAN_DAY;

    private static final int MOST_VISITS = 8;

    /** The step of the differences: in the elements, in the share of the mass, and in weeks. */
    private static final double STEP = 5e-5;

    private final Supplier<List<Force>> forces;
    private final Equinoctial frame;
    private final double oblateness;
    private final double epoch;
    private final double[] visits;
    private final double[] steps = new double[LENGTH];

    private MeanForces(
            Affine[] inputs,
            int[] rows,
            double[] guess,
            Supplier<List<Force>> forces,
            Equinoctial frame,
            double oblateness,
            double epoch) {
        super(inputs, rows);
        this.forces = forces;
        this.frame = frame;
        this.oblateness = oblateness;
        this.epoch = epoch;
        visits = new double[(int) Math.max(1, Math.min(MOST_VISITS, Math.ceil(guess[LENGTH] / REVISIT)))];
        Arrays.setAll(visits, i -> ((i + 0.5) / visits.length - 0.5) * guess[LENGTH]);
        Arrays.setAll(steps, i -> STEP * (i == MASS ? guess[MASS] : i == TIME ? 7 * Constants.JULIAN_DAY : 1));
    }

    /**
     * Adds the change to the rows of the slow elements, if any such force acts in the step. The mass is the cursor's.
     *
     * @param frame about the centre's own pole if it has a J2
     */
    static void add(Cursor cursor, int step, Equinoctial frame, Affine[] mean, Affine time, Affine length, int[] rows) {
        Affine[] inputs = Arrays.copyOf(mean, LENGTH + 1);
        inputs[MASS] = cursor.state[Flow.MASS];
        inputs[TIME] = time;
        inputs[LENGTH] = length;
        double[] guess =
                Arrays.stream(inputs).mapToDouble(cursor.program::guess).toArray();
        of(cursor.problem, step, cursor.centre, frame, cursor.epoch, inputs, guess, rows)
                .ifPresent(cursor.program::add);
    }

    static Optional<MeanForces> of(
            Problem problem,
            int step,
            Body centre,
            Equinoctial frame,
            double epoch,
            Affine[] inputs,
            double[] guess,
            int[] rows) {
        double radius = problem.bodies().constants(centre).radius();
        double oblateness = problem.mission().settings(centre).j2() * radius * radius;
        return problem.isPerturbed(step, centre)
                ? Optional.of(new MeanForces(
                        inputs, rows, guess, () -> problem.forces(step, centre), frame, oblateness, epoch))
                : Optional.empty();
    }

    @Override
    protected boolean isIndependent() {
        return true;
    }

    @Override
    protected void evaluate(double[] x, int order, double[] weights) {
        double length = x[LENGTH];
        double[] rates = rates(x);
        Arrays.setAll(values, i -> rates[i] * length);
        if (order == 0) {
            return;
        }
        double[] ahead = new double[LENGTH];
        double here = order == 2 ? weighted(rates, weights) : 0;
        for (int j = 0; j < LENGTH; j++) {
            double[] after = rates(moved(x, j, 1));
            double[] before = rates(moved(x, j, -1));
            for (int i = 0; i < SLOW; i++) {
                jacobian[i][j] = (after[i] - before[i]) / (2 * steps[j]) * length;
                jacobian[i][LENGTH] = rates[i];
            }
            if (order == 2) {
                ahead[j] = weighted(after, weights);
                double behind = weighted(before, weights);
                hessian[j][j] = (ahead[j] - 2 * here + behind) / (steps[j] * steps[j]) * length;
                hessian[j][LENGTH] = (ahead[j] - behind) / (2 * steps[j]);
                hessian[LENGTH][j] = hessian[j][LENGTH];
                for (int k = 0; k < j; k++) {
                    double both = weighted(rates(moved(moved(x, j, 1), k, 1)), weights);
                    hessian[j][k] = (both - ahead[j] - ahead[k] + here) / (steps[j] * steps[k]) * length;
                    hessian[k][j] = hessian[j][k];
                }
            }
        }
    }

    private double[] moved(double[] x, int input, int sense) {
        double[] moved = x.clone();
        moved[input] += sense * steps[input];
        return moved;
    }

    private static double weighted(double[] rates, double[] weights) {
        double sum = 0;
        for (int i = 0; i < SLOW; i++) {
            sum += weights[i] * rates[i];
        }
        return sum;
    }

    /** The average over time of the rates of the slow elements. */
    double[] rates(double[] x) {
        double ex = x[Equinoctial.EX];
        double ey = x[Equinoctial.EY];
        double hx = x[Equinoctial.HX];
        double hy = x[Equinoctial.HY];
        if (!Equinoctial.isEllipse(ex, ey)) {
            throw new PropagationException("a long spiral must keep to ellipses");
        }
        double flat = 1 - ex * ex - ey * ey;
        double p = Math.exp(x[Equinoctial.LOG_AXIS]) * flat;
        double speed = Math.sqrt(frame.mu() / p);
        double size = 1 + hx * hx + hy * hy;
        Vector3D first = frame.toPlane()
                .applyInverseTo(new Vector3D(1 + hx * hx - hy * hy, 2 * hx * hy, -2 * hy).scalarMultiply(1 / size));
        Vector3D second = frame.toPlane()
                .applyInverseTo(new Vector3D(2 * hx * hy, 1 - hx * hx + hy * hy, 2 * hx).scalarMultiply(1 / size));
        Vector3D normal = Vectors3.cross(first, second);
        Vector3D pole = frame.toPlane().applyInverseTo(Vector3D.PLUS_K);
        List<Force> acting = forces.get();
        Acceleration sum = new Acceleration();
        double[] rates = new double[SLOW];
        for (double visit : visits) {
            for (int k = 0; k < STATIONS; k++) {
                SinCos longitude = LONGITUDES[k];
                double cos = longitude.cos();
                double sin = longitude.sin();
                double w = 1 + ex * cos + ey * sin;
                double eSin = ex * sin - ey * cos;
                Vector3D up = Vectors3.sum(cos, first, sin, second);
                Vector3D along = Vectors3.sum(-sin, first, cos, second);
                double[] z = new Rv(up.scalarMultiply(p / w), Vectors3.sum(speed * eSin, up, speed * w, along))
                        .toArray(Flow.SIZE);
                z[Flow.MASS] = x[MASS];
                sum.clear(Force.Order.VALUE);
                for (Force force : acting) {
                    force.add(epoch + x[TIME] + visit, z, Force.Order.VALUE, sum);
                }
                Vector3D push = new Vector3D(sum.value()).subtract(central(up, p / w, pole));

                // Gauss's equations as in MeanRates, weighted by the share of a period that is spent here.
                double weight = flat * Math.sqrt(flat) / (w * w * STATIONS * visits.length * speed);
                double radial = weight * push.dotProduct(up);
                double level = weight * push.dotProduct(along);
                double lift = weight * push.dotProduct(normal) / w;
                double twist = (hx * sin - hy * cos) * lift;
                rates[Equinoctial.LOG_AXIS] += 2 * (eSin * radial + w * level) / flat;
                rates[Equinoctial.EX] += radial * sin + level * (cos + (ex + cos) / w) - twist * ey;
                rates[Equinoctial.EY] += -radial * cos + level * (sin + (ey + sin) / w) + twist * ex;
                rates[Equinoctial.HX] += size * lift * cos / 2;
                rates[Equinoctial.HY] += size * lift * sin / 2;
            }
        }
        return rates;
    }

    /** The pull of the centre's point mass and its J2. */
    private Vector3D central(Vector3D up, double distance, Vector3D pole) {
        double pull = -frame.mu() / (distance * distance);
        double bulge = 1.5 * oblateness / (distance * distance);
        double sine = up.dotProduct(pole);
        return Vectors3.sum(pull * (1 + bulge * (1 - 5 * sine * sine)), up, 2 * pull * bulge * sine, pole);
    }
}
