package org.stickney.optimizer.ocp;

/**
 * A lower bound on the delta-v between two sets of orbits about a point mass, for any steering.
 *
 * <p>A delta-v changes the energy by at most the speed times itself, and the angular momentum by at most the distance
 * times itself. The greatest speed and distance grow with the energy and fall with the momentum. So no trajectory
 * outruns the one that gains energy as if always at its periapsis, and loses momentum as if always at its apoapsis.
 *
 * @param floor the least distance from the body that the path may have
 */
record Reach(double mu, double floor) {
    /** Each step is taken at rates this much too high, and is halved if the true rates pass them before it ends. */
    private static final double EXCESS = 1.01;

    /** The last step is not counted, so it is cut down to this many m/s. */
    private static final double FINEST = 0.01;

    private static final int STEPS = 20_000;

    /** Below this share of the momentum at the start, the orbit is taken to be a straight fall. */
    private static final double FALLING = 1e-3;

    /** @param speed the mean speed that the distance and the time ask for */
    double leastDeltaV(Orbits one, Orbits other, double speed) {
        double energy = Orbits.gap(one.energy(), other.energy());
        double momentum = Orbits.gap(one.momentum(), other.momentum());
        return Math.max(spend(one, energy, momentum, speed), spend(other, energy, momentum, speed));
    }

    private double spend(Orbits from, double energyGap, double momentumGap, double speed) {
        double energy = from.energy().max();
        double momentum = from.momentum().min();
        double gained = 0;
        double turned = 0;
        double spent = 0;
        double step = speed(energy, momentum) / 1000;
        for (int i = 0; i < STEPS && Double.isFinite(step); i++) {
            if (momentum - turned <= FALLING * momentum || energy + gained >= 0) {
                turned = Double.POSITIVE_INFINITY;
            }
            double fastest = EXCESS * speed(energy + gained, momentum - turned);
            double farthest = EXCESS * farthest(mu, energy + gained, momentum - turned);
            double nextGained = gained + step * fastest;
            double nextTurned = turned + step * farthest;
            boolean outrun = speed(energy + nextGained, momentum - nextTurned) > fastest
                    || (Double.isFinite(turned) && farthest(mu, energy + nextGained, momentum - nextTurned) > farthest);
            boolean arrived = nextGained >= energyGap && nextTurned >= momentumGap && fastest >= speed;
            if (outrun || (arrived && step > FINEST)) {
                step /= 2;
            } else if (arrived) {
                break;
            } else {
                gained = nextGained;
                turned = nextTurned;
                spent += step;
                step *= 1.5;
            }
        }
        return spent;
    }

    private double speed(double energy, double momentum) {
        return Math.min(fastest(mu, energy, momentum), Math.sqrt(2 * Math.max(0, energy + mu / floor)));
    }

    /** The speed at the periapsis. */
    static double fastest(double mu, double energy, double momentum) {
        return momentum > 0 ? (mu + root(mu, energy, momentum)) / momentum : Double.POSITIVE_INFINITY;
    }

    /** The distance at the apoapsis. */
    static double farthest(double mu, double energy, double momentum) {
        return energy < 0 ? (mu + root(mu, energy, Math.max(0, momentum))) / (-2 * energy) : Double.POSITIVE_INFINITY;
    }

    /** The eccentricity times mu. */
    private static double root(double mu, double energy, double momentum) {
        return Math.sqrt(Math.max(0, mu * mu + 2 * energy * momentum * momentum));
    }
}
