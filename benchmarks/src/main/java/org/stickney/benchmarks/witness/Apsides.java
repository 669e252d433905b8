package org.stickney.benchmarks.witness;

/** The size and shape of an ellipse about a point mass. */
public record Apsides(double mu, double periapsis, double apoapsis) {
    public static Apsides circle(double mu, double radius) {
        return new Apsides(mu, radius, radius);
    }

    /** The ellipse with these two apsides, in either order. */
    public static Apsides between(double mu, double one, double other) {
        return new Apsides(mu, Math.min(one, other), Math.max(one, other));
    }

    public double semiMajorAxis() {
        return (periapsis + apoapsis) / 2;
    }

    public double period() {
        return 2 * Math.PI * Math.sqrt(Math.pow(semiMajorAxis(), 3) / mu);
    }

    public double speedAt(double radius) {
        return Math.sqrt(mu * (2 / radius - 1 / semiMajorAxis()));
    }

    /** The impulse at periapsis between this orbit and a hyperbola of an excess speed. */
    public double impulseTo(double excessSpeed) {
        return Math.sqrt(excessSpeed * excessSpeed + 2 * mu / periapsis) - speedAt(periapsis);
    }
}
