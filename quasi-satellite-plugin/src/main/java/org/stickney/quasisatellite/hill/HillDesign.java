package org.stickney.quasisatellite.hill;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stickney.api.InputException;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.HillPoint;
import org.stickney.api.quasisatellite.NoOrbitException;
import org.stickney.quasisatellite.search.Loops;
import org.stickney.quasisatellite.search.Passes;
import org.stickney.quasisatellite.search.VelocitySearch;

/** The orbit of Hill's problem through a point that returns nearest to it, and its figures. */
public final class HillDesign {
    /** The least long semi-axis of an orbit. */
    public static final double LEAST_SIZE = 0.4;

    /** Beyond this the moon's pull takes thousands of revolutions to tell. */
    private static final double GREATEST_SIZE = 200;

    /** Below this size the averaged orbit is a poor guess, and the loops grow quick. */
    private static final double AVERAGED_SIZE = 2.4;

    private static final double SHRINK = 0.93;
    private static final int LEAST_REVOLUTIONS = 3;
    private static final int MOST_REVOLUTIONS = 10_000;
    private static final int RING_LONGITUDES = 12;

    private HillDesign() {}

    public static HillOrbit through(HillPoint point, int revolutions) {
        if (revolutions < LEAST_REVOLUTIONS || revolutions > MOST_REVOLUTIONS) {
            throw new InputException("the revolutions must be from " + LEAST_REVOLUTIONS + " to " + MOST_REVOLUTIONS
                    + ", not " + revolutions);
        }
        if (AveragedOrbit.size(point) < LEAST_SIZE || AveragedOrbit.size(point) > GREATEST_SIZE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "q1 must be at least %.3f and at most %.1f in that direction",
                    point.q1() * LEAST_SIZE / AveragedOrbit.size(point),
                    point.q1() * GREATEST_SIZE / AveragedOrbit.size(point)));
        }
        HillFlow flow = new HillFlow(point, stepsPerRevolution(point));
        double[] velocity = VelocitySearch.best(model(flow, point), guess(point), revolutions);
        return describe(point, velocity, flow.fly(velocity, revolutions), revolutions);
    }

    /** A dozen or more in each loop. With fewer, the steps resonate with it and move the deviation by a percent. */
    public static int stepsPerRevolution(HillPoint point) {
        return (int) Math.ceil(16 * Math.pow(Math.max(1, AVERAGED_SIZE / AveragedOrbit.size(point)), 1.5));
    }

    /** A small orbit is reached by shrinking a larger one. */
    private static double[] guess(HillPoint point) {
        if (AveragedOrbit.size(point) >= AVERAGED_SIZE) {
            return AveragedOrbit.velocity(point);
        }
        HillPoint larger = new HillPoint(point.eccentricity(), point.trueAnomaly(), point.q1() / SHRINK, point.q2());
        return VelocitySearch.rough(model(new HillFlow(larger, stepsPerRevolution(larger)), larger), guess(larger));
    }

    private static VelocitySearch.Model model(HillFlow flow, HillPoint point) {
        return (velocity, revolutions) -> Passes.of(flow.fly(velocity, revolutions), point.q1(), point.q2());
    }

    private static HillOrbit describe(HillPoint point, double[] velocity, HillPath path, int revolutions) {
        Passes passes = Passes.of(path, point.q1(), point.q2());
        if (!passes.hold()) {
            throw new NoOrbitException("no orbit through that point was found that stays for " + revolutions
                    + " revolutions in Hill's problem; a resonance may lie there, so try another distance");
        }
        List<Loops.Crossing> crossings = path.crossings(point.q2());
        int quasiPeriod = IntStream.rangeClosed(1, revolutions)
                .boxed()
                .min(Comparator.comparingDouble(n -> Math.hypot(path.positionChange(n), path.velocityChange(n))))
                .orElseThrow();
        double cos = Math.cos(point.q2());
        double sin = Math.sin(point.q2());
        return new HillOrbit(
                point,
                velocity[0] * cos + velocity[1] * sin,
                point.q1() * (point.q1() + velocity[1] * cos - velocity[0] * sin),
                point.q1() * passes.deviation(),
                ringWidth(path, point.q2()),
                crossings.size()
                        * stepsPerRevolution(point)
                        / crossings.get(crossings.size() - 1).step(),
                quasiPeriod,
                path.positionChange(quasiPeriod));
    }

    private static double ringWidth(HillPath path, double angle) {
        return IntStream.range(0, RING_LONGITUDES)
                .mapToObj(i -> path.crossings(angle + 2 * Math.PI * i / RING_LONGITUDES).stream()
                        .mapToDouble(crossing -> crossing.position().getNorm())
                        .summaryStatistics())
                .filter(distances -> distances.getCount() > 0)
                .mapToDouble(distances -> distances.getMax() - distances.getMin())
                .max()
                .orElse(0);
    }
}
