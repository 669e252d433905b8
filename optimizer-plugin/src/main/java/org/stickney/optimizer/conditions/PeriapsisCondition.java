package org.stickney.optimizer.conditions;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;

/** To be at a periapsis, at the altitudes allowed and within the body's sphere of influence. */
@Component(property = Provider.ID + "=periapsis")
public final class PeriapsisCondition implements Condition {
    @Override
    public String id() {
        return "periapsis";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.Periapsis at)) {
            return Optional.empty();
        }
        BodyConstants constants = mission.constants(at.body(), ephemeris);
        Body primary = constants
                .primary()
                .orElseThrow(() -> new InputException(at.body() + " orbits nothing, so it cannot be flown by"));
        Track track = ephemeris.track(at.body(), primary);
        double[] position = new double[3];
        track.evaluate(Math.max(track.start(), Math.min(track.end(), 0)), 0, position);
        double influence = new Vector3D(position).getNorm()
                * Math.pow(
                        constants.mu() / mission.constants(primary, ephemeris).mu(), 0.4);
        double least = constants.radius()
                + Math.max(at.minAltitude(), mission.settings(at.body()).minAltitude());
        if (!(least > 0 && least < influence)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "a flyby of %s needs a radius and min-altitude that together lie within its sphere of influence, %.0f km",
                    at.body(),
                    influence / 1000));
        }
        double most = Math.min(influence, constants.radius() + at.maxAltitude());
        if (most < least) {
            throw new InputException("the altitude is below the min-altitude of " + at.body() + " under bodies");
        }
        RowSet rows = new RowSet();
        rows.add(
                "altitude",
                new Bounds(0, Math.log(most / least)),
                m -> m.distance().divide(least).log());
        rows.add(
                "radial velocity",
                RowSet.ZERO,
                m -> m.position().dotProduct(m.velocity()).divide(m.distance().multiply(m.speed())));
        return Optional.of(rows.about(at.body()));
    }
}
