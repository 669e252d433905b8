package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Step;

/** The impulses of a jettisoned stage, from the size and shape of its orbit by the vis-viva equation. */
final class Disposal {
    /** The eccentricity is the root of its square and the square of this, so that a circle has a gradient. */
    private static final double ROUNDED = 1e-6;

    private final Body body;
    private final double speed;
    private final double mu;
    private final DerivativeStructure eccentricity;
    private final double exhaustVelocity;
    private final List<List<DerivativeStructure>> needs = new ArrayList<>();

    Disposal(Setting setting, Step.Jettison.Disposal plan, State state) {
        body = plan.orbit().around();
        mu = setting.constants(body).mu();
        exhaustVelocity = setting.thruster(plan.engine()).exhaustVelocity().orElseThrow();
        State local = setting.about(body, state);
        speed = Math.sqrt(mu / local.position().getNorm());
        DSFactory factory = new DSFactory(7, 1);
        FieldVector3D<DerivativeStructure> r = Setting.variables(factory, 1, local.position());
        FieldVector3D<DerivativeStructure> v = Setting.variables(factory, 4, local.velocity());
        DerivativeStructure semiLatus = r.crossProduct(v).getNormSq().divide(mu);
        DerivativeStructure cosine = semiLatus.divide(r.getNorm()).subtract(1);
        DerivativeStructure sine =
                semiLatus.divide(mu).sqrt().multiply(r.normalize().dotProduct(v));
        eccentricity = cosine.square().add(sine.square()).add(ROUNDED * ROUNDED).sqrt();

        DerivativeStructure here = semiLatus.divide(eccentricity.negate().add(1));
        DerivativeStructure opposite = semiLatus.divide(eccentricity.add(1));
        for (Map.Entry<OrbitElement, Bounds> apsis : plan.orbit().elements().entrySet()) {
            boolean altitude = apsis.getKey() == OrbitElement.PERIAPSIS_ALTITUDE
                    || apsis.getKey() == OrbitElement.APOAPSIS_ALTITUDE;
            double surface = altitude ? setting.constants(body).radius() : 0;
            Bounds wanted = apsis.getValue();
            DerivativeStructure lowest = factory.constant(wanted.min() + surface);
            DerivativeStructure before = speedAt(here, opposite);
            List<DerivativeStructure> least = new ArrayList<>(List.of(factory.constant(0)));
            if (wanted.hasMax()) {
                least.add(before.subtract(speedAt(here, factory.constant(wanted.max() + surface))));
            }
            if (lowest.getValue() > 0) {
                least.add(speedAt(here, lowest).subtract(before));
            }
            needs.add(least);
            opposite = here;
            here = lowest;
        }
    }

    private DerivativeStructure speedAt(DerivativeStructure apsis, DerivativeStructure opposite) {
        return apsis.reciprocal()
                .subtract(apsis.add(opposite).reciprocal())
                .multiply(2 * mu)
                .sqrt();
    }

    Body body() {
        return body;
    }

    /** The circular speed where the stage is left. */
    double speed() {
        return speed;
    }

    boolean isClosed() {
        return eccentricity.getValue() < 1;
    }

    double exhaustVelocity() {
        return exhaustVelocity;
    }

    /** For each impulse, the functions of time, position and velocity of which its size is the greatest. */
    List<List<DerivativeStructure>> needs() {
        return needs;
    }

    static double size(List<DerivativeStructure> needs) {
        return needs.stream().mapToDouble(DerivativeStructure::getValue).reduce(0, Math::max);
    }

    double massRatio() {
        return Math.exp(needs.stream().mapToDouble(Disposal::size).sum() / exhaustVelocity);
    }
}
