package org.stickney.optimizer.search.legs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.nlp.Norms;
import org.stickney.optimizer.nlp.SumOfNorms;
import org.stickney.optimizer.ocp.Possible;

/** Legs about the Sun, with sizes in astronomical units, and Orekit's conics to check their transfers. */
final class Legs {
    static final double MU = Constants.IAU_2015_NOMINAL_SUN_GM;
    static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;
    static final double SPEED = Math.sqrt(MU / AU);
    static final double YEAR = 2 * Math.PI * AU / SPEED;
    static final Bounds ANY = Bounds.atLeast(0);

    private Legs() {}

    static LegSpec.End end(LegSpec.Kind kind, double size) {
        return new LegSpec.End(kind, size * AU, Bounds.FREE, kind == LegSpec.Kind.ORBIT, false, ANY);
    }

    static LegSpec.Manoeuvre impulse(int step, boolean midCourse) {
        double infinite = Double.POSITIVE_INFINITY;
        return new LegSpec.Manoeuvre(step, infinite, infinite, false, midCourse, false, false, ANY);
    }

    static LegSpec.Manoeuvre cruise(double acceleration) {
        return new LegSpec.Manoeuvre(1, acceleration, Double.POSITIVE_INFINITY, true, false, true, false, ANY);
    }

    static LegSpec leg(LegSpec.End from, LegSpec.End to, LegSpec.Manoeuvre... manoeuvres) {
        return new LegSpec(
                Installed.toolkit().conics(),
                MU,
                0.01 * AU,
                Double.POSITIVE_INFINITY,
                from,
                to,
                List.of(manoeuvres),
                OptionalInt.empty());
    }

    static PVCoordinates circle(double size, double degrees) {
        double angle = Math.toRadians(degrees);
        return new PVCoordinates(
                new Vector3D(size * AU, new Vector3D(angle, 0)),
                new Vector3D(SPEED / Math.sqrt(size), new Vector3D(angle + Math.PI / 2, 0)));
    }

    /** From the circle of 1 au, at any speed up to the circular one. */
    static Ends ends(double years, PVCoordinates to) {
        return new Ends(0, circle(1, 0), years * YEAR, to, new Bounds(0, SPEED));
    }

    static List<Transfer> between(LegModel model, LegSpec leg, Ends ends) {
        return model.bind(leg).orElseThrow().between(ends);
    }

    static CartesianOrbit orbit(PVCoordinates state) {
        return new CartesianOrbit(state, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, MU);
    }

    static double excess(Ends ends, Transfer transfer) {
        return transfer.arcs().get(0).state().getVelocity().distance(ends.from().getVelocity());
    }

    static double impulses(Transfer transfer) {
        return transfer.arcs().stream()
                .mapToDouble(arc -> arc.deltaV().getNorm())
                .sum();
    }

    /** Flies the arcs and their impulses with Orekit, and requires the arrival that the transfer claims. */
    static void assertFlies(Transfer transfer) {
        PVCoordinates state = transfer.arcs().get(0).state();
        double time = transfer.arcs().get(0).start();
        for (Transfer.Arc arc : transfer.arcs()) {
            state = orbit(state).shiftedBy(arc.start() - time).getPVCoordinates();
            state = new PVCoordinates(state.getPosition(), state.getVelocity().add(arc.deltaV()));
            time = arc.start();
        }
        state = orbit(state).shiftedBy(transfer.end() - time).getPVCoordinates();
        assertThat(state.getPosition().distance(transfer.arrival().getPosition()))
                .isLessThan(1e-7 * AU);
        assertThat(state.getVelocity().distance(transfer.arrival().getVelocity()))
                .isLessThan(1e-7 * SPEED);
    }

    /** A cost of a transfer, in circular speeds. */
    interface Price {
        double of(Transfer transfer, Norms norms);
    }

    /** The least cost that the seeds lead to, through their families' variables. */
    static double refined(List<Transfer> seeds, Ends ends, Price price) {
        ToDoubleFunction<Transfer> least = seed -> {
            SumOfNorms.Cost cost =
                    (x, norms) -> Possible.of(() -> price.of(seed.family().fly(ends, x), norms))
                            .orElse(Double.POSITIVE_INFINITY);
            double[] x = seed.variables();
            for (double smoothing : new double[] {1e-3, 1e-5, 1e-7}) {
                x = SumOfNorms.minimise(cost, x, smoothing, 60);
            }
            return cost.at(x, Norms.EXACT);
        };
        return seeds.stream().mapToDouble(least).filter(Double::isFinite).min().orElseThrow();
    }

    /** The impulses on the way. */
    static double impulses(Transfer transfer, Norms norms) {
        return transfer.arcs().stream()
                .mapToDouble(arc -> norms.length(1, arc.deltaV().scalarMultiply(1 / SPEED)))
                .sum();
    }
}
