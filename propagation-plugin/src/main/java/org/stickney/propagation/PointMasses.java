package org.stickney.propagation;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;

/** Newtonian attraction by each listed body, with the acceleration of the arc's frame. */
@Component(property = Provider.ID + "=point-masses")
public final class PointMasses implements ForceTerm {
    @Override
    public String id() {
        return "point-masses";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        return Optional.of(new PointMassField(environment));
    }

    @Override
    public Optional<Track> track(Body body, Mission mission, Ephemeris ephemeris) {
        return Optional.of(mission.settings(body)
                .tle()
                .map(set -> Sgp4Body.track(body, set))
                .orElseGet(() -> PerturbedBody.track(body, mission, ephemeris)));
    }
}
