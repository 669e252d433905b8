package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.ephemeris.TrackSum.Term;
import org.stickney.api.time.Dates;

/** What every provider must do. A subclass supplies one that holds the Sun, the Earth, Mars and Phobos, with no gaps. */
public abstract class EphemerisContract {

    private Ephemeris ephemeris;

    /** A new instance each time, with nothing loaded yet. */
    protected abstract Ephemeris create();

    @BeforeEach
    void createProvider() {
        ephemeris = create();
    }

    @Test
    void eachDerivativeIsTheRateOfTheOneBefore() {
        double h = 16;
        for (Body body : orbitingBodies()) {
            Track track = aboutPrimary(body);
            for (double t : times(track, 40)) {
                for (int k = 0; k < Track.MAX_ORDER; k++) {
                    Vector3D near = derivative(track, t + h, k).subtract(derivative(track, t - h, k));
                    Vector3D far = derivative(track, t + 2 * h, k).subtract(derivative(track, t - 2 * h, k));
                    Vector3D rate = new Vector3D(8 / (12 * h), near, -1 / (12 * h), far);
                    Vector3D next = derivative(track, t, k + 1);
                    double rounding = 1e-14 * derivative(track, t, k).getNorm() / h;
                    assertThat(rate.distance(next))
                            .as("derivative %d of %s at %s", k + 1, body, t)
                            .isLessThanOrEqualTo(1e-10 * next.getNorm() + rounding);
                }
            }
        }
    }

    @Test
    void aLowerOrderGivesTheSameValuesAndWritesNoMore() {
        for (Body body : ephemeris.bodies()) {
            Track track = ephemeris.track(body, Body.EARTH);
            double t = times(track, 1)[0];
            double[] full = new double[12];
            track.evaluate(t, Track.MAX_ORDER, full);
            for (int order = 0; order < Track.MAX_ORDER; order++) {
                double[] out = new double[12];
                Arrays.fill(out, 42);
                double[] expected = out.clone();
                System.arraycopy(full, 0, expected, 0, 3 * order + 3);
                track.evaluate(t, order, out);
                assertThat(out).as("%s to order %d", body, order).containsExactly(expected);
            }
        }
    }

    @Test
    void aBodyIsAtRestAboutItself() {
        for (Body body : ephemeris.bodies()) {
            double[] out = new double[12];
            Arrays.fill(out, 42);
            ephemeris.track(body, body).evaluate(0, Track.MAX_ORDER, out);
            assertThat(out).containsOnly(0);
        }
    }

    @Test
    void tracksAddLikeVectors() {
        List<Term> all = ephemeris.bodies().stream()
                .map(body -> new Term(ephemeris.track(body, Body.EARTH), 1))
                .toList();
        double t = times(TrackSum.of(all), 1)[0];
        for (Body a : ephemeris.bodies()) {
            for (Body b : ephemeris.bodies()) {
                for (int k = 0; k <= Track.MAX_ORDER; k++) {
                    Vector3D first = derivative(ephemeris.track(a, Body.EARTH), t, k);
                    Vector3D second = derivative(ephemeris.track(Body.EARTH, b), t, k);
                    assertThat(derivative(ephemeris.track(a, b), t, k).distance(first.add(second)))
                            .as("derivative %d of %s about %s", k, a, b)
                            .isLessThanOrEqualTo(1e-14 * (first.getNorm() + second.getNorm()));
                }
            }
        }
    }

    /** By way of the Sun, the position would be rounded to 3e-5 m. */
    @Test
    void aMoonAboutItsPlanetKeepsFullPrecision() {
        Track track = ephemeris.track(Body.PHOBOS, Body.MARS);
        double h = 1.0 / 1024;
        for (double t : times(track, 40)) {
            Vector3D moved = position(track, t + h).subtract(position(track, t - h));
            assertThat(moved.distance(derivative(track, t, 1).scalarMultiply(2 * h)))
                    .isLessThan(2e-7);
        }
    }

    @Test
    void coverageIncludesItsEndsAndNothingElse() {
        Track track = ephemeris.track(Body.MARS, Body.SUN);
        assertThat(position(track, track.start()).getNorm()).isFinite().isPositive();
        assertThat(position(track, track.end()).getNorm()).isFinite().isPositive();
        for (double t : new double[] {Math.nextDown(track.start()), Math.nextUp(track.end()), 1e300, Double.NaN}) {
            assertThatThrownBy(() -> position(track, t))
                    .isInstanceOf(CoverageException.class)
                    .hasMessageContainingAll(
                            "mars", CoverageException.text(track.start()), CoverageException.text(track.end()));
        }
    }

    @Test
    void anUnknownBodyIsNamedBesideTheKnownOnes() {
        Body vulcan = Body.of("Vulcan");
        List<Runnable> calls = List.of(
                () -> ephemeris.constants(vulcan),
                () -> ephemeris.track(vulcan, Body.SUN),
                () -> ephemeris.track(Body.SUN, vulcan),
                () -> ephemeris.track(vulcan, vulcan),
                () -> ephemeris.pole(vulcan, Dates.ofTdbSeconds(0)));
        for (Runnable call : calls) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("vulcan", "phobos");
        }
    }

    @Test
    void primariesLeadToTheSun() {
        assertThat(ephemeris.constants(Body.SUN).primary()).isEmpty();
        assertThat(ephemeris.constants(Body.PHOBOS).primary()).contains(Body.MARS);
        for (Body body : ephemeris.bodies()) {
            Set<Body> chain = new HashSet<>();
            Optional<Body> next = Optional.of(body);
            while (next.isPresent() && chain.add(next.get())) {
                next = ephemeris.constants(next.get()).primary();
            }
            assertThat(chain).as("primaries of %s", body).contains(Body.SUN);
        }
    }

    @Test
    void polesAreTheReferencePlanesOfMissions() {
        AbsoluteDate date = Dates.parse("2027-01-01");
        assertThat(ephemeris.pole(Body.EARTH, date)).isEqualTo(Vector3D.PLUS_K);
        Vector3D ecliptic = ephemeris.pole(Body.SUN, date);
        assertThat(Math.toDegrees(ecliptic.getAlpha())).isCloseTo(-90, within(1e-12));
        assertThat(Math.toDegrees(ecliptic.getDelta())).isCloseTo(66.5607089, within(1e-7));
        assertThat(ephemeris.pole(Body.MARS, date).getNorm()).isCloseTo(1, within(1e-15));
    }

    @Test
    void aStateIsTheTrackAtThatDate() {
        Track track = ephemeris.track(Body.PHOBOS, Body.EARTH);
        double t = times(track, 1)[0];
        PVCoordinates state = ephemeris.state(Body.PHOBOS, Body.EARTH, Dates.ofTdbSeconds(t));
        assertThat(List.of(state.getPosition(), state.getVelocity(), state.getAcceleration()))
                .containsExactly(derivative(track, t, 0), derivative(track, t, 1), derivative(track, t, 2));
    }

    @Test
    void threadsThatLoadTogetherGetTheSameValues() {
        Track shared = ephemeris.track(Body.PHOBOS, Body.EARTH);
        Track alone = create().track(Body.PHOBOS, Body.EARTH);
        double[] times = times(shared, 2000);
        assertThat(Arrays.stream(times)
                        .parallel()
                        .mapToObj(t -> derivative(shared, t, 2))
                        .toList())
                .isEqualTo(Arrays.stream(times)
                        .mapToObj(t -> derivative(alone, t, 2))
                        .toList());
    }

    @Test
    void evaluationAllocatesNothing() {
        Track track = ephemeris.track(Body.PHOBOS, Body.EARTH);
        double t = times(track, 1)[0];
        double[] out = new double[12];
        track.evaluate(t, Track.MAX_ORDER, out);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 20_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            track.evaluate(t, Track.MAX_ORDER, out);
        }
        // The smallest object takes 16 bytes, and the virtual machine allocates a little when it compiles.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(calls);
    }

    private List<Body> orbitingBodies() {
        return ephemeris.bodies().stream()
                .filter(body -> !body.equals(Body.SUN))
                .toList();
    }

    private Track aboutPrimary(Body body) {
        return ephemeris.track(body, ephemeris.constants(body).primary().orElseThrow());
    }

    /** Whole seconds, so that small steps from them are exact. */
    private static double[] times(Track track, int count) {
        double start = Math.max(track.start(), -1e10) + 100;
        double end = Math.min(track.end(), 1e10) - 100;
        return new Random(1).doubles(count, start, end).map(Math::rint).toArray();
    }
}
