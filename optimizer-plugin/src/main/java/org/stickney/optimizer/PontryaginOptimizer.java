package org.stickney.optimizer;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.certificate.OrekitCertifier;
import org.stickney.optimizer.ladder.Solves;
import org.stickney.optimizer.ocp.EventFigures;

/** Finds an extremal of Pontryagin's maximum principle with no guess, and certifies it. */
@Component(property = Provider.ID + "=pontryagin")
public final class PontryaginOptimizer implements Optimizer {

    @Override
    public String id() {
        return "pontryagin";
    }

    @Override
    public Solution solve(Mission mission, Toolkit toolkit, SolveOptions options) {
        return EventFigures.addTo(
                Solves.toExtremal(this, StandardCertifier::new, mission, toolkit, options, OrekitCertifier::warmUp),
                toolkit);
    }
}
