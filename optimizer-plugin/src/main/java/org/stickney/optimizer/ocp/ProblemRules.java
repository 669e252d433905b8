package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** The rules that a mission must keep given its ephemeris and engine models. */
record ProblemRules(Problem problem) {
    void check() {
        Mission mission = problem.mission();
        mission.gravity().forEach(body -> checkAttracts("gravity", body));
        mission.bodies().keySet().forEach(body -> checkKnown("bodies." + body, body));
        checkLaunch();
        checkPropellant();
        double mass = problem.initialMass();
        for (int i = 0; i < problem.steps(); i++) {
            if (problem.step(i) instanceof Step.Timed timed) {
                String path = problem.path(i);
                timed.span().gravity().orElse(List.of()).forEach(body -> checkAttracts(path + ".gravity", body));
                timed.span().around().ifPresent(body -> checkKnown(path + ".around", body));
            }
            if (problem.step(i) instanceof Step.Impulse impulse
                    && impulse.around().isPresent()) {
                checkKnown(problem.path(i) + ".around", impulse.around().get());
            }
            checkTarget(i);
            checkShadows(i);
            checkExhaust(i);
            mass -= leastSpent(i);
            if (mass <= 0) {
                throw new MissionException(
                        problem.path(i),
                        String.format(
                                Locale.ROOT,
                                "the burns and drops so far need %.6g kg, and the mass is %.6g kg",
                                problem.initialMass() - mass,
                                problem.initialMass()));
            }
        }
    }

    private void checkLaunch() {
        problem.launch()
                .ifPresent(launch -> problem.graph().target(0).orbit().ifPresent(orbit -> {
                    Bounds energies = Orbits.at(problem, 0, orbit.around()).energy();
                    if (Orbits.gap(
                                    new Bounds(2 * energies.min(), 2 * energies.max()),
                                    launch.curve().c3())
                            > 0) {
                        throw new MissionException(
                                problem.path(0) + ".orbit",
                                String.format(
                                        Locale.ROOT,
                                        "is where the launcher leaves the spacecraft, and so needs a c3 from %.4g to %.4g km2/s2, as with {periapsis-altitude: 185 km, true-anomaly: 0 deg}",
                                        launch.curve().c3().min() / 1e6,
                                        launch.curve().c3().max() / 1e6));
                    }
                }));
    }

    private void checkPropellant() {
        problem.mission().engines().forEach((name, engine) -> {
            boolean used = IntStream.range(0, problem.steps())
                    .anyMatch(step -> problem.engine(step).equals(Optional.of(name)));
            if (engine.propellant().min() > 0 && !used) {
                throw new MissionException("engines." + name + ".propellant", "no step burns it");
            }
        });
    }

    private void checkKnown(String path, Body body) {
        try {
            problem.bodies().constants(body);
        } catch (InputException e) {
            throw new MissionException(path, String.valueOf(e.getMessage()));
        }
    }

    private void checkAttracts(String path, Body body) {
        checkKnown(path, body);
        if (!(problem.bodies().mu(body) > 0)) {
            throw new MissionException(path, "the mass of " + body + " is not known; give its mu under bodies");
        }
    }

    private void checkShadows(int step) {
        for (Shadow shadow : problem.shadows(step)) {
            if (!(problem.bodies().constants(shadow.body()).radius() > 0)) {
                throw new MissionException(
                        problem.path(step) + ".shadow",
                        "the radius of " + shadow.body() + " is not known; give it under bodies");
            }
        }
    }

    private void checkTarget(int step) {
        String path = problem.path(step) + ".body";
        if (problem.step(step) instanceof Step.Flyby flyby) {
            checkKnown(path, flyby.body());
            if (!problem.gravity(step).contains(flyby.body())
                    || !problem.graph().gravityAfter(step).contains(flyby.body())) {
                throw new MissionException(
                        path, flyby.body() + " must attract before and after its flyby; add it to gravity");
            }
            if (flyby.body().equals(problem.bodies().heaviest(problem.gravity(step)))) {
                throw new MissionException(
                        path, "a flyby needs a heavier body in gravity, for " + flyby.body() + " to orbit");
            }
        } else if (problem.step(step) instanceof Step.Target target && target.place() instanceof Place.AtBody at) {
            checkKnown(path, at.body());
            if (problem.gravity(step).contains(at.body())
                    || problem.graph().gravityAfter(step).contains(at.body())) {
                throw new MissionException(
                        path,
                        "the centre of " + at.body() + " cannot be met while it attracts; ask for an orbit around it,"
                                + " or leave it out of gravity");
            }
        }
    }

    private void checkExhaust(int step) {
        boolean needed = !(problem.step(step) instanceof Step.Powered)
                || problem.mission().objective() == Objective.MIN_DELTA_V;
        if (needed
                && problem.thruster(step)
                        .filter(thruster -> thruster.exhaustVelocity().isEmpty())
                        .isPresent()) {
            throw new MissionException(
                    problem.path(step) + ".engine",
                    "impulses and min-delta-v need an engine whose exhaust velocity is constant");
        }
    }

    private double leastSpent(int step) {
        if (problem.step(step) instanceof Step.Burn burn
                && problem.thruster(step).orElseThrow().isConstant()) {
            return Math.max(0, burn.span().duration().min())
                    * problem.performance(step, State.of(Body.SUN, Rv.ZERO), 0).massFlow();
        }
        return problem.step(step) instanceof Step.Drop drop ? drop.mass() : 0;
    }
}
