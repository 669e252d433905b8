package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stickney.optimizer.certificate.ApsidalTransfer.LOW;
import static org.stickney.optimizer.certificate.ApsidalTransfer.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;

/** On ellipses in closed form, with errors that are too small for the checks on single arcs and junctions. */
class ContinuousFlightTest {
    private static final String NAME = "continuous flight";

    /** One impulse from the low circle, and then so many half revolutions. */
    private static Solution ellipse(double apoapsis, int halves) {
        ApsidalTransfer transfer = new ApsidalTransfer().kick(1, apoapsis);
        for (int i = 0; i < halves; i++) {
            transfer.half(2, 1, 1);
        }
        Place.OnOrbit target = Place.orbit(Body.EARTH).with(OrbitElement.APOAPSIS_RADIUS, apoapsis);
        return transfer.reach(3)
                .solution(mission().impulse().coast().reach(target).build());
    }

    /** The same arcs after a slightly different impulse. The error is a function of the velocity. */
    private static Solution withError(Solution exact, Function<Vector3D, Vector3D> error) {
        List<Event> events = new ArrayList<>(exact.events());
        Event e = events.get(1);
        events.set(
                1,
                new Event(
                        e.step(),
                        e.kind(),
                        e.date(),
                        e.centre(),
                        e.position(),
                        e.velocity(),
                        e.mass(),
                        e.deltaV().map(impulse -> impulse.add(error.apply(e.velocity())))));
        Solution erring = Bench.solution(exact.mission(), exact.totals().orElseThrow(), events, exact.arcs());
        assertThat(Bench.failures(erring)).doesNotContain("continuity", "arc position", "arc velocity");
        return erring;
    }

    private static Certificate.Check check(Solution solution) {
        return Bench.certify(solution).checks().stream()
                .filter(check -> check.name().equals(NAME))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anExactTransferIsHeldToCentimetres() {
        Certificate.Check check = check(ellipse(6 * LOW, 1));
        assertThat(check.passed()).isTrue();
        assertThat(check.tolerance()).isLessThan(2e-4);
        assertThat(check.where()).doesNotContain("restarted");
    }

    @Test
    void aDefectPassesOnlyWhileItsEffectIsWithinTheLimit() {
        Certificate.Check slight = check(withError(ellipse(6 * LOW, 1), v -> v.scalarMultiply(9e-9)));
        assertThat(slight.passed()).isTrue();
        assertThat(slight.tolerance()).isLessThanOrEqualTo(1.000001e-6 * 6 * LOW / 1000);

        Certificate.Check grown = check(withError(ellipse(6 * LOW, 4), v -> v.scalarMultiply(9e-9)));
        assertThat(grown.passed()).isFalse();
        // Some metres, on a path of 280,000 km.
        assertThat(grown.value()).isLessThan(0.1);
    }

    /** Every position is right, and only the last velocity is off. */
    @Test
    void velocitiesAreComparedToo() {
        Solution exact = ellipse(6 * LOW, 1);
        List<Arc> arcs = new ArrayList<>(exact.arcs());
        Arc last = arcs.remove(arcs.size() - 1);
        Point end = last.end();
        Vector3D off = end.velocity().add(1.5e-8 * end.velocity().getNorm(), Vector3D.PLUS_K);
        Point changed =
                new Point(end.date(), end.position(), off, end.mass(), end.positionCostate(), end.velocityCostate(), 0);
        arcs.add(new Arc(last.step(), last.centre(), last.engine(), last.start(), changed));
        Solution erring = Bench.solution(exact.mission(), exact.totals().orElseThrow(), exact.events(), arcs);
        assertThat(check(erring).where()).startsWith("velocity, end of arc 2");
        assertThat(check(erring).value()).isGreaterThan(1000 * check(exact).value());
    }

    /** On so long an ellipse, a slight error of speed at periapsis changes the period greatly. */
    @Test
    void theToleranceHasALimitAndASensitiveLegIsFlownInParts() {
        double far = 2000 * LOW;
        Solution exact = ellipse(far, 12);
        assertThat(check(exact).passed()).isTrue();

        Certificate.Check amplified = check(withError(exact, v -> v.scalarMultiply(5e-10)));
        assertThat(amplified.passed()).isTrue();
        assertThat(amplified.where()).contains("restarted");
        assertThat(amplified.tolerance() * 1000).isLessThanOrEqualTo(1.000001e-6 * far);

        assertThat(check(withError(exact, v -> v.scalarMultiply(9e-9))).passed())
                .isFalse();
    }

    @Test
    void hundredsOfRevolutionsPass() {
        Solution drifting = withError(ellipse(2 * LOW, 400), v -> v.scalarMultiply(5e-10));
        assertThat(check(drifting).passed()).isTrue();
    }
}
