package org.stickney.benchmarks.witness;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;

/**
 * A finite burn along or against the velocity, in one plane about one point mass, integrated from the end of it that
 * lies on a known orbit. A burn that ends on that orbit is flown as its mirror image in time, with the mass growing.
 *
 * @param far the conic at the other end
 */
public record TangentialBurn(double deltaV, double duration, Conic far) {
    /** Passes that centre a burn on the periapsis. The loss is stationary there, so few are needed. */
    private static final int CENTRINGS = 3;

    /** No burn is flown beyond this ratio of masses. */
    private static final double MASS_RATIO = 50;

    /** A point on a conic, by its distance and its radial and transverse speeds. */
    public record Conic(double mu, double radius, double radial, double transverse) {
        public double c3() {
            return radial * radial + transverse * transverse - 2 * mu / radius;
        }

        private double latusRectum() {
            return Math.pow(radius * transverse, 2) / mu;
        }

        private double eccentricity() {
            return Math.hypot(latusRectum() / radius - 1, radial * radius * transverse / mu);
        }

        public double periapsis() {
            return latusRectum() / (1 + eccentricity());
        }

        /** It passes smoothly through zero at escape, which the apoapsis does not. */
        double inverseApoapsis() {
            return (1 - eccentricity()) / latusRectum();
        }

        /** Of an ellipse, between minus and plus half a period. */
        double timeFromPeriapsis() {
            double axis = -mu / c3();
            double sine = radius * radial / Math.sqrt(mu * axis);
            return (Math.atan2(sine, 1 - radius / axis) - sine) * Math.sqrt(axis * axis * axis / mu);
        }
    }

    /** The burn would take more than any stage's mass ratio. */
    public static final class OutOfReach extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        OutOfReach() {
            super("the burn does not reach its orbit");
        }
    }

    /** From an orbit to a hyperbola, about the periapsis. */
    public static TangentialBurn escape(Apsides orbit, double c3, Rocket rocket, double mass) {
        return centred(orbit, lead -> fly(orbit, lead, rocket, mass, 1, -1, conic -> conic.c3() - c3));
    }

    /** From a hyperbola into an orbit, about the periapsis. The mass is that before the burn. */
    public static TangentialBurn capture(Apsides orbit, double c3, Rocket rocket, double mass) {
        return centred(orbit, lead -> flyBack(orbit, lead, rocket, mass, 1, conic -> conic.c3() - c3));
    }

    private static TangentialBurn centred(Apsides orbit, DoubleFunction<TangentialBurn> flight) {
        TangentialBurn burn = flight.apply(0);
        double rate = orbit.speedAt(orbit.periapsis()) / orbit.periapsis();
        for (int pass = 0; pass < CENTRINGS && orbit.apoapsis() > orbit.periapsis(); pass++) {
            // The arctangent slows the angle as the orbit climbs away from its periapsis.
            burn = flight.apply(Math.atan(rate * burn.duration / 2));
        }
        return burn;
    }

    /** A burn that ends on the orbit. Its final mass is the one from which it flies back to {@code mass}. */
    static TangentialBurn flyBack(
            Apsides orbit, double lead, Rocket rocket, double mass, int sense, ToDoubleFunction<Conic> stop) {
        DoubleFunction<TangentialBurn> from = last -> fly(orbit, lead, rocket, last, sense, 1, stop);
        return from.apply(new BrentSolver(1e-10 * mass)
                .solve(
                        100,
                        last -> last + rocket.massFlow() * from.apply(last).duration - mass,
                        mass / MASS_RATIO,
                        mass));
    }

    /**
     * Flies until {@code stop} rises through zero.
     *
     * @param lead the angle before periapsis at which it starts
     * @param sense 1 along the velocity, or -1 against it
     * @param growth -1 if the mass falls, or 1 in a mirror image
     */
    static TangentialBurn fly(
            Apsides orbit,
            double lead,
            Rocket rocket,
            double mass,
            int sense,
            int growth,
            ToDoubleFunction<Conic> stop) {
        double mu = orbit.mu();
        double e = (orbit.apoapsis() - orbit.periapsis()) / (orbit.apoapsis() + orbit.periapsis());
        double p = orbit.periapsis() * (1 + e);
        double speed = Math.sqrt(mu / p);
        double[] start = {p / (1 + e * Math.cos(lead)), -speed * e * Math.sin(lead), speed * (1 + e * Math.cos(lead))};
        double flow = growth * rocket.massFlow();
        double longest = mass * (growth > 0 ? MASS_RATIO : 1 - 1 / MASS_RATIO) / rocket.massFlow();
        ODEStateAndDerivative end = Flight.until(
                (time, y) -> {
                    double push = sense * rocket.thrust() / ((mass + flow * time) * Math.hypot(y[1], y[2]));
                    return new double[] {
                        y[1], (y[2] * y[2] - mu / y[0]) / y[0] + push * y[1], (push - y[1] / y[0]) * y[2]
                    };
                },
                new ODEState(0, start),
                longest,
                y -> stop.applyAsDouble(new Conic(mu, y[0], y[1], y[2])),
                0.01 * mass / rocket.massFlow(),
                List.of());
        if (end.getTime() >= (1 - 1e-9) * longest) {
            throw new OutOfReach();
        }
        double[] y = end.getPrimaryState();
        return new TangentialBurn(
                rocket.exhaustSpeed() * Math.abs(Math.log1p(flow * end.getTime() / mass)),
                end.getTime(),
                new Conic(mu, y[0], y[1], y[2]));
    }
}
