package org.stickney.optimizer.conditions;

import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.Mission;

/**
 * Takes the short-period terms of J2 out of a state, to first order, so that its Keplerian elements are Brouwer's mean
 * ones. Orekit's Brouwer-Lyddane theory would not serve as a row: it iterates, and has no hyperbolas.
 *
 * <p>The step is the Lie transform x - {x, W}, where W is the integral over time of J2's potential less its average K.
 * With h the angular momentum, f and M the anomalies, u the argument of latitude, s = sin i and q = J2 (R / p)^2 / 4,
 *
 * <pre>
 * W = h q [(3 s^2 - 2) (f - M + e sin f) - s^2 ((3/2 + 2 e cos f) sin 2u - e sin f cos 2u)],
 * K = (mu / p) q (3 s^2 - 2) (1 - e^2)^(3/2).
 * </pre>
 *
 * Both are regular on circles and in the equator. M and K vanish at the parabola, and are zero beyond it.
 *
 * @param strength J2 R^2
 */
public record MeanElements(double mu, double strength) {

    /** From the body's {@code j2}, or from the same term of its harmonics. */
    public static MeanElements of(Mission mission, Body body, BodyConstants constants) {
        BodySettings settings = mission.settings(body);
        double strength = settings.j2() * constants.radius() * constants.radius();
        for (GravityField field : settings.harmonics().stream().toList()) {
            for (GravityField.Harmonic term : field.terms()) {
                if (term.degree() == 2 && term.order() == 0) {
                    strength = -Math.sqrt(5)
                            * term.cosine()
                            * field.radius()
                            * field.radius()
                            * field.mu()
                            / constants.mu();
                }
            }
        }
        return new MeanElements(constants.mu(), strength);
    }

    Motion of(Motion osculating, FieldVector3D<DerivativeStructure> pole) {
        Motion mean = step(osculating, pole);

        // The energy is conserved exactly, so it sets the mean size better than a first-order step does.
        DerivativeStructure energy = energy(osculating, pole);
        DerivativeStructure kinetic = energy.subtract(average(mean, energy, pole))
                .add(mean.distance().reciprocal().multiply(mu));
        return kinetic.getValue() > 0
                ? mean.moved(
                        mean.position(),
                        mean.velocity()
                                .scalarMultiply(kinetic.multiply(2).sqrt().divide(mean.speed())))
                : mean;
    }

    /** The secular rate of the node, -3/2 n J2 (R / p)^2 cos i, which is zero on an open orbit. */
    DerivativeStructure nodeRate(Motion mean, FieldVector3D<DerivativeStructure> pole) {
        DerivativeStructure inverseAxis = mean.inverseAxis(mu);
        return inverseAxis.getValue() > 0
                ? inverseAxis
                        .pow(1.5)
                        .multiply(mean.normal().dotProduct(pole))
                        .divide(mean.semiLatusRectum(mu).square())
                        .multiply(-1.5 * strength * Math.sqrt(mu))
                : inverseAxis.newInstance(0);
    }

    private DerivativeStructure energy(Motion motion, FieldVector3D<DerivativeStructure> pole) {
        DerivativeStructure distance = motion.distance();
        DerivativeStructure sine = motion.position().dotProduct(pole).divide(distance);
        return sine.square()
                .multiply(3)
                .subtract(1)
                .multiply(mu * strength / 2)
                .divide(distance.pow(3))
                .subtract(motion.inverseAxis(mu).multiply(mu / 2));
    }

    private DerivativeStructure average(
            Motion mean, DerivativeStructure energy, FieldVector3D<DerivativeStructure> pole) {
        if (energy.getValue() >= 0) {
            return energy.newInstance(0);
        }
        DerivativeStructure p = mean.semiLatusRectum(mu);
        DerivativeStructure tilt =
                mean.normal().dotProduct(pole).square().multiply(-3).add(1);
        return energy.multiply(p)
                .multiply(-2 / mu)
                .pow(1.5)
                .multiply(tilt)
                .divide(p.pow(3))
                .multiply(mu * strength / 4);
    }

    /** With W = h q F(e cos f, e sin f, s sin u, s cos u), differentiated along the radius, across it and normally. */
    private Motion step(Motion motion, FieldVector3D<DerivativeStructure> pole) {
        DerivativeStructure r = motion.distance();
        DerivativeStructure h = Motion.length(motion.momentum());
        DerivativeStructure p = motion.semiLatusRectum(mu);
        FieldVector3D<DerivativeStructure> up = motion.position().scalarMultiply(r.reciprocal());
        FieldVector3D<DerivativeStructure> normal = motion.normal();
        FieldVector3D<DerivativeStructure> ahead = normal.crossProduct(up);
        DerivativeStructure climb = motion.velocity().dotProduct(up);
        DerivativeStructure level = h.divide(r);
        DerivativeStructure ratio = p.divide(r);
        DerivativeStructure eCos = ratio.subtract(1);
        DerivativeStructure eSin = h.multiply(climb).divide(mu);
        DerivativeStructure sSin = up.dotProduct(pole);
        DerivativeStructure sCos = ahead.dotProduct(pole);
        DerivativeStructure cosine = normal.dotProduct(pole);

        Centre centre = Centre.of(eCos, eSin);
        DerivativeStructure tilt = cosine.square().multiply(-3).add(1);
        DerivativeStructure lead = centre.angle().add(eSin);
        DerivativeStructure weight = eCos.multiply(4).add(3);
        DerivativeStructure mixed = sSin.multiply(sCos);
        DerivativeStructure uneven = sCos.square().subtract(sSin.square());
        DerivativeStructure f =
                tilt.multiply(lead).subtract(weight.multiply(mixed)).add(eSin.multiply(uneven));
        DerivativeStructure byECos = tilt.multiply(centre.byECos()).subtract(mixed.multiply(4));
        DerivativeStructure byESin = tilt.multiply(centre.byESin().add(1)).add(uneven);
        DerivativeStructure bySSin =
                lead.multiply(6).subtract(eSin.multiply(2)).multiply(sSin).subtract(weight.multiply(sCos));
        DerivativeStructure bySCos =
                lead.multiply(6).add(eSin.multiply(2)).multiply(sCos).subtract(weight.multiply(sSin));

        DerivativeStructure byClimb = byESin.multiply(h).divide(mu);
        DerivativeStructure byMomentum = ratio.multiply(byECos)
                .multiply(2)
                .add(eSin.multiply(byESin))
                .subtract(f.multiply(3))
                .divide(h);
        FieldVector3D<DerivativeStructure> byVelocity = new FieldVector3D<>(
                byClimb,
                up,
                r.multiply(byMomentum),
                ahead,
                bySCos.multiply(cosine).divide(level),
                normal);
        FieldVector3D<DerivativeStructure> byPosition = new FieldVector3D<>(
                level.multiply(byMomentum).subtract(byECos.multiply(ratio).divide(r)), up,
                byClimb.multiply(level)
                                .add(bySSin.multiply(sCos))
                                .subtract(bySCos.multiply(sSin))
                                .divide(r)
                                .subtract(climb.multiply(byMomentum)),
                        ahead,
                bySSin.divide(r).subtract(bySCos.multiply(climb).divide(h)).multiply(cosine), normal);
        DerivativeStructure size = h.divide(p.square()).multiply(strength / 4);
        return motion.moved(
                motion.position().subtract(size, byVelocity), motion.velocity().add(size, byPosition));
    }

    /** The equation of the centre, f - M, and its derivatives. */
    private record Centre(DerivativeStructure angle, DerivativeStructure byECos, DerivativeStructure byESin) {

        /** On an ellipse it is (f - E) + e sin E. */
        static Centre of(DerivativeStructure eCos, DerivativeStructure eSin) {
            DerivativeStructure square = eCos.square().add(eSin.square());
            if (square.getValue() >= 1) {
                return new Centre(eSin.atan2(eCos), eSin.divide(square).negate(), eCos.divide(square));
            }
            DerivativeStructure root = square.negate().add(1).sqrt();
            DerivativeStructure ratio = eCos.add(1);
            DerivativeStructure share = root.divide(ratio);
            return new Centre(
                    eSin.divide(ratio.add(root)).atan().multiply(2).add(share.multiply(eSin)),
                    root.add(1)
                            .reciprocal()
                            .add(share.divide(ratio))
                            .multiply(eSin)
                            .negate(),
                    eCos.divide(root.add(1)).add(share.multiply(2)));
        }
    }
}
