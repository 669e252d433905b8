package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.optimizer.certificate.ApsidalTransfer.LOW;
import static org.stickney.optimizer.certificate.ApsidalTransfer.circle;
import static org.stickney.optimizer.certificate.ApsidalTransfer.mission;
import static org.stickney.optimizer.certificate.ApsidalTransfer.speed;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.solution.Solution;

class ImpulsiveCertificateTest {
    private static final double HIGH = 6 * LOW;

    static Solution hohmann(Mission mission) {
        return new ApsidalTransfer()
                .kick(1, HIGH)
                .half(2, 1, 1)
                .kick(3, HIGH)
                .reach(4)
                .solution(mission);
    }

    static MissionBuilder twoImpulses(Span coast) {
        return mission().impulse().coast(coast).impulse().reach(circle(HIGH));
    }

    private static MissionBuilder forMass() {
        return mission().objective(Objective.MAX_MASS).mass(1000).engine("main", Engine.constant(400, 320));
    }

    private static ApsidalTransfer withEngine() {
        double deltaV = speed(LOW, HIGH) - speed(LOW, LOW) + speed(HIGH, HIGH) - speed(HIGH, LOW);
        double exhaust = 320 * 9.80665;
        return new ApsidalTransfer(1000, 1000 * Math.exp(-deltaV / exhaust), exhaust);
    }

    static Solution hohmannWithEngine() {
        return withEngine()
                .kick(1, HIGH)
                .half(2, 1, 1)
                .kick(3, HIGH)
                .reach(4)
                .solution(forMass()
                        .impulse("main")
                        .coast()
                        .impulse("main")
                        .reach(circle(HIGH))
                        .build());
    }

    private static Solution biElliptic(double target, double apoapsis, double maxDistance) {
        Span within = Span.FREE.within(maxDistance, Body.EARTH);
        return new ApsidalTransfer()
                .kick(1, apoapsis)
                .half(2, 1, 1)
                .kick(3, target)
                .half(4, 1, -1)
                .kick(5, target)
                .reach(6)
                .solution(mission()
                        .impulse()
                        .coast(within)
                        .impulse()
                        .coast(within)
                        .impulse()
                        .reach(circle(target))
                        .build());
    }

    private static Solution hohmannThenWait(double ratio) {
        return new ApsidalTransfer()
                .kick(1, ratio * LOW)
                .half(1, 1, 1)
                .kick(1, ratio * LOW)
                .halfCircle(1)
                .reach(2)
                .solution(
                        mission().impulses(Span.FREE).reach(circle(ratio * LOW)).build());
    }

    @Test
    void hohmannIsOptimalForDeltaVAndForMass() {
        OrekitCertifier.warmUp();
        assertThat(Bench.assertPasses(hohmann(twoImpulses(Span.FREE).build())).advice())
                .isEmpty();
        assertThat(Bench.assertPasses(hohmannWithEngine()).advice()).isEmpty();
    }

    @Test
    void hohmannMeetsLawdensConditionsUpToARatioOf15point58() {
        Bench.assertPasses(hohmannThenWait(15.57));
        assertThat(Bench.failures(hohmannThenWait(15.59))).containsExactly("primer between impulses");
        assertThat(Bench.certify(hohmannThenWait(15.59)).feasible()).isTrue();
    }

    @Test
    void anImpulseThatTheTimelineForbidsIsAdvice() {
        double high = 20 * LOW;
        Solution solution = new ApsidalTransfer()
                .kick(1, high)
                .half(2, 1, 1)
                .kick(3, high)
                .halfCircle(4)
                .reach(5)
                .solution(mission()
                        .impulse()
                        .coast()
                        .impulse()
                        .coast()
                        .reach(circle(high))
                        .build());
        assertThat(Bench.assertPasses(solution).advice())
                .singleElement()
                .asString()
                .contains("impulse", "step 4 (coast)");
    }

    @Test
    void anImpulseOfZeroMustNotPay() {
        for (double ratio : new double[] {15, 16}) {
            double high = ratio * LOW;
            Solution solution = new ApsidalTransfer()
                    .kick(1, high)
                    .half(2, 1, 1)
                    .kick(3, high)
                    .halfCircle(4)
                    .kick(5, high)
                    .reach(6)
                    .solution(mission()
                            .impulse()
                            .coast()
                            .impulse()
                            .coast()
                            .impulse()
                            .reach(circle(high))
                            .build());
            assertThat(Bench.failures(solution)).isEqualTo(ratio < 15.58 ? List.of() : List.of("unused steps"));
        }
    }

    @Test
    void biEllipticPressesOnItsGreatestDistanceOnlyIfGoingFurtherPays() {
        Bench.assertPasses(biElliptic(20 * LOW, 60 * LOW, 60 * LOW));
        assertThat(Bench.failures(biElliptic(3 * LOW, 9 * LOW, 9 * LOW))).containsExactly("multiplier signs");
        assertThat(Bench.failures(biElliptic(20 * LOW, 60 * LOW, 61 * LOW))).containsExactly("transversality");
        assertThat(Bench.failures(biElliptic(20 * LOW, 60 * LOW, 59 * LOW))).contains("greatest distance");
    }

    @Test
    void aSingleImpulseNeedsNoArcs() {
        Place.OnOrbit ellipse = Place.orbit(Body.EARTH).with(OrbitElement.APOAPSIS_RADIUS, HIGH);
        Bench.assertPasses(new ApsidalTransfer()
                .kick(1, HIGH)
                .reach(2)
                .solution(mission().impulse().reach(ellipse).build()));
        Bench.assertPasses(new ApsidalTransfer()
                .kick(2, HIGH)
                .reach(4)
                .solution(mission().coast().impulse().coast().reach(ellipse).build()));
    }

    @Test
    void anImpulseLargerThanABoundAsksIsNotOptimal() {
        Place.OnOrbit atLeast = Place.orbit(Body.EARTH).with(OrbitElement.APOAPSIS_RADIUS, Bounds.atLeast(HIGH));
        Place.OnOrbit atMost = Place.orbit(Body.EARTH).with(OrbitElement.APOAPSIS_RADIUS, Bounds.atMost(HIGH));
        Mission mission = mission().impulse().reach(atLeast).build();
        Solution exact = new ApsidalTransfer().kick(1, HIGH).reach(2).solution(mission);
        Bench.assertPasses(exact);
        assertThat(Bench.failures(Bench.under(mission().impulse().reach(atMost).build(), exact)))
                .containsExactly("multiplier signs");
        assertThat(Bench.failures(
                        new ApsidalTransfer().kick(1, 1.01 * HIGH).reach(2).solution(mission)))
                .contains("primer at impulses");
    }

    @Test
    void aPoweredStepOfNoLengthMustNotPay() {
        for (double isp : new double[] {319, 321}) {
            Solution solution = withEngine()
                    .kick(1, HIGH)
                    .half(3, 1, 1)
                    .kick(4, HIGH)
                    .reach(5)
                    .solution(forMass()
                            .engine("spare", Engine.constant(400, isp))
                            .impulse("main")
                            .cruise("spare", Span.FREE)
                            .coast()
                            .impulse("main")
                            .reach(circle(HIGH))
                            .build());
            assertThat(Bench.failures(solution)).isEqualTo(isp < 320 ? List.of() : List.of("unused steps"));
        }
    }

    @Test
    void theMissionInsideIsTheOneThatIsChecked() {
        BodySettings own = BodySettings.DEFAULT.withMu(ApsidalTransfer.MU);
        assertThat(Bench.failures(
                        hohmann(twoImpulses(Span.lasting(Bounds.atMost(1e4))).build())))
                .contains("dates and durations");
        assertThat(Bench.failures(hohmann(mission()
                        .impulse()
                        .coast()
                        .impulse()
                        .reach(circle(HIGH + 10))
                        .build())))
                .containsExactly("targets");
        assertThat(Bench.failures(hohmann(twoImpulses(Span.FREE)
                        .body(Body.EARTH, own.withMinAltitude(7e5))
                        .build())))
                .contains("lowest altitude");
        assertThat(Bench.failures(hohmann(
                        twoImpulses(Span.FREE.under(Body.EARTH, Body.MOON)).build())))
                .contains("arc position");
        assertThat(Bench.failures(
                        hohmann(twoImpulses(Span.FREE.under(Body.of("nowhere"))).build())))
                .containsExactly("structure");
        assertThat(Bench.failures(hohmann(mission()
                        .coast()
                        .impulse()
                        .impulse()
                        .reach(circle(HIGH))
                        .build())))
                .containsExactly("structure");
    }
}
