package org.stickney.optimizer.ocp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** Numbers whose size suggests metres for kilometres, or the reverse. */
record Magnitudes(Problem problem) {
    /** The escape speed from the Sun's surface is 618 km/s, and the dynamics are Newton's. */
    private static final double SPEED_LIMIT = 1e6;

    /** A distance from a body that orbits no other is doubted beyond this, which is 200 au. */
    private static final double FAR = 3e13;

    private static final double FAST = 1e5;

    /** A thousand times the Earth's gravity. */
    private static final double VIOLENT = 1e4;

    /** A constant that differs from the ephemeris's by this factor is doubted. */
    private static final double FACTOR = 300;

    /** Whatever is above a body's surface lies beyond so many of its radii, once its metres are read as kilometres. */
    private static final double RADII = 1000;

    private static final String METRES = "; are metres given as kilometres?";

    /** Throws if a state, or the way from one to the next, is faster than the limit. */
    void refuseSpeeds() {
        int before = -1;
        for (int step = 0; step < problem.steps(); step++) {
            if (!(place(step) instanceof Place.AtState at)) {
                continue;
            }
            refuse(
                    step,
                    "velocity-km-s",
                    "the speed is",
                    at.velocity().orElse(Vector3D.ZERO).getNorm());
            if (before >= 0
                    && place(before) instanceof Place.AtState last
                    && last.around().equals(at.around())) {
                double time = problem.schedule().between(before, step).max();
                double speed = time > 0 ? last.position().distance(at.position()) / time : 0;
                refuse(step, "position-km", "to get here in time from " + problem.name(before) + " takes", speed);
            }
            before = step;
        }
    }

    private void refuse(int step, String key, String what, double speed) {
        if (speed > SPEED_LIMIT) {
            throw new MissionException(
                    problem.path(step) + "." + key,
                    what + " " + km(speed) + "/s, more than the limit of " + km(SPEED_LIMIT) + "/s" + METRES);
        }
    }

    /** Each is possible, so the solve goes on. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        problem.mission().bodies().forEach((body, settings) -> {
            BodyConstants known = problem.toolkit().ephemeris().constants(body);
            doubtConstant("bodies." + body + ".mu", settings.mu(), known.mu(), doubts);
            doubtConstant("bodies." + body + ".radius", settings.radius(), known.radius(), doubts);
        });
        for (int step = 0; step < problem.steps(); step++) {
            if (place(step) instanceof Place.AtState at) {
                doubtDistance(step, "position-km", at.around(), at.position().getNorm(), doubts);
                double speed = at.velocity().orElse(Vector3D.ZERO).getNorm();
                double escape = Math.sqrt(
                        2 * problem.bodies().mu(at.around()) / at.position().getNorm());
                if (speed > Math.max(FAST, 2 * escape)) {
                    doubts.add(problem.path(step) + ".velocity-km-s: the speed is " + km(speed) + "/s" + METRES);
                }
            } else if (place(step) instanceof Place.OnOrbit on) {
                doubtOrbit(step, on, doubts);
            } else if (problem.step(step) instanceof Step.Powered) {
                doubtThrust(step, doubts);
            }
        }
        return doubts;
    }

    private void doubtThrust(int step, List<String> doubts) {
        if (problem.thruster(step).orElseThrow().isConstant()) {
            double acceleration =
                    problem.performance(step, State.of(Body.SUN, Rv.ZERO), 0).thrust() / problem.initialMass();
            if (acceleration > VIOLENT) {
                doubts.add(problem.path(step) + ".engine: accelerates by " + km(acceleration)
                        + "/s2; is MN (mega) given for mN?");
            }
        }
    }

    private static void doubtConstant(String path, OptionalDouble given, double known, List<String> doubts) {
        double ratio = given.orElse(known) / known;
        if (known > 0 && (ratio > FACTOR || ratio < 1 / FACTOR)) {
            doubts.add(
                    String.format(Locale.ROOT, "%s: is %.3g times the known value; is its unit right?", path, ratio));
        }
    }

    private void doubtOrbit(int step, Place.OnOrbit on, List<String> doubts) {
        double radius = problem.bodies().constants(on.around()).radius();
        on.elements().forEach((element, bounds) -> {
            String key = "orbit." + element.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (key.endsWith("radius") || key.endsWith("altitude") || key.endsWith("axis")) {
                doubtDistance(step, key, on.around(), bounds.min(), doubts);
            }
            // An altitude of zero is meant: it is how an impact or a landing is asked for.
            if (key.endsWith("altitude") && bounds.max() > 0 && bounds.max() < radius / 1000) {
                doubts.add(problem.path(step) + "." + key + ": is only " + km(bounds.max()) + " above " + on.around()
                        + "; are kilometres given as metres?");
            }
        });
    }

    private void doubtDistance(int step, String key, Body body, double distance, List<String> doubts) {
        BodyConstants constants = problem.bodies().constants(body);
        boolean near = constants.primary().isPresent() && constants.radius() > 0;
        if (distance > (near ? RADII * constants.radius() : FAR)) {
            doubts.add(problem.path(step) + "." + key + ": " + km(distance) + " is very far from " + body + METRES);
        }
    }

    private Place place(int step) {
        return problem.step(step) instanceof Step.Target target ? target.place() : new Place.Anywhere();
    }

    private static String km(double metres) {
        return new BigDecimal(metres / 1000, new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString() + " km";
    }
}
