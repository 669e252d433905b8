package org.stickney.propagation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.orekit.OrekitForce;

/** Coasts about the Earth of the {@link CircularSystem}, under forces that are exaggerated so that errors show. */
final class Perturbed {
    private static final CircularSystem SYSTEM = new CircularSystem();

    private Perturbed() {}

    static Dynamics oblate(Body body, double radius) {
        Environment environment =
                environment(body, BodySettings.DEFAULT.withRadius(radius).withJ2(0.05));
        return coast(environment, Stream.of(new J2()));
    }

    static Dynamics under(Body origin, ForceModel... models) {
        return coast(
                environment(origin, BodySettings.DEFAULT),
                Stream.of(models).map(model -> new OrekitForce("test", model, BodyFrame.icrf(origin, SYSTEM))));
    }

    /** In an atmosphere whose scale height is the body's radius. */
    static ForceModel drag(Body body, double radius, double density) {
        OneAxisEllipsoid shape =
                new OneAxisEllipsoid(radius, 0, BodyFrame.icrf(body, SYSTEM).frame());
        return new DragForce(new SimpleExponentialAtmosphere(shape, density, 0, radius), new IsotropicDrag(20, 2));
    }

    static Environment environment(Body body, BodySettings settings) {
        Mission mission =
                Arcs.mission(Body.SUN, Body.EARTH).body(body, settings).build();
        return new Environment(mission, SYSTEM, mission.gravity(), Body.EARTH);
    }

    private static Dynamics coast(Environment environment, Stream<? extends ForceTerm> terms) {
        List<Force> forces = Stream.concat(Stream.of(new PointMasses()), terms)
                .map(term -> term.bind(environment).orElseThrow())
                .toList();
        return new Dynamics(forces, Optional.empty());
    }
}
