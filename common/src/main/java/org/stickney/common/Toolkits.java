package org.stickney.common;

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
public final class Toolkits {
    private Toolkits() {}

    public static Toolkit assemble(Providers providers, Ephemeris ephemeris) {
        return new Toolkit(
                ephemeris,
                providers.choose(ArcPropagator.class, null),
                providers.choose(Conics.class, null),
                providers.choose(ShootingSolver.class, null),
                providers.all(ForceTerm.class),
                providers.all(ThrusterModel.class),
                providers.all(Condition.class),
                providers.all(LegModel.class));
    }
}
