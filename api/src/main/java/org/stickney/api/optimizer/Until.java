package org.stickney.api.optimizer;

import java.util.Locale;

/**
 * A rung at which a solve may stop with an estimate, the lowest first. A mission that skips the rung stops at the last
 * one that it has below it. A mission with no long spiral has its direct rung in place of the averaged one.
 */
public enum Until {
    /** The global search. Its estimate, like the next, has a delta-v and a duration, but no path and no final mass. */
    CONIC_ARCS,
    PATCHED_CONICS,
    AVERAGED,
    DIRECT,
    ARCS,
    MOON_PHASE,
    /** The optimizer's top rung, without the certificate. */
    EXTREMAL;

    /** As the command line spells it, such as {@code moon-phase}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
