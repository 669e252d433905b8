package org.stickney.propagation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Drag;

/** The drag of the Earth's atmosphere, wherever the Earth attracts in a mission that has {@code drag}. */
@Component(property = Provider.ID + "=air-drag")
public final class AirDrag implements ForceTerm {

    /** Shared by all the arcs and threads of a solve. */
    private final Map<Drag, MeanAtmosphere> atmospheres = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public String id() {
        return "air-drag";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        return acting(environment).map(drag -> new DragField(environment, drag, atmosphere(drag)));
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return acting(environment).stream()
                .map(drag -> new BodyForce(
                        new DragForce(atmosphere(drag), new IsotropicDrag(drag.area(), drag.coefficient())),
                        BodyFrame.icrf(Body.EARTH, environment.ephemeris())))
                .toList();
    }

    private static Optional<Drag> acting(Environment environment) {
        return environment.mission().drag().filter(drag -> environment.gravity().contains(Body.EARTH));
    }

    private MeanAtmosphere atmosphere(Drag drag) {
        return atmospheres.computeIfAbsent(drag, given -> new MeanAtmosphere(given.solarFlux(), given.ap()));
    }
}
