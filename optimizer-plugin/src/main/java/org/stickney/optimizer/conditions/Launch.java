package org.stickney.optimizer.conditions;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;

/**
 * What a launcher asks of the departure: a C3 and a declination that it serves, and no more mass than it gives there.
 * From a body's centre the excess velocity is the velocity relative to the body. On an orbit it is the conic's.
 */
public final class Launch {

    /** The curve is looked at in so many steps of each range for its greatest mass. */
    private static final int LOOKS = 32;

    private static final DSFactory NUMBERS = new DSFactory(0, 0);

    private final LaunchCurve curve;
    private final double greatest;
    private final Constraints rows;
    private final Vector3D pole;

    /** Empty if the mission has no launcher. */
    public static Optional<Launch> of(Mission mission, Toolkit toolkit) {
        return toolkit.launchCurve(mission).map(curve -> new Launch(curve, mission, toolkit.ephemeris()));
    }

    private Launch(LaunchCurve curve, Mission mission, Ephemeris ephemeris) {
        this.curve = curve;
        double most = 0;
        for (int i = 0; i <= LOOKS; i++) {
            for (int j = 0; j <= LOOKS; j++) {
                most = Math.max(
                        most,
                        mass(
                                curve.c3().min()
                                        + (curve.c3().max() - curve.c3().min()) * i / LOOKS,
                                Math.PI * j / LOOKS - Math.PI / 2));
            }
        }
        greatest = most;
        double asked = mission.hasFreeMass() ? 0 : mission.mass().orElseThrow();
        if (!(greatest > 0 && greatest >= asked && Double.isFinite(greatest))) {
            throw new MissionException(
                    "launcher",
                    String.format(Locale.ROOT, "gives at most %.6g kg", greatest)
                            + (asked > 0 ? ", which is less than the mass" : ""));
        }

        Place place = ((Step.Target) mission.timeline().get(0)).place();
        Body body = place instanceof Place.OnOrbit orbit ? orbit.around() : ((Place.AtBody) place).body();
        double mu = place instanceof Place.OnOrbit
                ? mission.constants(body, ephemeris).mu()
                : 0;
        OrbitPlanes equator = new OrbitPlanes(Place.orbit(body), ephemeris);
        pole = OrbitPlanes.axes(Place.orbit(body), ephemeris, 0)[2];
        if (curve.c3().max() <= 0 && mu == 0) {
            throw new MissionException("launcher", "does not escape, so depart must be on an orbit around " + body);
        }
        Function<Motion, DerivativeStructure> c3 =
                m -> mu == 0 ? m.velocity().getNormSq() : m.inverseAxis(mu).multiply(-mu);
        Asymptotes hyperbola = new Asymptotes(Place.orbit(body), equator, mu);
        Function<Motion, DerivativeStructure> declination = m -> Asymptotes.elevation(
                mu == 0 ? m.velocity() : hyperbola.direction(m, 1),
                m.axes(equator).z());
        double unit = curve.c3().max() - curve.c3().min();
        RowSet set = new RowSet();
        set.add(
                "the launcher's mass",
                Bounds.atLeast(0),
                m -> curve.mass(c3.apply(m), declination.apply(m)).divide(greatest));
        set.add(
                "the launcher's c3",
                new Bounds(
                        mu == 0 && curve.c3().min() <= 0
                                ? Double.NEGATIVE_INFINITY
                                : curve.c3().min() / unit,
                        curve.c3().max() / unit),
                m -> c3.apply(m).divide(unit));
        set.add("the launcher's declination", curve.declination(), declination);
        rows = set.about(body);
    }

    /** From the first of them the spacecraft's mass is still to be taken, in units of {@link #greatest}. */
    public Constraints rows() {
        return rows;
    }

    /** About the most mass that it gives. */
    public double greatest() {
        return greatest;
    }

    /** That of the body which is left, at J2000. */
    public Vector3D pole() {
        return pole;
    }

    public LaunchCurve curve() {
        return curve;
    }

    /** At the nearest C3 and declination that it serves. */
    public double mass(double c3, double declination) {
        return curve.mass(
                        NUMBERS.constant(curve.c3().clamp(c3)),
                        NUMBERS.constant(curve.declination().clamp(declination)))
                .getValue();
    }
}
