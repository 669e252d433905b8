package org.stickney.quasisatellite.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.analysis.MultivariateVectorFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.quasisatellite.Flight;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.time.Dates;
import org.stickney.quasisatellite.search.LeastSquares;
import org.stickney.quasisatellite.search.Loops;
import org.stickney.quasisatellite.search.Passes;
import org.stickney.quasisatellite.search.VelocitySearch;

/** Flies an orbit of Hill's problem among the real bodies, and finds the velocity that is best there. */
public final class Correction {
    private static final int LEAST_REVOLUTIONS = 3;
    private static final int MOST_STEPS = 60_000;

    private final Overflight overflight;
    private final MoonOrbit moon;
    private final PlanetFlow flow;
    private final int revolutions;

    /** @param hillSteps how many steps Hill's problem takes in a revolution of the moon */
    public Correction(Overflight overflight, MoonOrbit moon, Ephemeris ephemeris, int hillSteps) {
        this.overflight = overflight;
        this.moon = moon;
        // With listed forces the whole path about the planet is integrated, not the small offset from the moon.
        double step = moon.period() / (hillSteps * (overflight.forces() == Overflight.Forces.SHARED ? 2 : 4));
        double duration = overflight.duration();
        if (duration < LEAST_REVOLUTIONS * moon.period() || duration > MOST_STEPS * step) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the flight of that orbit about %s must last between %.2f and %.0f d, not %.6g d",
                    moon.body(),
                    Math.ceil(100 * LEAST_REVOLUTIONS * moon.period() / Constants.JULIAN_DAY) / 100,
                    Math.floor(MOST_STEPS * step / Constants.JULIAN_DAY),
                    duration / Constants.JULIAN_DAY));
        }
        flow = new PlanetFlow(moon, ephemeris, overflight, (int) Math.ceil(duration / step));
        revolutions = (int) Math.ceil(duration / moon.period());
    }

    public Flight uncorrected(HillOrbit hill) {
        return describe(
                new PVCoordinates(1, moon.state(), 1, moon.relativeState(hill)),
                hill.point().q2());
    }

    public Flight corrected(HillOrbit hill) {
        PVCoordinates base = overflight.forces() == Overflight.Forces.SHARED ? moon.state() : moonAsFlown();
        PVCoordinates guess = new PVCoordinates(1, base, 1, moon.relativeState(hill));
        double angle = hill.point().q2();
        double[] change = VelocitySearch.best(
                (trial, span) -> Passes.of(fly(changed(guess, trial), span), overflight.distance(), angle),
                new double[3],
                revolutions);
        return describe(changed(guess, change), angle);
    }

    /**
     * The moon's state with the velocity at which the listed forces follow its positions best. That may differ
     * from the ephemeris's by a good part of the orbit's speed about the moon.
     */
    private PVCoordinates moonAsFlown() {
        MultivariateVectorFunction strays = change -> {
            FlownPath path = flow.fly(changed(moon.state(), change), LEAST_REVOLUTIONS, 0);
            return IntStream.rangeClosed(1, path.steps())
                    .mapToObj(path::offset)
                    .flatMapToDouble(offset -> Arrays.stream(offset.toArray()))
                    .toArray();
        };
        return changed(moon.state(), LeastSquares.fit(strays, new double[3]));
    }

    private PVCoordinates changed(PVCoordinates state, double[] change) {
        return new PVCoordinates(state.getPosition(), state.getVelocity().add(moon.hillSpeed(), new Vector3D(change)));
    }

    private FlownPath fly(PVCoordinates start, int span) {
        return flow.fly(start, span, moon.constants().mu());
    }

    private Flight describe(PVCoordinates start, double angle) {
        FlownPath path = fly(start, revolutions);
        double tdbSeconds = Dates.tdbSeconds(overflight.date());
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        List<Vector3D> offsets = new ArrayList<>();
        for (int node = 0; node <= path.steps(); node++) {
            AbsoluteDate date = node == 0 ? overflight.date() : Dates.ofTdbSeconds(tdbSeconds + node * flow.step());
            states.add(new TimeStampedPVCoordinates(date, path.state(node)));
            offsets.add(path.offset(node));
        }
        List<Loops.Crossing> crossings = path.crossings(angle);
        List<Flight.Pass> passes = crossings.stream()
                .map(crossing -> new Flight.Pass(
                        crossing.step() * flow.step(),
                        crossing.position().getNorm(),
                        crossing.position().distance(path.offset(0))))
                .toList();
        DoubleSummaryStatistics distances = path.distances();
        boolean holds = path.shareHeld(crossings) == 1
                && distances.getMin() > moon.constants().radius();
        return new Flight(states, offsets, passes, distances.getMin(), distances.getMax(), holds);
    }
}
