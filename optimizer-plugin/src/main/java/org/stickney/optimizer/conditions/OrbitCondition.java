package org.stickney.optimizer.conditions;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;

/** To be on an orbit of which any elements are fixed or bounded. */
@Component(property = Provider.ID + "=orbit")
public final class OrbitCondition implements Condition {
    @Override
    public String id() {
        return "orbit";
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        if (!(place instanceof Place.OnOrbit orbit)) {
            return Optional.empty();
        }
        BodyConstants constants = mission.constants(orbit.around(), ephemeris);
        if (!(constants.mu() > 0)) {
            throw new InputException(orbit.around() + " has no mass to orbit; give it a mu under bodies");
        }
        RowSet rows = new RowSet();
        OrbitShape shape = new OrbitShape(orbit, constants);
        shape.addTo(rows);
        OrbitPlanes plane = new OrbitPlanes(orbit, ephemeris);
        OrbitAngles angles = new OrbitAngles(orbit, plane, shape, constants.mu());
        angles.addTo(rows);
        angles.addLongitude(rows, ephemeris);
        angles.addEntry(rows, constants.radius());
        new Asymptotes(orbit, plane, constants.mu()).addTo(rows, shape, angles.range(OrbitElement.RIGHT_ASCENSION));
        if (orbit.traits().contains(Place.Trait.SUN_SYNCHRONOUS)) {
            new SunSynchronism(orbit.around(), mission, ephemeris).addTo(rows, orbit, shape, plane);
        }
        MeanElements mean = MeanElements.of(mission, orbit.around(), constants);
        if (!orbit.isMean() || mean.strength() == 0) {
            return Optional.of(rows.about(orbit.around()));
        }
        OrbitPlanes equator = new OrbitPlanes(Place.orbit(orbit.around()), ephemeris);
        equator.requireKnown();
        return Optional.of(
                rows.about(orbit.around(), m -> mean.of(m, m.axes(equator).z())));
    }
}
