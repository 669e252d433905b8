package org.stickney.api.orekit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Steering;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.time.Dates;

/** Flies a solution's arcs again, each from its start. One thread uses it at a time. */
final class ArcSampler {
    private static final double TOLERANCE = 1e-13;

    private final Mission mission;
    private final Toolkit toolkit;
    private final Map<Kind, Dynamics> dynamics = new HashMap<>();
    private final Map<Kind, Flow> flows = new HashMap<>();

    private record Kind(int step, Body centre, Optional<String> engine) {}

    ArcSampler(Mission mission, Toolkit toolkit) {
        this.mission = mission;
        this.toolkit = toolkit.forMission(mission);
    }

    /** At a date, or at the arc's nearer end if the date lies outside it. */
    Sample at(Arc arc, AbsoluteDate date) {
        Kind kind = new Kind(arc.step(), arc.centre(), arc.engine());
        Dynamics acting = dynamics.computeIfAbsent(kind, this::bind);
        double start = Dates.tdbSeconds(arc.start().date());
        double duration = Dates.tdbSeconds(arc.end().date()) - start;
        double share = Math.max(0, Math.min(1, tdbBetween(arc.start().date(), date) / duration));
        SteeringLaw law = mission.timeline().get(arc.step()).steering();
        Optional<Steering> course = arc.steering().filter(steering -> law == SteeringLaw.LINEAR);
        Flow flow = course.isPresent()
                ? toolkit.propagator().open(acting.steered(course.get(), start, duration), TOLERANCE)
                : flows.computeIfAbsent(kind, key -> open(key, acting));
        double[] z = pack(arc.start());
        if (arc.steering().isPresent() && course.isEmpty()) {
            steer(arc, flow, start, duration, share, z);
        } else {
            flow.propagate(start, share * duration, z, z);
        }
        double time = start + share * duration;
        double[] rates = new double[Flow.SIZE];
        flow.rates(time, z, rates);
        Vector3D position = vector(z, Flow.POSITION);
        Vector3D primer = vector(z, Flow.VELOCITY_COSTATE);
        Vector3D direction = course.map(steering -> steering.direction(share))
                .orElseGet(() -> law == SteeringLaw.TANGENTIAL ? tangent(kind, time, z) : primer);
        Vector3D thrust = acting.thrust()
                .map(engine -> direction.normalize().scalarMultiply(thrust(engine, time, position)))
                .orElse(Vector3D.ZERO);
        return new Sample(
                arc.centre(),
                new PVCoordinates(position, vector(z, Flow.VELOCITY), vector(rates, Flow.VELOCITY)),
                z[Flow.MASS],
                vector(z, Flow.POSITION_COSTATE),
                primer,
                z[Flow.MASS_COSTATE],
                thrust,
                -rates[Flow.MASS]);
    }

    /** Over months TDB and Orekit's own seconds part by a millisecond, which is tens of metres of flight. */
    private static double tdbBetween(AbsoluteDate from, AbsoluteDate to) {
        return to.accurateDurationFrom(from)
                .add(Dates.tdb().offsetFromTAI(to))
                .subtract(Dates.tdb().offsetFromTAI(from))
                .toDouble();
    }

    boolean isTangential(int step) {
        return mission.timeline().get(step).steering() == SteeringLaw.TANGENTIAL;
    }

    private Flow open(Kind kind, Dynamics acting) {
        return toolkit.propagator()
                .open(isTangential(kind.step()) ? acting.tangential(steeringTrack(kind)) : acting, TOLERANCE);
    }

    private Track steeringTrack(Kind kind) {
        return toolkit.ephemeris().track(kind.centre(), mission.steeringCentre(kind.step()));
    }

    /** The velocity that tangential thrust follows, reversed if the primer leans against it. */
    private Vector3D tangent(Kind kind, double time, double[] z) {
        double[] centre = new double[6];
        steeringTrack(kind).evaluate(time, 1, centre);
        Vector3D velocity = vector(z, Flow.VELOCITY).add(vector(centre, Flow.VELOCITY));
        return velocity.dotProduct(vector(z, Flow.VELOCITY_COSTATE)) < 0 ? velocity.negate() : velocity;
    }

    /** Flies the state by the steering law. The costate is interpolated, and the primer turned along the thrust. */
    private static void steer(Arc arc, Flow flow, double start, double duration, double share, double[] z) {
        Steering steering = arc.steering().orElseThrow();
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return Flow.COSTATE;
            }

            @Override
            public double[] computeDerivatives(double offset, double[] state) {
                double[] point = Arrays.copyOf(state, Flow.SIZE);
                put(steering.direction(offset / duration), point, Flow.VELOCITY_COSTATE);
                double[] rates = new double[Flow.SIZE];
                flow.rates(start + offset, point, rates);
                return Arrays.copyOf(rates, Flow.COSTATE);
            }
        };
        if (share > 0) {
            ODEState initial = new ODEState(0, Arrays.copyOf(z, Flow.COSTATE));
            DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, duration, 1e-9, TOLERANCE);
            integrator.setInitialStepSize(duration / 4);
            System.arraycopy(
                    integrator.integrate(equations, initial, share * duration).getPrimaryState(),
                    0,
                    z,
                    0,
                    Flow.COSTATE);
        }
        double[] end = pack(arc.end());
        for (int i = Flow.COSTATE; i < Flow.SIZE; i++) {
            z[i] += share * (end[i] - z[i]);
        }
        double size = (1 - share) * arc.start().velocityCostate().getNorm()
                + share * arc.end().velocityCostate().getNorm();
        put(steering.direction(share).scalarMultiply(size), z, Flow.VELOCITY_COSTATE);
    }

    private Dynamics bind(Kind kind) {
        Ephemeris ephemeris = toolkit.ephemeris();
        Environment environment = new Environment(mission, ephemeris, mission.gravity(kind.step()), kind.centre());
        List<Force> forces = toolkit.forces().stream()
                .flatMap(term -> term.bind(environment).stream())
                .toList();
        if (kind.engine().isEmpty() || !(mission.timeline().get(kind.step()) instanceof Step.Powered step)) {
            return new Dynamics(forces, Optional.empty());
        }
        Thruster thruster = toolkit.thruster(mission, step.engine());
        Optional<Track> fromSun =
                thruster.isConstant() ? Optional.empty() : Optional.of(ephemeris.track(kind.centre(), Body.SUN));
        return new Dynamics(forces, Optional.of(new Thrust(thruster, step.throttle(), fromSun)));
    }

    private static double thrust(Thrust engine, double time, Vector3D position) {
        double[] centre = new double[3];
        engine.centreFromSun().ifPresent(track -> track.evaluate(time, 0, centre));
        Expansion thrust = new Expansion();
        engine.thruster().evaluate(time, position.add(new Vector3D(centre)).toArray(), thrust, new Expansion());
        return engine.throttle() * thrust.value();
    }

    private static double[] pack(Point point) {
        double[] z = new double[Flow.SIZE];
        put(point.position(), z, Flow.POSITION);
        put(point.velocity(), z, Flow.VELOCITY);
        z[Flow.MASS] = point.mass();
        put(point.positionCostate(), z, Flow.POSITION_COSTATE);
        put(point.velocityCostate(), z, Flow.VELOCITY_COSTATE);
        z[Flow.MASS_COSTATE] = point.massCostate();
        return z;
    }

    private static void put(Vector3D vector, double[] z, int from) {
        System.arraycopy(vector.toArray(), 0, z, from, 3);
    }

    private static Vector3D vector(double[] z, int from) {
        return new Vector3D(z[from], z[from + 1], z[from + 2]);
    }
}
