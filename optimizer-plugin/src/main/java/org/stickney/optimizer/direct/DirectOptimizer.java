package org.stickney.optimizer.direct;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.certificate.OrekitCertifier;
import org.stickney.optimizer.ladder.Solves;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.EventFigures;

/** Finds the best trajectory whose steering angles are piecewise linear in time. It claims feasibility and no more. */
@Component(property = {Provider.ID + "=direct", "service.ranking:Integer=-10"})
public final class DirectOptimizer implements Optimizer {

    @Override
    public String id() {
        return "direct";
    }

    @Override
    public Solution solve(Mission mission, Toolkit toolkit, SolveOptions options) {
        return EventFigures.addTo(
                Solves.toFinalRung(
                        this,
                        checkpoint -> new OrekitCertifier(checkpoint, Workers::share),
                        mission,
                        toolkit,
                        options,
                        SteeringRung::new),
                toolkit);
    }
}
