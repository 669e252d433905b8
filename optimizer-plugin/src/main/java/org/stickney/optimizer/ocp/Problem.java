package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.optimizer.conditions.Launch;
import org.stickney.optimizer.conditions.MeanElements;

/** A mission with its providers bound, for one solve. Making it finds the mistakes that need them. Thread-safe. */
public final class Problem {
    /** The integration tolerance of the direct rungs. */
    public static final double COARSE = 1e-10;
    /** The integration tolerance of the shooting equations. */
    public static final double FINE = 1e-13;

    private static final int QUADRATURE = 256;

    private final Mission mission;
    private final PhaseGraph graph;
    private final Toolkit toolkit;
    private final Bodies bodies;
    private final Schedule schedule;
    private final Stack stack;
    private final Optional<Launch> launch;
    private final Map<String, Thruster> thrusters = new HashMap<>();
    private final Map<Integer, Constraints> constraints = new HashMap<>();
    private final Map<FlowKey, Flow> flows = new ConcurrentHashMap<>();

    private final Map<FlowKey, Dynamics> dynamics = new ConcurrentHashMap<>();

    private @Nullable List<Leg> legs;

    private record FlowKey(Thread owner, int step, Body centre, boolean powered, double tolerance) {}

    /** Thrust in N and mass flow in kg/s. */
    public record Performance(double thrust, double massFlow) {
        /** The time in which it gives a delta-v to a mass, by the rocket equation. */
        public double duration(double mass, double deltaV) {
            return massFlow > 0 ? -mass * Math.expm1(-deltaV * massFlow / thrust) / massFlow : mass * deltaV / thrust;
        }
    }

    public Problem(Mission mission, Toolkit toolkit) {
        this.mission = mission;
        this.toolkit = toolkit;
        graph = new PhaseGraph(mission);
        bodies = new Bodies(mission, toolkit.ephemeris());
        mission.engines().keySet().forEach(name -> thrusters.put(name, toolkit.thruster(mission, name)));
        launch = Launch.of(mission, toolkit);
        new ProblemRules(this).check();
        stack = new Stack(this);
        for (int step : graph.targets()) {
            toolkit.constraints(mission, step).ifPresent(bound -> constraints.put(step, bound));
        }
        schedule = Schedule.of(this);
    }

    public Mission mission() {
        return mission;
    }

    public Toolkit toolkit() {
        return toolkit;
    }

    public Bodies bodies() {
        return bodies;
    }

    /** A body's J2 R^2, whether from its {@code j2} or from its harmonics. */
    public double oblateness(Body body) {
        return MeanElements.of(mission(), body, bodies().constants(body)).strength();
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The timeline cut at the targets that say where the spacecraft is. */
    public synchronized List<Leg> legs() {
        if (legs == null) {
            legs = new LegCompiler(this).legs();
        }
        return legs;
    }

    public Stack stack() {
        return stack;
    }

    public PhaseGraph graph() {
        return graph;
    }

    public int steps() {
        return graph.steps();
    }

    public Activity activity(int step) {
        return graph.activity(step);
    }

    public Control control(int step) {
        return graph.control(step);
    }

    /** As it was written, for the checks on input. */
    Step step(int index) {
        return mission.timeline().get(index);
    }

    public String name(int step) {
        return graph.name(step);
    }

    public String path(int step) {
        return graph.path(step);
    }

    public List<Body> gravity(int step) {
        return graph.gravity(step);
    }

    public Optional<Constraints> constraints(int step) {
        return Optional.ofNullable(constraints.get(step));
    }

    public List<Limit> limits(int step) {
        List<Limit> limits = new ArrayList<>();
        for (Body body : gravity(step)) {
            if (bodies.floor(body) > 0) {
                limits.add(new Limit(body, bodies.floor(body), true));
            }
        }
        Activity activity = activity(step);
        if (Double.isFinite(activity.maxDistance())) {
            limits.add(new Limit(activity.around().orElseThrow(), activity.maxDistance(), false));
        }
        return limits;
    }

    /** The farthest that the steps between two boundaries may go from a body; infinite if there is no limit. */
    public double farthest(int from, int to, Body body) {
        return IntStream.range(Math.min(from, to), Math.max(from, to))
                .mapToObj(this::activity)
                .filter(activity -> activity.around().equals(Optional.of(body)))
                .mapToDouble(Activity::maxDistance)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** Those in which a step's engine is off. */
    public List<Shadow> shadows(int step) {
        return activity(step).shadows().stream().map(Shadow::new).toList();
    }

    public Optional<String> engine(int step) {
        return activity(step).engine();
    }

    public Optional<Thruster> thruster(int step) {
        return engine(step).map(thrusters::get);
    }

    /** Of a step's engine, where that is constant; infinite if it has none, so that it spends no mass. */
    public double exhaustVelocity(int step) {
        return thruster(step)
                .map(thruster -> thruster.exhaustVelocity().orElseThrow())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** What the engine of a powered step gives at a place, at the step's throttle. */
    public Performance performance(int step, State state, double time) {
        Thruster thruster = thruster(step).orElseThrow();
        Expansion thrust = new Expansion();
        Expansion flow = new Expansion();
        State located = thruster.isConstant() ? state : bodies.about(Body.SUN, state, time);
        thruster.evaluate(time, Arrays.copyOf(located.z(), 3), thrust, flow);
        double throttle = activity(step).throttle();
        return new Performance(throttle * thrust.value(), throttle * flow.value());
    }

    /** The thrust acceleration integrated over a shooting segment. */
    public double deltaV(int step, Cell cell) {
        if (cell.form() != Cell.Form.POWERED) {
            return 0;
        }
        OptionalDouble exhaust = thruster(step).orElseThrow().exhaustVelocity();
        double[][] samples = new double[exhaust.isPresent() ? 2 : QUADRATURE + 1][Flow.SIZE];
        cell.flow(this, step).sample(cell.start(), cell.duration(), cell.state().z(), samples);
        if (exhaust.isPresent()) {
            return exhaust.getAsDouble() * Math.log(samples[0][Flow.MASS] / samples[1][Flow.MASS]);
        }
        double spacing = cell.duration() / QUADRATURE;
        double simpson = 0;
        for (int i = 0; i <= QUADRATURE; i++) {
            State state = new State(cell.state().centre(), samples[i]);
            double weight = i % QUADRATURE == 0 ? 1 : 2 + 2 * (i % 2);
            simpson += weight
                    * performance(step, state, cell.start() + i * spacing).thrust()
                    / state.mass();
        }
        return simpson * spacing / 3;
    }

    /** The mass that leaves at a drop or a jettison, whatever is burned. */
    public double fixedLoss(int step) {
        return activity(step).separation() == Activity.Separation.JETTISON
                ? stack.jettisoned(step).fixedMass()
                : activity(step).dropped();
    }

    /** The most that it can be, where a launcher gives it. */
    public double initialMass() {
        return mission.hasFreeMass()
                ? launch.orElseThrow().greatest()
                : mission.mass().orElse(1);
    }

    /** The rows of {@link Launch#rows}, if there is a launcher. */
    public Optional<Constraints> launchRows() {
        return launch.map(Launch::rows);
    }

    Optional<Launch> launch() {
        return launch;
    }

    /** The unit of the launcher's first row. */
    public double greatestLaunch() {
        return launch.orElseThrow().greatest();
    }

    /** The calling thread's own flow for a step. */
    public Flow flow(int step, Body centre, boolean powered, double tolerance) {
        return flows.computeIfAbsent(new FlowKey(Thread.currentThread(), step, centre, powered, tolerance), this::open);
    }

    /** The primer's component along the best direction that a step's law leaves open at an instant. */
    public double leverage(int step, State state, double time) {
        if (activity(step).steering() != SteeringLaw.TANGENTIAL) {
            return state.primer().getNorm();
        }
        Vector3D velocity =
                bodies.about(mission.steeringCentre(step), state, time).rv().v();
        return Math.abs(state.primer().dotProduct(velocity)) / velocity.getNorm();
    }

    /** The same for whichever thread asks. */
    public Supplier<Flow> flows(int step, Body centre, boolean powered, double tolerance) {
        Thread maker = Thread.currentThread();
        Flow own = flow(step, centre, powered, tolerance);
        return () -> Thread.currentThread() == maker ? own : flow(step, centre, powered, tolerance);
    }

    private Flow open(FlowKey key) {
        Dynamics acting = dynamics(key.step(), key.centre(), key.powered());
        if (activity(key.step()).steering() == SteeringLaw.TANGENTIAL) {
            acting = acting.tangential(bodies.track(key.centre(), mission.steeringCentre(key.step())));
        }
        return toolkit.propagator().open(acting, key.tolerance());
    }

    /** The calling thread's own forces for a step, without thrust. */
    public List<Force> forces(int step, Body centre) {
        return dynamics(step, centre, false).forces();
    }

    /** Whether anything but thrust, the centre's point mass and its J2 acts in a step. */
    public boolean isPerturbed(int step, Body centre) {
        return gravity(step).size() > 1
                || forces(step, centre).size() > (mission.settings(centre).j2() == 0 ? 1 : 2);
    }

    /** The calling thread's own forces for a step, with any thrust along the primer. */
    Dynamics dynamics(int step, Body centre, boolean powered) {
        return dynamics.computeIfAbsent(new FlowKey(Thread.currentThread(), step, centre, powered, 0), this::bind);
    }

    private Dynamics bind(FlowKey key) {
        Environment environment = new Environment(mission, toolkit.ephemeris(), gravity(key.step()), key.centre());
        List<Force> forces = toolkit.forces().stream()
                .flatMap(term -> term.bind(environment).stream())
                .toList();
        Optional<Thrust> thrust = thruster(key.step())
                .filter(thruster -> key.powered())
                .map(thruster -> new Thrust(
                        thruster,
                        activity(key.step()).throttle(),
                        thruster.isConstant() ? Optional.empty() : Optional.of(bodies.track(key.centre(), Body.SUN))));
        return new Dynamics(forces, thrust);
    }
}
