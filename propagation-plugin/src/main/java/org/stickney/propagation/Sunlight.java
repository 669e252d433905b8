package org.stickney.propagation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;

/**
 * The share of the Sun that the attracting bodies leave in sight. It is a logistic curve about the middle of the
 * penumbra, and so loses as much light as the true overlap of the discs, whose kinks the costate equations cannot bear.
 */
final class Sunlight {

    /** The curve's scale in the Sun's radii, with which it is as steep as a straight edge that crosses a disc. */
    private static final double PENUMBRA = Math.PI / 8;

    /** Its least scale in the body's radii. A low orbit's true penumbra lasts 8 s, and integrators step over it. */
    private static final double BLUR = 0.025;

    /** So many scales outside an edge, the shade is below rounding. */
    private static final double CLEAR = 36;

    /** The horizon is rounded where the squared distance is within this share of the squared radius. */
    private static final double SURFACE = 0.005;

    private record Occulter(TrackPosition place, double radius) {}

    private final TrackPosition sun;
    private final double sunRadius;
    private final List<Occulter> occulters = new ArrayList<>();

    Sunlight(Environment environment) {
        Ephemeris ephemeris = environment.ephemeris();
        sun = new TrackPosition(ephemeris.track(Body.SUN, environment.centre()));
        sunRadius = environment.mission().constants(Body.SUN, ephemeris).radius();
        for (Body body : environment.gravity()) {
            double radius = environment.mission().constants(body, ephemeris).radius();
            if (!body.equals(Body.SUN) && radius > 0 && sunRadius > 0) {
                occulters.add(new Occulter(new TrackPosition(ephemeris.track(body, environment.centre())), radius));
            }
        }
    }

    /** About the centre. */
    TrackPosition sun() {
        return sun;
    }

    /** At a position about the centre, and at {@code tdbSeconds} plus {@code delay}. */
    <T extends CalculusFieldElement<T>> T share(
            double tdbSeconds, T delay, FieldVector3D<T> position, FieldVector3D<T> toSun) {
        T share = delay.getField().getOne();
        for (Occulter body : occulters) {
            FieldVector3D<T> toBody = body.place().at(tdbSeconds, delay).subtract(position);
            if (mayHide(body, toBody.toVector3D(), toSun.toVector3D())) {
                share = share.multiply(lit(body, toBody, toSun));
            }
        }
        return share;
    }

    private boolean mayHide(Occulter body, Vector3D toBody, Vector3D toSun) {
        double disc = Math.asin(Math.min(1, body.radius() / toBody.getNorm()));
        double edge = PENUMBRA * sunRadius / toSun.getNorm() + BLUR * disc;
        return toBody.getNorm() < toSun.getNorm() && Vector3D.angle(toBody, toSun) < disc + CLEAR * edge;
    }

    /** It keeps its relative precision in the dark, where the mass costate may have nothing else in it. */
    private <T extends CalculusFieldElement<T>> T lit(Occulter body, FieldVector3D<T> toBody, FieldVector3D<T> toSun) {
        // The squared cotangent of the disc's radius, kept positive for a trial path that dips below the surface.
        T above = toBody.getNormSq().divide(body.radius() * body.radius()).subtract(1);
        T disc = above.square()
                .add(SURFACE * SURFACE)
                .sqrt()
                .add(above)
                .divide(2)
                .sqrt()
                .reciprocal()
                .atan();
        T sunDisc = toSun.getNorm().reciprocal().multiply(sunRadius);
        // The small square rounds the tip of the cone that an angle is about zero.
        T across = toBody.crossProduct(toSun)
                .getNormSq()
                .add(toBody.getNormSq().multiply(sunRadius * sunRadius / 100))
                .sqrt();
        // A disc that is smaller than the Sun's hides at most its own area, until it leaves the Sun's.
        T excess = sunDisc.divide(disc).pow(8).log1p().divide(8);
        T larger = disc.multiply(excess.exp());
        T ring = excess.multiply(-2).expm1().negate();
        T edge = sunDisc.multiply(PENUMBRA)
                .square()
                .add(disc.multiply(BLUR).square())
                .sqrt();
        T inside = larger.subtract(across.atan2(toBody.dotProduct(toSun))).divide(edge);
        return ring.negate().add(1).divide(inside.exp().add(1)).add(ring);
    }
}
