package org.stickney.host.command;

import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.search.LegModel;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.thruster.ThrusterModel;

/** Gathers the providers of one verification. */
final class Toolkits {
    private Toolkits() {}

    static Toolkit assemble(Plugins plugins, Ephemeris ephemeris) {
        return new Toolkit(
                ephemeris,
                plugins.choose(ArcPropagator.class, null),
                plugins.choose(Conics.class, null),
                plugins.choose(ShootingSolver.class, null),
                plugins.all(ForceTerm.class),
                plugins.all(ThrusterModel.class),
                plugins.all(Condition.class),
                plugins.all(LegModel.class));
    }
}
