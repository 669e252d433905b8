package org.stickney.api.orekit;

import java.util.List;
import java.util.Optional;
import org.orekit.forces.ForceModel;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;

/**
 * An Orekit force model as a force term. It acts wherever the body at its frame's origin attracts, and may depend on
 * time, position, velocity and mass. Its events are not detected, and it must not change the mass.
 */
public final class OrekitForce implements ForceTerm {
    private final String id;
    private final BodyForce force;

    public OrekitForce(String id, ForceModel model, BodyFrame about) {
        this.id = id;
        force = new BodyForce(model, about);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        return models(environment).stream().findFirst().map(acting -> new DifferentiatedForce(id, acting, environment));
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return environment.gravity().contains(force.about().origin()) ? List.of(force) : List.of();
    }
}
