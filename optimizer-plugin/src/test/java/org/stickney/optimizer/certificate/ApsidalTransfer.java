package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/**
 * Tangential impulses at the apsides, from a circular orbit, with the costate in closed form: the gradient of a first
 * integral is a costate, and a sum of those of the angular momentum and the eccentricity vector fits every arc.
 */
final class ApsidalTransfer {
    static final double MU = 4e14;
    static final double LOW = 7e6;

    private static final int ARCS = 3;

    private final List<Event> events = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final double exhaustVelocity;
    private final double price;
    private final double finalMass;
    private double time;
    private double side = 1;
    private double radius = LOW;
    private double speed = Math.sqrt(MU / LOW);
    private double mass;
    private double deltaV;

    /** For the least delta-v. */
    ApsidalTransfer() {
        this(1, 1, Double.POSITIVE_INFINITY);
    }

    /** For the greatest final mass. */
    ApsidalTransfer(double mass, double finalMass, double exhaustVelocity) {
        this.mass = mass;
        this.finalMass = finalMass;
        this.exhaustVelocity = exhaustVelocity;
        price = Double.isFinite(exhaustVelocity) ? finalMass / exhaustVelocity : 1;
        event(0, Event.Kind.DEPART, Optional.empty());
    }

    static MissionBuilder mission() {
        return Mission.builder("apsidal")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(MU))
                .depart(circle(LOW));
    }

    static Place.OnOrbit circle(double radius) {
        return Place.orbit(Body.EARTH).with(OrbitElement.RADIUS, radius).with(OrbitElement.INCLINATION, 0);
    }

    static double speed(double here, double opposite) {
        return Math.sqrt(2 * MU * opposite / (here * (here + opposite)));
    }

    /** An impulse that moves the opposite apsis. */
    ApsidalTransfer kick(int step, double opposite) {
        double change = speed(radius, opposite) - speed;
        speed += change;
        deltaV += Math.abs(change);
        mass *= Math.exp(-Math.abs(change) / exhaustVelocity);
        return event(step, Event.Kind.IMPULSE, Optional.of(new Vector3D(0, side * change, 0)));
    }

    ApsidalTransfer reach(int step) {
        return event(step, Event.Kind.REACH, Optional.empty());
    }

    /** Rides a circular orbit for whole revolutions. */
    ApsidalTransfer stay(int revolutions) {
        time += revolutions * 2 * Math.PI * radius / speed;
        return this;
    }

    /** Half a revolution, over which the primer goes from {@code first} to {@code last} times the price. */
    ApsidalTransfer half(int step, double first, double last) {
        double opposite = 2 / (2 / radius - speed * speed / MU) - radius;
        // Along the motion, the primer is (a + b k) r here and (a - b k) r at the other apsis, with k = 2 v / mu.
        double here = 2 * radius * speed / MU;
        double determinant = -radius * here - here * opposite;
        double a = price * (-first * here - last * here) / determinant;
        double b = price * (radius * last - opposite * first) / determinant;
        return fly(step, opposite, a, b);
    }

    /** Half a revolution on a circle, with the costate that the last arc left. */
    ApsidalTransfer halfCircle(int step) {
        Point last = arcs.get(arcs.size() - 1).end();
        double along = side * last.velocityCostate().getY();
        double radial = side * last.positionCostate().getX();
        // along = a r + 2 b / v, and radial = a v + b / r
        double b = along * speed - radial * radius;
        return fly(step, radius, (radial - b / radius) / speed, b);
    }

    Solution solution(Mission mission) {
        OptionalDouble left = mission.mass().isPresent() ? OptionalDouble.of(mass) : OptionalDouble.empty();
        return Bench.solution(mission, new Solution.Totals(left, deltaV, time), events, arcs);
    }

    private ApsidalTransfer fly(int step, double opposite, double a, double b) {
        for (int k = 0; k < ARCS; k++) {
            arcs.add(new Arc(
                    step,
                    Body.EARTH,
                    Optional.empty(),
                    point(opposite, Math.PI * k / ARCS, a, b),
                    point(opposite, Math.PI * (k + 1) / ARCS, a, b)));
        }
        time += Math.PI * Math.sqrt(Math.pow((radius + opposite) / 2, 3) / MU);
        speed *= radius / opposite;
        radius = opposite;
        side = -side;
        return this;
    }

    /** At an eccentric anomaly, with the costate of a h + b e, where e is along the first position. */
    private Point point(double opposite, double anomaly, double a, double b) {
        double axis = (radius + opposite) / 2;
        double e = 1 - radius / axis;
        double motion = Math.sqrt(MU / (axis * axis * axis));
        double minor = Math.sqrt(radius * opposite);
        double rate = motion / (1 - e * Math.cos(anomaly));
        double x = axis * (Math.cos(anomaly) - e);
        double y = minor * Math.sin(anomaly);
        double vx = -axis * Math.sin(anomaly) * rate;
        double vy = minor * Math.cos(anomaly) * rate;
        double cube = Math.pow(Math.hypot(x, y), 3);
        Vector3D byPosition = new Vector3D(
                a * vy + b * (vy * vy / MU - y * y / cube), -a * vx + b * (x * y / cube - vx * vy / MU), 0);
        Vector3D byVelocity = new Vector3D(-a * y - b * vy * y / MU, a * x + b * (2 * x * vy - y * vx) / MU, 0);
        return new Point(
                Dates.ofTdbSeconds(time + (anomaly - e * Math.sin(anomaly)) / motion),
                new Vector3D(side * x, side * y, 0),
                new Vector3D(side * vx, side * vy, 0),
                mass,
                byPosition.scalarMultiply(side),
                byVelocity.scalarMultiply(side),
                Double.isFinite(exhaustVelocity) ? finalMass / mass : 0);
    }

    private ApsidalTransfer event(int step, Event.Kind kind, Optional<Vector3D> impulse) {
        events.add(new Event(
                step,
                kind,
                Dates.ofTdbSeconds(time),
                Body.EARTH,
                new Vector3D(side * radius, 0, 0),
                new Vector3D(0, side * speed, 0),
                mass,
                impulse));
        return this;
    }
}
