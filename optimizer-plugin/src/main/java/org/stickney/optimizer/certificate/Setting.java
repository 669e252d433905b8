package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.InputException;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.thruster.Thruster;
import org.stickney.optimizer.conditions.Launch;

/** A mission with the bodies, engines and targets that it names. It serves one thread. */
final class Setting {
    private final Mission mission;
    private final Toolkit toolkit;
    private final Runnable checkpoint;
    private final Optional<Launch> launch;
    private final Map<List<Body>, Track> tracks = new HashMap<>();
    private final Map<List<Body>, PointMasses> fields = new HashMap<>();
    private final Map<List<Body>, Perturbations> perturbations = new HashMap<>();
    private final Map<String, Thruster> thrusters = new HashMap<>();
    private final Map<Integer, Optional<Constraints>> targets = new HashMap<>();

    Setting(Mission mission, Toolkit toolkit) {
        this(mission, toolkit, () -> {});
    }

    /** One for another thread. */
    Setting copy() {
        return new Setting(mission, toolkit, checkpoint);
    }

    /** The checkpoint runs before each arc is flown, and may throw. */
    Setting(Mission mission, Toolkit toolkit, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.mission = mission;
        this.toolkit = toolkit;
        launch = Launch.of(mission, toolkit);
    }

    Mission mission() {
        return mission;
    }

    Step step(int index) {
        return mission.timeline().get(index);
    }

    static String name(Mission mission, int step) {
        return "step " + step + " (" + mission.timeline().get(step).kind() + ")";
    }

    String name(int step) {
        return name(mission, step);
    }

    String name(Link link) {
        return link instanceof Link.Segment segment
                ? "arc " + segment.index() + " of " + name(link.step())
                : name(link.step());
    }

    BodyConstants constants(Body body) {
        return mission.constants(body, toolkit.ephemeris());
    }

    Track track(Body target, Body centre) {
        return tracks.computeIfAbsent(
                List.of(target, centre), key -> toolkit.ephemeris().track(target, centre));
    }

    /** The position of {@code target} and its time derivatives up to {@code order}. */
    Vector3D[] motion(Body target, Body centre, double time, int order) {
        return target.equals(centre)
                ? new Vector3D[] {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO}
                : PointMasses.motion(track(target, centre), time, order);
    }

    State about(Body centre, State state) {
        if (centre.equals(state.centre())) {
            return state;
        }
        Vector3D[] origin = motion(state.centre(), centre, state.time(), 1);
        return new State(
                state.time(),
                centre,
                state.position().add(origin[0]),
                state.velocity().add(origin[1]),
                state.mass());
    }

    PointMasses gravity(int step, Body centre) {
        List<Body> key = new ArrayList<>(mission.gravity(step));
        key.add(centre);
        return fields.computeIfAbsent(key, unused -> {
            List<PointMasses.Source> sources = new ArrayList<>();
            for (Body body : mission.gravity(step)) {
                sources.add(
                        new PointMasses.Source(constants(body).mu(), body.equals(centre) ? null : track(body, centre)));
            }
            return new PointMasses(sources, mission.indirectTerms());
        });
    }

    Perturbations perturbations(int step, Body centre) {
        List<Body> key = new ArrayList<>(mission.gravity(step));
        key.add(centre);
        return perturbations.computeIfAbsent(
                key, unused -> Perturbations.of(mission, toolkit, mission.gravity(step), centre));
    }

    Dynamics coast(int step, Body centre) {
        return new Dynamics(gravity(step, centre), perturbations(step, centre), null, null);
    }

    /** The engine of a powered step. */
    Propulsion propulsion(int step, Body centre) {
        boolean tangential = step(step).steering() == SteeringLaw.TANGENTIAL;
        return propulsion(
                step, centre, tangential ? new Aim.Tangent(track(centre, mission.steeringCentre(step))) : Aim.PRIMER);
    }

    /** The same on an arc, which holds the angles if the law is linear. */
    Propulsion propulsion(Link.Segment segment) {
        Body centre = segment.after().centre();
        return step(segment.step()).steering() == SteeringLaw.LINEAR
                ? propulsion(segment.step(), centre, segment.course().orElseThrow())
                : propulsion(segment.step(), centre);
    }

    private Propulsion propulsion(int step, Body centre, Aim aim) {
        Step.Powered powered = (Step.Powered) step(step);
        Thruster thruster = thruster(powered.engine());
        return new Propulsion(
                thruster, powered.throttle(), thruster.isConstant() ? null : track(centre, Body.SUN), aim);
    }

    Dynamics dynamics(Link.Segment segment) {
        checkpoint.run();
        Body centre = segment.after().centre();
        return new Dynamics(
                gravity(segment.step(), centre),
                perturbations(segment.step(), centre),
                segment.thrusting() ? propulsion(segment) : null,
                segment.course().orElse(null));
    }

    /** The velocity that a step's thrust must lie along or against, if it is tangential. */
    Optional<Vector3D> tangent(int step, State state) {
        return step(step).steering() == SteeringLaw.TANGENTIAL
                ? Optional.of(about(mission.steeringCentre(step), state).velocity())
                : Optional.empty();
    }

    Thruster thruster(String engine) {
        return thrusters.computeIfAbsent(engine, key -> toolkit.thruster(mission, engine));
    }

    Optional<String> engine(int index) {
        Step step = step(index);
        if (step instanceof Step.Impulse impulse) {
            return impulse.engine();
        }
        if (step instanceof Step.Flyby flyby) {
            return flyby.impulse().flatMap(Step.Impulse::engine);
        }
        if (step instanceof Step.Impulses impulses) {
            return impulses.engine();
        }
        return step instanceof Step.Powered powered ? Optional.of(powered.engine()) : Optional.empty();
    }

    /** That of a step's engine; infinite if it has none, so that an impulse costs no mass. */
    double exhaustVelocity(int step) {
        Optional<String> engine = engine(step);
        return engine.isEmpty()
                ? Double.POSITIVE_INFINITY
                : thruster(engine.get())
                        .exhaustVelocity()
                        .orElseThrow(() -> new InputException(name(step) + " needs a constant exhaust velocity"));
    }

    /** The payoff that 1 m/s of impulse costs with a step's engine. */
    double price(int step, double mass, double massCostate) {
        return (mission.objective() == Objective.MIN_DELTA_V ? 1 : 0) + massCostate * mass / exhaustVelocity(step);
    }

    Optional<Launch> launch() {
        return launch;
    }

    /** The launcher's rows at the departure, with derivatives as from {@link #evaluate}. */
    DerivativeStructure[] evaluate(Launch launcher, State state, int order) {
        DerivativeStructure[] values = evaluate(launcher.rows(), state, order);
        values[0] = values[0].subtract(state.mass() / launcher.greatest());
        return values;
    }

    Optional<Constraints> target(int step) {
        return targets.computeIfAbsent(step, key -> toolkit.constraints(mission, step));
    }

    /** The rows of a target, with derivatives of the given order in time, position and velocity about its centre. */
    DerivativeStructure[] evaluate(Constraints target, State state, int order) {
        State local = about(target.centre(), state);
        DSFactory factory = new DSFactory(7, order);
        return target.evaluate(
                factory.variable(0, local.time()),
                variables(factory, 1, local.position()),
                variables(factory, 4, local.velocity()));
    }

    static FieldVector3D<DerivativeStructure> variables(DSFactory factory, int first, Vector3D value) {
        return new FieldVector3D<>(
                factory.variable(first, value.getX()),
                factory.variable(first + 1, value.getY()),
                factory.variable(first + 2, value.getZ()));
    }

    /** The limits that hold all along a step. */
    List<PathConstraint> pathConstraints(int step) {
        List<PathConstraint> pathConstraints = new ArrayList<>();
        for (Body body : mission.gravity(step)) {
            double floor = constants(body).radius() + mission.settings(body).minAltitude();
            if (floor > 0) {
                pathConstraints.add(new PathConstraint(body, floor, false));
            }
        }
        if (step(step) instanceof Step.Timed timed
                && Double.isFinite(timed.span().maxDistance())) {
            pathConstraints.add(new PathConstraint(
                    timed.span().around().orElseThrow(), timed.span().maxDistance(), true));
        }
        return pathConstraints;
    }

    /**
     * The limits at a link other than an arc. An event takes those of the arcs beside it, which are checked with the
     * arcs, and has its own only in a mission that has no step to fly.
     */
    List<PathConstraint> pathConstraints(Link link) {
        if (link instanceof Link.Pause) {
            return pathConstraints(link.step());
        }
        if (!(link instanceof Link.Instant)) {
            return List.of();
        }
        for (Step step : mission.timeline()) {
            if (step instanceof Step.Timed || (step instanceof Step.Target at && at.place() instanceof Place.AtBody)) {
                return List.of();
            }
        }
        return pathConstraints(link.step());
    }

    boolean hasDates() {
        for (Step step : mission.timeline()) {
            if (step instanceof Step.Target target
                    && !target.timing().tdbSeconds().isFree()) {
                return true;
            }
        }
        return false;
    }

    /** Whether any body that matters moves, as seen from another. */
    boolean hasMovingBodies() {
        Body only = mission.gravity().get(0);
        for (int i = 0; i < mission.timeline().size(); i++) {
            Body centre = step(i) instanceof Step.Target
                    ? target(i).map(Constraints::centre).orElse(only)
                    : only;
            if (!centre.equals(only)
                    || (mission.solarPressure().isPresent() && !only.equals(Body.SUN))
                    || !Shade.of(this, i).isEmpty()
                    || !mission.gravity(i).equals(List.of(only))) {
                return true;
            }
        }
        return false;
    }
}
