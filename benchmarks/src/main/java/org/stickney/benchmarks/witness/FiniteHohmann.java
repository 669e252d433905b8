package org.stickney.benchmarks.witness;

/** A transfer between coplanar circles by two tangential burns, which meet on one ellipse. */
public record FiniteHohmann(TangentialBurn first, double coast, TangentialBurn second) {
    /** Each burn moves the apsis at which it is made only a little, so matching the two converges quickly. */
    private static final int PASSES = 8;

    public static FiniteHohmann between(double mu, double from, double to, Rocket rocket, double mass) {
        int sense = to > from ? 1 : -1;
        double aim = to;
        for (int pass = 1; ; pass++) {
            double far = aim;
            TangentialBurn first = TangentialBurn.fly(
                    Apsides.circle(mu, from), 0, rocket, mass, sense, -1, conic -> beyond(conic, far, sense));
            double near = apsis(first.far(), -sense);
            TangentialBurn second = TangentialBurn.flyBack(
                    Apsides.circle(mu, to),
                    0,
                    rocket,
                    rocket.massAfter(mass, first.deltaV()),
                    -sense,
                    conic -> beyond(conic, near, -sense));
            aim = apsis(second.far(), sense);
            if (pass == PASSES) {
                // The second burn is a mirror image, so its time from periapsis has the opposite sign.
                double period = Apsides.between(mu, near, aim).period();
                double coast = -second.far().timeFromPeriapsis() - first.far().timeFromPeriapsis();
                return new FiniteHohmann(first, coast - period * Math.floor(coast / period), second);
            }
        }
    }

    public double deltaV() {
        return first.deltaV() + second.deltaV();
    }

    /** The apoapsis for a sense of 1, and the periapsis for -1. */
    private static double apsis(TangentialBurn.Conic conic, int sense) {
        return sense > 0 ? 1 / conic.inverseApoapsis() : conic.periapsis();
    }

    /** Positive once that apsis has moved past a radius. */
    private static double beyond(TangentialBurn.Conic conic, double radius, int sense) {
        return sense > 0 ? 1 - radius * conic.inverseApoapsis() : 1 - conic.periapsis() / radius;
    }
}
