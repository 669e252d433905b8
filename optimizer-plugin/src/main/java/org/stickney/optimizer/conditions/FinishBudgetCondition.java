package org.stickney.optimizer.conditions;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;

/**
 * Any orbit from which a satellite can finish to a circular equatorial one within a budget of delta-v. The finish has
 * three impulses: at the periapsis out to the greatest distance, there onto the equator with the other apsis at the
 * final radius, and at that radius onto the circle. So the apsides must lie in the equator.
 */
@Component(property = Provider.ID + "=finish-budget")
public final class FinishBudgetCondition implements Condition {
    /** Rounds the tips of the cones that a length is about zero, in units of its usual size. */
    private static final double ROUNDED = 1e-6;

    @Override
    public String id() {
        return "finish-budget";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.Custom custom && custom.condition().equals(id()))) {
            return Optional.empty();
        }
        custom.allowOnly("radius", "budget", "max-distance");
        BodyConstants body = mission.constants(custom.around(), ephemeris);
        double radius = custom.quantity("radius", Dimension.LENGTH);
        double budget = custom.quantity("budget", Dimension.SPEED);
        double farthest = custom.quantity("max-distance", Dimension.LENGTH);
        require(body.mu() > 0, "the mass of " + custom.around() + " is not known; give its mu under bodies");
        require(radius > body.radius(), "the radius is inside " + custom.around());
        require(farthest >= radius, "max-distance is less than the radius");
        Finish finish = new Finish(body.mu(), radius, farthest);
        require(
                budget > finish.last(),
                String.format(
                        Locale.ROOT,
                        "the last impulse, after the fall from max-distance, alone takes %.4f km/s; raise the budget"
                                + " or lower max-distance",
                        finish.last() / 1000));
        OrbitPlanes equator = new OrbitPlanes(Place.orbit(custom.around()), ephemeris);
        equator.requireKnown();

        RowSet rows = new RowSet();
        double speed = Math.sqrt(body.mu() / radius);
        rows.add(
                "delta-v of the finish",
                Bounds.atMost(0),
                m -> finish.deltaV(m, m.axes(equator).z()).subtract(budget).divide(speed));
        rows.add(
                "apsides in the equator",
                RowSet.ZERO,
                m -> m.eccentricity(body.mu()).dotProduct(m.axes(equator).z()));
        rows.add(
                "apoapsis",
                Bounds.atLeast(0),
                m -> finish.inverseApsis(m, -1).subtract(1 / farthest).multiply(m.semiLatusRectum(body.mu())));
        return Optional.of(rows.about(custom.around()));
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new InputException(reason);
        }
    }

    private record Finish(double mu, double radius, double farthest) {
        /** That of the orbit from the greatest distance to the final radius. */
        double lastMomentum() {
            return Math.sqrt(2 * mu / (1 / radius + 1 / farthest));
        }

        double last() {
            return lastMomentum() / radius - Math.sqrt(mu / radius);
        }

        /** Of the periapsis for a sign of 1, and of the apoapsis for -1. */
        DerivativeStructure inverseApsis(Motion m, int sign) {
            DerivativeStructure e =
                    m.eccentricity(mu).getNormSq().add(ROUNDED * ROUNDED).sqrt();
            return e.multiply(sign).add(1).divide(m.semiLatusRectum(mu));
        }

        DerivativeStructure deltaV(Motion m, FieldVector3D<DerivativeStructure> pole) {
            DerivativeStructure inversePeriapsis = inverseApsis(m, 1);
            DerivativeStructure raised = inversePeriapsis
                    .add(1 / farthest)
                    .reciprocal()
                    .multiply(2 * mu)
                    .sqrt();
            DerivativeStructure first =
                    raised.subtract(Motion.length(m.momentum())).multiply(inversePeriapsis);
            DerivativeStructure second = m.normal()
                    .scalarMultiply(raised)
                    .subtract(lastMomentum(), pole)
                    .getNormSq()
                    .add(Math.pow(ROUNDED * lastMomentum(), 2))
                    .sqrt()
                    .divide(farthest);
            return first.add(second).add(last());
        }
    }
}
