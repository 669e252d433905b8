package org.stickney.api.solution;

import org.orekit.time.AbsoluteDate;

/**
 * One of the distinct local optima that a solve found.
 *
 * @param exact whether it was solved as an extremal; if not, its figures are those of the direct rung
 */
public record Optimum(AbsoluteDate departure, Solution.Totals totals, boolean exact) {}
