package org.stickney.benchmarks.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Span;
import org.stickney.benchmarks.witness.Extremal;

/**
 * Finite thrust about one body. The witness comes first: an extremal, flown back from the target with costates normal
 * to it. With free time the mass has no optimum, so those missions are for least time.
 */
record ThrustMissions(Draw draw) {
    private static final double MASS = 1000;
    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;

    /** An element that the target fixes, and about how much a delta-v of the orbital speed changes it. */
    private record Fixed(OrbitElement element, ToDoubleFunction<KeplerianOrbit> value, double scale) {}

    Optional<Problem> rendezvous() {
        KeplerianOrbit end = ellipse(Body.SUN, draw.dice().logUniform(0.6 * AU, 1.6 * AU), 0.3);
        PVCoordinates state =
                new PVCoordinates(end.getPosition(), end.getPVCoordinates().getVelocity());
        return fly(
                Body.SUN,
                end,
                elements(end),
                Place.state(Body.SUN, state),
                new Bounds(0.3, 5),
                0.25 * AU,
                draw.dice().stepped(1500, 4000, 50));
    }

    Optional<Problem> orbits() {
        Dice dice = draw.dice();
        Body planet = dice.pick(List.of(Body.VENUS, Body.EARTH, Body.MARS));
        double surface = draw.radius(planet);
        KeplerianOrbit end = ellipse(planet, dice.logUniform(1.1 * surface, 6 * surface), 0.6);
        List<Fixed> all = elements(end);
        List<Fixed> fixed = new ArrayList<>(all.subList(0, 3));
        if (dice.chance(0.5)) {
            fixed.add(all.get(3));
        }
        if (dice.chance(0.3)) {
            fixed.add(all.get(4));
        }
        Place.OnOrbit target = Place.orbit(planet).in(Place.Plane.ICRF);
        for (Fixed each : fixed) {
            target = target.with(each.element, each.value.applyAsDouble(end));
        }
        return fly(planet, end, fixed, target, new Bounds(0.5, 5), 1.05 * surface, dice.figure(300, 3000));
    }

    private Optional<Problem> fly(
            Body centre, KeplerianOrbit end, List<Fixed> fixed, Place target, Bounds turns, double floor, double isp) {
        Dice dice = draw.dice();
        boolean fastest = draw.schedule() == Schedule.FREE;
        double duration = dice.figure(turns.min() * end.getKeplerianPeriod(), turns.max() * end.getKeplerianPeriod());
        double exhaust = isp * Constants.G0_STANDARD_GRAVITY;
        double speed = Math.sqrt(end.getMu() / end.getA());
        double duty = fastest ? 1 : dice.logUniform(0.01, 0.97);
        double acceleration = Math.min(dice.logUniform(0.03, 0.4) * speed, exhaust) / (duty * duration);
        double[] weights = fixed.stream()
                .mapToDouble(each -> dice.uniform(-1, 1) / each.scale)
                .toArray();

        // On a coast, the gradient of any function of these elements obeys the costate equations.
        double[] primers = IntStream.range(0, 200)
                .mapToDouble(i -> gradient(end.shiftedBy(-duration * i / 200), fixed, weights)
                        .getVelocity()
                        .getNorm())
                .sorted()
                .toArray();
        double threshold = fastest ? 0 : primers[(int) ((1 - duty) * primers.length)];
        return Extremal.endingAt(
                        end.getMu(),
                        end.getPVCoordinates(),
                        gradient(end, fixed, weights),
                        threshold,
                        acceleration,
                        exhaust,
                        duration)
                .filter(flight -> turns.clamp(flight.revolutions()) == flight.revolutions()
                        && flight.deltaV() > 0.02 * speed
                        && flight.deltaV() < Math.min(0.5 * speed, exhaust)
                        && (fastest || flight.burns().size() > 1)
                        && orbit(flight.start(), end.getMu()).getE() < 0.7
                        && flight.lowest() > floor)
                .map(flight -> problem(centre, target, flight, duration, isp));
    }

    private Problem problem(Body centre, Place target, Extremal flight, double duration, double isp) {
        boolean fastest = draw.schedule() == Schedule.FREE;
        Mission mission = draw.mission(fastest ? Objective.MIN_TIME : Objective.MAX_MASS)
                .gravity(centre)
                .mass(MASS)
                .engine("engine", Engine.constant(MASS * flight.initialAcceleration(), isp))
                .depart(Place.state(centre, flight.start()))
                .cruise("engine", Span.lasting(draw.schedule().duration(duration, duration)))
                .reach(target)
                .build();
        List<String> burns = flight.burns().stream()
                .map(burn -> Math.round(burn.start()) + " to " + Math.round(burn.end()) + " s")
                .toList();
        String outline = String.format(
                Locale.ROOT,
                "An extremal of %.2f revolutions, burning from %s.",
                flight.revolutions(),
                String.join(", ", burns));
        return new Problem(mission, new Witness(fastest ? duration : MASS * flight.propellant(), outline));
    }

    /** Anywhere on an ellipse of any orientation. */
    private KeplerianOrbit ellipse(Body centre, double periapsis, double mostEccentric) {
        Dice dice = draw.dice();
        double eccentricity = dice.uniform(0.02, mostEccentric);
        return new KeplerianOrbit(
                periapsis / (1 - eccentricity),
                eccentricity,
                Math.acos(dice.uniform(-1, 1)),
                dice.uniform(0, 2 * Math.PI),
                dice.uniform(0, 2 * Math.PI),
                dice.uniform(0, 2 * Math.PI),
                PositionAngleType.MEAN,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                draw.mu(centre));
    }

    private static List<Fixed> elements(KeplerianOrbit orbit) {
        double tilt = 1 / Math.sin(orbit.getI());
        return List.of(
                new Fixed(OrbitElement.SEMI_MAJOR_AXIS, KeplerianOrbit::getA, 2 * orbit.getA()),
                new Fixed(OrbitElement.ECCENTRICITY, KeplerianOrbit::getE, 2),
                new Fixed(OrbitElement.INCLINATION, KeplerianOrbit::getI, 1),
                new Fixed(
                        OrbitElement.NODE,
                        near -> MathUtils.normalizeAngle(
                                near.getRightAscensionOfAscendingNode(), orbit.getRightAscensionOfAscendingNode()),
                        tilt),
                new Fixed(
                        OrbitElement.ARGUMENT_OF_PERIAPSIS,
                        near -> MathUtils.normalizeAngle(near.getPerigeeArgument(), orbit.getPerigeeArgument()),
                        2 / orbit.getE() + tilt));
    }

    /** Of a weighted sum of elements, with respect to the position and the velocity, by central differences. */
    private static PVCoordinates gradient(KeplerianOrbit orbit, List<Fixed> fixed, double[] weights) {
        PVCoordinates state = orbit.getPVCoordinates();
        double[] slopes = new double[6];
        for (int k = 0; k < 6; k++) {
            Vector3D axis =
                    List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(k % 3);
            PVCoordinates unit =
                    k < 3 ? new PVCoordinates(axis, Vector3D.ZERO) : new PVCoordinates(Vector3D.ZERO, axis);
            double step = 1e-6 * (k < 3 ? state.getPosition() : state.getVelocity()).getNorm();
            KeplerianOrbit plus = orbit(new PVCoordinates(1, state, step, unit), orbit.getMu());
            KeplerianOrbit minus = orbit(new PVCoordinates(1, state, -step, unit), orbit.getMu());
            for (int i = 0; i < weights.length; i++) {
                ToDoubleFunction<KeplerianOrbit> value = fixed.get(i).value;
                slopes[k] += weights[i] * (value.applyAsDouble(plus) - value.applyAsDouble(minus)) / (2 * step);
            }
        }
        // The scale of the costates is free. This one makes the primer about 1.
        return new PVCoordinates(
                Math.sqrt(orbit.getMu() / orbit.getA()),
                new PVCoordinates(
                        new Vector3D(slopes[0], slopes[1], slopes[2]), new Vector3D(slopes[3], slopes[4], slopes[5])));
    }

    private static KeplerianOrbit orbit(PVCoordinates state, double mu) {
        return new KeplerianOrbit(
                new PVCoordinates(state.getPosition(), state.getVelocity()),
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                mu);
    }
}
