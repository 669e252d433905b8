package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/**
 * Thrust, coast and thrust along a line in empty space, in closed form. The position costate is constant, the primer
 * is linear in time and changes sign, and the mass costate follows from the Hamiltonian's constancy.
 */
final class RestToRest {
    private static final double MASS = 1000;
    private static final double THRUST = 2;
    private static final double ISP = 2000;
    private static final double EXHAUST = ISP * 9.80665;
    private static final double FLOW = THRUST / EXHAUST;
    private static final double FIRST_BURN = 1e6;
    private static final double CRUISE_MASS = MASS - FLOW * FIRST_BURN;
    private static final double FINAL_MASS = CRUISE_MASS * CRUISE_MASS / MASS;
    private static final double TOP_SPEED = EXHAUST * Math.log(MASS / CRUISE_MASS);
    private static final Vector3D START = new Vector3D(1e9, 2e9, 3e9);
    private static final Vector3D LINE = new Vector3D(2, -1, 2).normalize();

    private final Objective objective;
    private final double coast;
    private final double reversal;
    private final double end;
    private final double slope;

    /**
     * Under the least time there must be no coast.
     *
     * @param offset how long after the middle of the coast the primer changes sign; zero for the optimum
     */
    RestToRest(Objective objective, double coast, double offset) {
        this.objective = objective;
        this.coast = coast;
        reversal = FIRST_BURN + coast / 2 + offset;
        end = FIRST_BURN + coast + (CRUISE_MASS - FINAL_MASS) / FLOW;
        double lastGain = THRUST * (end - reversal) / FINAL_MASS;
        slope = switch (objective) {
            case MAX_MASS -> FLOW / (lastGain - TOP_SPEED);
            case MIN_DELTA_V -> THRUST / FINAL_MASS / (lastGain - TOP_SPEED);
            case MIN_TIME -> 1 / lastGain;
        };
    }

    double duration() {
        return end;
    }

    Solution solution(Bounds duration) {
        Point first = point(0, 0);
        Point last = point(2, end);
        Mission mission = Mission.builder("rest to rest")
                .objective(objective)
                .gravity(Body.EARTH)
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(1e-3))
                .mass(MASS)
                .engine("ion", Engine.constant(2 * THRUST, ISP))
                .depart(Place.state(Body.EARTH, new PVCoordinates(START, Vector3D.ZERO)))
                .cruise("ion", 0.5, Span.lasting(duration))
                .reach(Place.state(Body.EARTH, new PVCoordinates(last.position(), Vector3D.ZERO)))
                .build();
        double[] times = {0, FIRST_BURN, FIRST_BURN + coast, end};
        List<Arc> arcs = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            if (times[phase + 1] > times[phase]) {
                Optional<String> engine = phase == 1 ? Optional.empty() : Optional.of("ion");
                // Where the thrust reverses at once, each arc stops short of the primer's zero by a rounding error.
                double gap = coast == 0 ? 1e-9 : 0;
                arcs.add(new Arc(
                        1, Body.EARTH, engine, point(phase, times[phase] + gap), point(phase, times[phase + 1] - gap)));
            }
        }
        return Bench.solution(
                mission,
                new Solution.Totals(OptionalDouble.of(FINAL_MASS), 2 * TOP_SPEED, end),
                List.of(event(0, Event.Kind.DEPART, first), event(2, Event.Kind.REACH, last)),
                arcs);
    }

    private Point point(int phase, double time) {
        double mass = MASS - FLOW * (phase == 0 ? time : phase == 1 ? FIRST_BURN : time - coast);
        double distance = travel(MASS, Math.max(mass, CRUISE_MASS));
        double speed = EXHAUST * Math.log(MASS / mass);
        if (phase > 0) {
            distance += TOP_SPEED * (time - FIRST_BURN) - travel(CRUISE_MASS, mass);
            speed = EXHAUST * Math.log(mass / FINAL_MASS);
        }
        double primer = slope * (reversal - time);
        double hamiltonian = objective == Objective.MIN_TIME ? 1 : slope * TOP_SPEED;
        double gain = THRUST * (phase == 1 ? slope * coast / 2 : Math.abs(primer)) / mass;
        return new Point(
                Dates.ofTdbSeconds(time),
                START.add(distance, LINE),
                LINE.scalarMultiply(speed),
                mass,
                LINE.scalarMultiply(slope),
                LINE.scalarMultiply(primer),
                (slope * speed + gain - hamiltonian) / FLOW);
    }

    /** The distance that a rocket covers from rest. */
    private static double travel(double from, double to) {
        return EXHAUST / FLOW * (from - to - to * Math.log(from / to));
    }

    private static Event event(int step, Event.Kind kind, Point at) {
        return new Event(step, kind, at.date(), Body.EARTH, at.position(), at.velocity(), at.mass(), Optional.empty());
    }
}
