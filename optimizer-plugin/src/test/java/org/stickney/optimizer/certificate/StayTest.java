package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.optimizer.certificate.ApsidalTransfer.LOW;
import static org.stickney.optimizer.certificate.ApsidalTransfer.MU;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.solution.Solution;

/** A Hohmann transfer to a moon on a circular orbit, a stay, and a Hohmann transfer back. */
class StayTest {
    private static final double HIGH = 5 * LOW;
    private static final double RATE = Math.sqrt(MU / (HIGH * HIGH * HIGH));
    private static final double ARRIVAL = Math.PI * Math.sqrt(Math.pow((LOW + HIGH) / 2, 3) / MU);
    private static final double PERIOD = 2 * Math.PI / RATE;

    private static List<String> failures(int revolutions, Bounds stay, double lateness) {
        Mission mission = ApsidalTransfer.mission()
                .impulse()
                .coast()
                .impulse()
                .reach(Place.body(Body.MOON))
                .stay(stay)
                .impulse()
                .coast()
                .impulse()
                .reach(ApsidalTransfer.circle(LOW))
                .build();
        Solution solution = new ApsidalTransfer()
                .kick(1, HIGH)
                .half(2, 1, 1)
                .kick(3, HIGH)
                .reach(4)
                .stay(revolutions)
                .kick(6, LOW)
                .half(7, -1, -1)
                .kick(8, LOW)
                .reach(9)
                .solution(mission);
        return Bench.failures(solution, Bench.TOOLKIT.withEphemeris(new CircularMoon(ARRIVAL + lateness)));
    }

    @Test
    void theCostateNeedNotBeContinuousThroughAStay() {
        assertThat(failures(2, Bounds.FREE, 0)).isEmpty();
        assertThat(failures(1, Bounds.atLeast(PERIOD), 0)).isEmpty();
        assertThat(failures(0, Bounds.FREE, 0)).isEmpty();
    }

    @Test
    void aStayKeepsItsBoundsAndItsBody() {
        assertThat(failures(1, Bounds.atLeast(PERIOD + 1), 0)).containsExactly("dates and durations");
        assertThat(failures(1, Bounds.FREE, 0.01)).contains("targets", "continuity");
    }

    /** The moon crosses the negative x axis at {@code crossing}. */
    private record CircularMoon(double crossing) implements Ephemeris {
        @Override
        public String id() {
            return "circular-moon";
        }

        @Override
        public List<Body> bodies() {
            return List.of(Body.EARTH, Body.MOON);
        }

        @Override
        public BodyConstants constants(Body body) {
            return new BodyConstants(MU, 1e6, body.equals(Body.MOON) ? Optional.of(Body.EARTH) : Optional.empty());
        }

        @Override
        public Vector3D pole(Body body, AbsoluteDate date) {
            return Vector3D.PLUS_K;
        }

        @Override
        public Track track(Body target, Body centre) {
            double radius = HIGH * (bodies().indexOf(target) - bodies().indexOf(centre));
            return new Track() {
                @Override
                public void evaluate(double tdbSeconds, int order, double[] out) {
                    for (int k = 0; k <= order; k++) {
                        double angle = Math.PI + RATE * (tdbSeconds - crossing) + k * Math.PI / 2;
                        out[3 * k] = radius * Math.pow(RATE, k) * Math.cos(angle);
                        out[3 * k + 1] = radius * Math.pow(RATE, k) * Math.sin(angle);
                        out[3 * k + 2] = 0;
                    }
                }

                @Override
                public double start() {
                    return Double.NEGATIVE_INFINITY;
                }

                @Override
                public double end() {
                    return Double.POSITIVE_INFINITY;
                }
            };
        }
    }
}
