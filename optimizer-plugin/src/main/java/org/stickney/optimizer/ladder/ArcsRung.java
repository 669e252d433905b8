package org.stickney.optimizer.ladder;

import org.stickney.optimizer.indirect.Contacts;
import org.stickney.optimizer.indirect.Eclipses;
import org.stickney.optimizer.indirect.Pruning;
import org.stickney.optimizer.indirect.Relaxation;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Trajectory;

/** From a free control in each cell to explicit arcs, impulses and contacts, with their times as variables. */
record ArcsRung(Direct direct) implements UpperRung {
    /** What the barrier leaves of an arc or an impulse that does not pay. */
    static final double COLLAPSED = 5e-5;

    @Override
    public String name() {
        return "arcs";
    }

    @Override
    public Log.Height height() {
        return Log.Height.ARCS;
    }

    @Override
    public boolean applies(Trajectory below) {
        return Relaxation.isRelaxed(below)
                || !Contacts.nearLimits(direct.problem(), below).equals(below);
    }

    @Override
    public Attempt climb(Trajectory below) {
        Problem problem = direct.problem();
        Attempt attempt = Relaxation.isRelaxed(below)
                ? direct.refine(
                        Eclipses.anticipate(problem, Pruning.pruneCruises(problem, Relaxation.sharpen(below), 1e-9)))
                : Attempt.solved(below, 0);
        if (!attempt.succeeded()) {
            return attempt;
        }
        Trajectory pruned = Pruning.pruneCruises(problem, attempt.trajectory(), COLLAPSED);
        Trajectory touching = Contacts.nearLimits(problem, pruned);
        return touching.equals(pruned)
                ? Attempt.solved(pruned, attempt.payoff())
                : direct.refine(Eclipses.anticipate(problem, touching));
    }
}
