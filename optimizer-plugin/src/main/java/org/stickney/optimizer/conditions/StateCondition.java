package org.stickney.optimizer.conditions;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;

/** To be at a given position relative to a body, with a given velocity or with any. */
@Component(property = Provider.ID + "=state")
public final class StateCondition implements Condition {
    @Override
    public String id() {
        return "state";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.AtState at)) {
            return Optional.empty();
        }
        BodyConstants constants = mission.constants(at.around(), ephemeris);
        double distance = at.position().getNorm();
        double speed = at.velocity().orElse(Vector3D.ZERO).getNorm();
        if (!Double.isFinite(distance + speed)) {
            throw new InputException("the position and the velocity must be finite");
        }
        if (distance < constants.radius() * (1 - OrbitShape.SAME)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the position is inside %s: it is %.3f km from the centre, and the radius is %.3f km",
                    at.around(),
                    distance / 1000,
                    constants.radius() / 1000));
        }
        double length = Math.max(distance, 1);
        double pace = Math.max(speed, Math.sqrt(constants.mu() / length));
        RowSet rows = new RowSet();
        rows.match("position", Motion::position, at.position(), length);
        at.velocity().ifPresent(velocity -> rows.match("velocity", Motion::velocity, velocity, pace > 0 ? pace : 1));
        return Optional.of(rows.about(at.around()));
    }
}
