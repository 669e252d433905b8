package org.stickney.optimizer.certificate;

import static org.stickney.api.solution.Certificate.Kind.FEASIBILITY;
import static org.stickney.api.solution.Certificate.Kind.OPTIMALITY;

import org.stickney.api.solution.Certificate;

/** The checks of a certificate, in the order in which they are reported. */
enum Criterion {
    STRUCTURE("structure", FEASIBILITY, 0, ""),
    FORCES("forces", FEASIBILITY, 0, ""),
    ARC_POSITION("arc position", FEASIBILITY, 1e-8, ""),
    ARC_VELOCITY("arc velocity", FEASIBILITY, 1e-8, ""),
    ARC_MASS("arc mass", FEASIBILITY, 1e-8, ""),
    CONTINUITY("continuity", FEASIBILITY, 1e-8, ""),
    /** Its tolerance grows along the leg: see {@link ErrorGrowth}. */
    CONTINUOUS_FLIGHT("continuous flight", FEASIBILITY, 0, "km"),
    TARGETS("targets", FEASIBILITY, 1e-8, ""),
    STAGES("stages", FEASIBILITY, 1e-8, ""),
    TIMES("dates and durations", FEASIBILITY, 1e-4, "s"),
    REVOLUTIONS("revolutions", FEASIBILITY, 1e-6, "turns"),
    TOTALS("totals", FEASIBILITY, 1e-8, ""),
    ALTITUDE("lowest altitude", FEASIBILITY, 1e-7, ""),
    DISTANCE("greatest distance", FEASIBILITY, 1e-7, ""),
    LAW("steering law", FEASIBILITY, 1e-8, ""),
    SHADOW("thrust in sunlight", FEASIBILITY, Shade.EDGE, "rad"),
    ARC_COSTATE("arc costate", OPTIMALITY, 1e-8, ""),
    STEERING("thrust along the primer", OPTIMALITY, 1e-6, ""),
    ANGLES("steering angles", OPTIMALITY, 1e-6, ""),
    HAMILTONIAN("hamiltonian", OPTIMALITY, 1e-6, ""),
    TRANSVERSALITY("transversality", OPTIMALITY, 1e-6, ""),
    SIGNS("multiplier signs", OPTIMALITY, 1e-6, ""),
    UNUSED_STEPS("unused steps", OPTIMALITY, 1e-6, ""),
    SWITCHING_SIGN("switching function sign", OPTIMALITY, 1e-6, ""),
    SWITCHES("switching function at switches", OPTIMALITY, 1e-6, ""),
    PRIMER_AT_IMPULSES("primer at impulses", OPTIMALITY, 1e-6, ""),
    PRIMER_BETWEEN_IMPULSES("primer between impulses", OPTIMALITY, 1e-6, "");

    final String title;
    final Certificate.Kind kind;
    final double tolerance;
    final String unit;

    Criterion(String title, Certificate.Kind kind, double tolerance, String unit) {
        this.title = title;
        this.kind = kind;
        this.tolerance = tolerance;
        this.unit = unit;
    }
}
