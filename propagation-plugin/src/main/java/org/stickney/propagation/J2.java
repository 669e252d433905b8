package org.stickney.propagation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;

/** The oblateness of each attracting body that the mission gives a J2, about its pole of date. */
@Component(property = Provider.ID + "=j2")
public final class J2 implements ForceTerm {
    @Override
    public String id() {
        return "j2";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        Force[] bulges =
                oblate(environment).map(body -> new Bulge(environment, body)).toArray(Force[]::new);
        return bulges.length == 0
                ? Optional.empty()
                : Optional.of((t, z, order, sum) -> {
                    for (Force bulge : bulges) {
                        bulge.add(t, z, order, sum);
                    }
                });
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return oblate(environment).map(body -> model(environment, body)).toList();
    }

    private static Stream<Body> oblate(Environment environment) {
        return environment.gravity().stream()
                .filter(body -> environment.mission().settings(body).j2() != 0);
    }

    private static BodyForce model(Environment environment, Body body) {
        BodyConstants constants = environment.mission().constants(body, environment.ephemeris());
        BodyFrame about = BodyFrame.icrf(body, environment.ephemeris());

        double j2 = environment.mission().settings(body).j2();
        return new BodyForce(
                new OblateModel(constants, j2, about.frame(), new Equator(body, environment.ephemeris())), about);
    }
}
