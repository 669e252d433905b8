package org.stickney.optimizer.conditions;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;

/** To be at a body's centre. A miss is measured against the size and the speed of the body's own orbit. */
@Component(property = Provider.ID + "=body")
public final class BodyCondition implements Condition {
    @Override
    public String id() {
        return "body";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.AtBody at)) {
            return Optional.empty();
        }
        BodyConstants constants = mission.constants(at.body(), ephemeris);
        double length = Math.max(constants.radius(), 1);
        double speed = Math.sqrt(constants.mu() / length);
        if (constants.primary().isPresent()) {
            Track track = ephemeris.track(at.body(), constants.primary().get());
            double[] state = new double[6];
            // A body that is flown is at hand only near its epoch.
            double time = mission.perturbs(at.body(), ephemeris)
                    ? Dates.tdbSeconds(
                            mission.settings(at.body()).orbit().orElseThrow().epoch())
                    : 0;
            track.evaluate(Math.max(track.start(), Math.min(track.end(), time)), 1, state);
            length = Math.max(new Vector3D(state[0], state[1], state[2]).getNorm(), 1);
            speed = new Vector3D(state[3], state[4], state[5]).getNorm();
        }
        RowSet rows = new RowSet();
        rows.match("position", Motion::position, Vector3D.ZERO, length);
        if (at.match() == Place.Match.STATE) {
            rows.match("velocity", Motion::velocity, Vector3D.ZERO, speed > 0 ? speed : 1);
        }
        return Optional.of(rows.about(at.body()));
    }
}
