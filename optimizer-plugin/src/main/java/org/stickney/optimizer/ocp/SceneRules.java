package org.stickney.optimizer.ocp;

import java.util.List;
import java.util.Locale;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** The rules that a mission must keep given its ephemeris and engine models. */
record SceneRules(Scene scene) {
    void check() {
        Mission mission = scene.mission();
        mission.gravity().forEach(body -> checkAttracts("gravity", body));
        mission.bodies().keySet().forEach(body -> checkKnown("bodies." + body, body));
        double mass = scene.initialMass();
        for (int i = 0; i < scene.steps(); i++) {
            if (scene.step(i) instanceof Step.Timed timed) {
                String path = scene.path(i);
                timed.span().gravity().orElse(List.of()).forEach(body -> checkAttracts(path + ".gravity", body));
                timed.span().around().ifPresent(body -> checkKnown(path + ".around", body));
            }
            if (scene.step(i) instanceof Step.Impulse impulse
                    && impulse.around().isPresent()) {
                checkKnown(scene.path(i) + ".around", impulse.around().get());
            }
            checkTarget(i);
            checkShadows(i);
            checkExhaust(i);
            mass -= leastSpent(i);
            if (mass <= 0) {
                throw new MissionException(
                        scene.path(i),
                        String.format(
                                Locale.ROOT,
                                "the burns and drops so far need %.6g kg, and the mass is %.6g kg",
                                scene.initialMass() - mass,
                                scene.initialMass()));
            }
        }
    }

    private void checkKnown(String path, Body body) {
        try {
            scene.sky().constants(body);
        } catch (InputException e) {
            throw new MissionException(path, String.valueOf(e.getMessage()));
        }
    }

    private void checkAttracts(String path, Body body) {
        checkKnown(path, body);
        if (!(scene.sky().mu(body) > 0)) {
            throw new MissionException(path, "the mass of " + body + " is not known; give its mu under bodies");
        }
    }

    private void checkShadows(int step) {
        for (Shadow shadow : scene.shadows(step)) {
            if (!(scene.sky().constants(shadow.body()).radius() > 0)) {
                throw new MissionException(
                        scene.path(step) + ".shadow",
                        "the radius of " + shadow.body() + " is not known; give it under bodies");
            }
        }
    }

    private void checkTarget(int step) {
        String path = scene.path(step) + ".body";
        if (scene.step(step) instanceof Step.Flyby flyby) {
            checkKnown(path, flyby.body());
            if (!scene.gravity(step).contains(flyby.body())
                    || !scene.gravityAfter(step).contains(flyby.body())) {
                throw new MissionException(
                        path, flyby.body() + " must attract before and after its flyby; add it to gravity");
            }
            if (flyby.body().equals(scene.sky().heaviest(scene.gravity(step)))) {
                throw new MissionException(
                        path, "a flyby needs a heavier body in gravity, for " + flyby.body() + " to orbit");
            }
        } else if (scene.step(step) instanceof Step.Target target && target.place() instanceof Place.AtBody at) {
            checkKnown(path, at.body());
            if (scene.gravity(step).contains(at.body())
                    || scene.gravityAfter(step).contains(at.body())) {
                throw new MissionException(
                        path,
                        "the centre of " + at.body() + " cannot be met while it attracts; ask for an orbit around it,"
                                + " or leave it out of gravity");
            }
        }
    }

    private void checkExhaust(int step) {
        boolean needed =
                !(scene.step(step) instanceof Step.Powered) || scene.mission().objective() == Objective.MIN_DELTA_V;
        if (needed
                && scene.thruster(step)
                        .filter(thruster -> thruster.exhaustVelocity().isEmpty())
                        .isPresent()) {
            throw new MissionException(
                    scene.path(step) + ".engine",
                    "impulses and min-delta-v need an engine whose exhaust velocity is constant");
        }
    }

    private double leastSpent(int step) {
        if (scene.step(step) instanceof Step.Burn burn
                && scene.thruster(step).orElseThrow().isConstant()) {
            return Math.max(0, burn.span().duration().min())
                    * scene.performance(step, State.of(Body.SUN, Rv.ZERO), 0).massFlow();
        }
        return scene.step(step) instanceof Step.Drop drop ? drop.mass() : 0;
    }
}
