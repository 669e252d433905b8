package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Step;
import org.stickney.api.solution.Event;
import org.stickney.optimizer.conditions.Launch;

/**
 * Carries the costate backwards through every node, as the gradient of the Lagrangian of all that follows. Each
 * condition g adds its multiplier times the gradient of g. Time is a state too: its costate is -H on an arc. Where the
 * sweep meets an arc it must agree with the arc's own costate, and before departure it must vanish.
 */
final class Transversality {
    /** How near a bound, relative, counts as on it. */
    private static final double MARGIN = 1e-7;

    /** An impulse below this part of the speed counts as none, and so has no direction. */
    private static final double NO_IMPULSE = 1e-10;

    private final Setting setting;
    private final List<Link> chain;
    private final Scales scales;
    private final Findings findings;
    private final Objective objective;
    private final Multipliers multipliers;
    private final TimeBounds timeBounds;
    private final StagePrices stages;

    private AffineVector position = AffineVector.ZERO;
    private AffineVector primer = AffineVector.ZERO;
    private Affine mass;
    private Affine time;

    /** The centre that the time costate refers to; the others are the same about any. */
    private Body centre;

    /** What the conditions that count from departure owe the time costate there. */
    private Affine sinceDeparture;

    /** The multiplier of the duration of the step that the sweep is in. */
    private Affine duration = Affine.ZERO;

    Transversality(Setting setting, List<Link> chain, Scales scales, Findings findings) {
        this.setting = setting;
        this.chain = chain;
        this.scales = scales;
        this.findings = findings;
        objective = setting.mission().objective();
        multipliers = new Multipliers(findings);
        timeBounds = new TimeBounds(setting, multipliers);
        stages = new StagePrices(setting, chain, multipliers);
        mass = stages.atEnd();
        time = Affine.of(objective == Objective.MIN_TIME ? -1 : 0);
        sinceDeparture = time;
        centre = chain.get(chain.size() - 1).after().centre();
    }

    void run() {
        for (int i = chain.size() - 1; i >= 0; i--) {
            Link link = chain.get(i);
            Scale scale = scales.after(i);
            if (link instanceof Link.Segment segment) {
                segment(segment, scale);
            } else if (link instanceof Link.Instant instant) {
                instant(instant, scale);
            } else if (link instanceof Link.Pause pause) {
                pause(pause, scale);
            } else if (link instanceof Link.Ride ride) {
                ride(ride, scale);
            } else {
                boundary(link, scale);
            }
        }
        State first = chain.get(0).after();
        time = time.plus(-1, sinceDeparture);
        if (!setting.hasDates()) {
            time = time.plus(multipliers.of("departure at J2000", first.time(), Bounds.exactly(0), TimeBounds.MARGIN));
        }
        meet(Costate.ZERO, 0, scales.before(0), setting.name(0));
        timeBounds.advise(multipliers.solve(), findings);
    }

    private void segment(Link.Segment segment, Scale scale) {
        Dynamics dynamics = setting.dynamics(segment);
        List<PathConstraint> pathConstraints = setting.pathConstraints(segment.step());
        touch(pathConstraints, segment.after(), segment);
        eclipse(segment, segment.after());
        moveTo(segment.after().centre(), segment.after().time());
        meet(segment.end().costate(), dynamics.hamiltonian(segment.end()), scale, "end of " + setting.name(segment));

        multipliers.equation(
                Criterion.TRANSVERSALITY,
                mass.plus(-segment.end().costate().mass()).over(scale.massCostate()),
                "mass costate, end of " + setting.name(segment));
        Costate start = segment.start().costate();
        position = AffineVector.of(start.position());
        primer = AffineVector.of(start.primer());
        mass = Affine.of(start.mass());
        time = Affine.of(-dynamics.hamiltonian(segment.start()));
        touch(pathConstraints, segment.start().state(), segment);
        eclipse(segment, segment.start().state());
    }

    private void meet(Costate costate, double hamiltonian, Scale scale, String where) {
        Criterion criterion = Criterion.TRANSVERSALITY;
        equal(criterion, position, costate.position(), scale.positionCostate(), "position costate, " + where);
        equal(criterion, primer, costate.primer(), scale.primer(), "velocity costate, " + where);

        multipliers.equation(
                criterion, time.plus(hamiltonian).over(scales.hamiltonian(scale)), "Hamiltonian, " + where);
    }

    private void equal(Criterion criterion, AffineVector vector, Vector3D value, double scale, String where) {
        AffineVector miss = vector.plus(value, Affine.of(-1));
        for (Affine component : List.of(miss.x(), miss.y(), miss.z())) {
            multipliers.equation(criterion, component.over(scale), where);
        }
    }

    /** A step's duration, and the delta-v of finite thrust, c (ln m_start - ln m_end), are booked at its two ends. */
    private void boundary(Link link, Scale scale) {
        Step.Timed step = (Step.Timed) setting.step(link.step());
        double side = -1;
        if (link instanceof Link.Closing closing) {
            side = 1;
            // That a step cannot be shorter than nothing is the condition of its pause.
            Bounds bounds = step.span().duration();
            duration = timeBounds.of(
                    link.step(),
                    "duration",
                    closing.duration(),
                    bounds.min() > 0 ? bounds : Bounds.atMost(bounds.max()),
                    scales.hamiltonian(scale));
        }
        time = time.plus(side, duration);
        mass = mass.plus(-side, stages.of(link.step()));
        if (objective == Objective.MIN_DELTA_V && step instanceof Step.Powered) {
            mass = mass.plus(
                    side * setting.exhaustVelocity(link.step()) / link.after().mass());
        }
    }

    private void instant(Link.Instant instant, Scale scale) {
        State state = instant.after();
        int step = instant.step();
        touch(setting.pathConstraints(instant), state, instant);
        if (instant.kind() == Event.Kind.IMPULSE) {
            Affine propellant = setting.step(step) instanceof Step.Timed ? Affine.ZERO : stages.of(step);
            mass = mass.plus(-1, propellant);
            impulse(instant, scale);
            mass = mass.plus(propellant);
        } else if (setting.step(step) instanceof Step.Jettison jettison) {
            for (StagePrices.Pull pull : stages.jettison(jettison, mass, scale)) {
                moveTo(pull.centre(), state.time());
                pull(pull.function(), pull.multiplier());
            }
        } else if (setting.step(step) instanceof Step.Release) {
            // A kg that stays with the stages is a kg less of payload.
            multipliers.equation(
                    Criterion.TRANSVERSALITY,
                    mass.plus(-1).over(Math.max(1, scale.massCostate())),
                    "mass costate, " + setting.name(instant));
            mass = Affine.of(1);
        } else if (setting.step(step) instanceof Step.Target target) {
            setting.target(step).ifPresent(rows -> place(rows, setting.evaluate(rows, state, 1), instant));
            if (step == 0) {
                setting.launch().ifPresent(launch -> launch(launch, instant, scale));
            }
            double rate = scales.hamiltonian(scale);
            double since = state.time() - chain.get(0).after().time();
            Affine elapsed =
                    timeBounds.of(step, "elapsed time", since, target.timing().elapsed(), rate);
            Affine date =
                    timeBounds.of(step, "date", state.time(), target.timing().tdbSeconds(), rate);
            time = time.plus(elapsed).plus(date);
            sinceDeparture = sinceDeparture.plus(elapsed);
        }
    }

    /** A mass that is free is worth just what it costs the launcher. */
    private void launch(Launch launch, Link link, Scale scale) {
        Affine lift = place(launch.rows(), setting.evaluate(launch, link.after(), 1), link)
                .get(0);
        if (setting.mission().hasFreeMass()) {
            multipliers.equation(
                    Criterion.TRANSVERSALITY,
                    mass.plus(-1 / launch.greatest(), lift).over(scale.massCostate()),
                    "mass costate, " + setting.name(link));
        }
    }

    /** Returns the rows' multipliers. */
    private List<Affine> place(Constraints target, DerivativeStructure[] values, Link link) {
        moveTo(target.centre(), link.after().time());
        List<Affine> found = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Constraints.Row row = target.rows().get(i);
            Affine multiplier =
                    multipliers.of(row.name() + ", " + setting.name(link), values[i].getValue(), row.bounds(), MARGIN);
            pull(values[i], multiplier);
            found.add(multiplier);
        }
        return found;
    }

    private void pull(DerivativeStructure function, Affine multiplier) {
        time = time.plus(derivative(function, 0), multiplier);
        position = position.plus(gradient(function, 1), multiplier);
        primer = primer.plus(gradient(function, 4), multiplier);
    }

    private static Vector3D gradient(DerivativeStructure value, int first) {
        return new Vector3D(derivative(value, first), derivative(value, first + 1), derivative(value, first + 2));
    }

    private static double derivative(DerivativeStructure value, int variable) {
        int[] orders = new int[value.getFreeParameters()];
        orders[variable] = 1;
        return value.getPartialDerivative(orders);
    }

    private void impulse(Link.Instant impulse, Scale scale) {
        double size = impulse.deltaV().getNorm();
        if (size <= NO_IMPULSE * scale.speed()) {
            noImpulsePays(impulse, scale);
            return;
        }
        Affine price = price(impulse);
        if (!price.isKnown()) {
            multipliers.noGain(
                    price.over(-scale.primer()), 0, primer, "wasting propellant at " + setting.name(impulse));
        } else if (price.constant() < 0) {
            findings.fail(Criterion.PRIMER_AT_IMPULSES, "propellant has a negative price at " + setting.name(impulse));
        }
        State before = impulse.after()
                .afterImpulse(impulse.deltaV().negate(), impulse.after().mass());
        AffineVector miss = usable(impulse.step(), before).plus(impulse.deltaV().scalarMultiply(-1 / size), price);
        equal(Criterion.PRIMER_AT_IMPULSES, miss, Vector3D.ZERO, primerScale(price, scale), setting.name(impulse));
        setting.tangent(impulse.step(), before).ifPresent(velocity -> followVelocity(impulse, velocity));
        mass = mass.over(Math.exp(size / setting.exhaustVelocity(impulse.step())));
    }

    /** The payoff that 1 m/s of impulse costs. */
    private Affine price(Link link) {
        return Affine.of(objective == Objective.MIN_DELTA_V ? 1 : 0)
                .plus(link.after().mass() / setting.exhaustVelocity(link.step()), mass);
    }

    /** The part of the primer that a step's thrust can use. */
    private AffineVector usable(int step, State state) {
        return setting.tangent(step, state)
                .map(Vector3D::normalize)
                .map(ahead -> AffineVector.ZERO.plus(ahead, primer.dot(ahead)))
                .orElse(primer);
    }

    /** A tangential impulse turns with the velocity before it, which scales the primer across that velocity. */
    private void followVelocity(Link.Instant impulse, Vector3D velocity) {
        moveTo(setting.mission().steeringCentre(impulse.step()), impulse.after().time());
        double growth = impulse.deltaV().dotProduct(velocity) / velocity.getNormSq();
        Vector3D first = velocity.orthogonal();
        for (Vector3D across : List.of(first, velocity.normalize().crossProduct(first))) {
            primer = primer.plus(across.scalarMultiply(growth), primer.dot(across));
        }
    }

    private void noImpulsePays(Link link, Scale scale) {
        Affine price = price(link);
        double size = primerScale(price, scale);
        multipliers.noGain(
                price.over(-size), 1 / size, usable(link.step(), link.after()), "an impulse in " + setting.name(link));
    }

    private static double primerScale(Affine price, Scale scale) {
        return price.isKnown() ? Math.max(Math.abs(price.constant()), scale.primer() / 100) : scale.primer();
    }

    /** Giving time to a step changes the payoff at the rate H plus the time costate, for each control that it has. */
    private void pause(Link.Pause pause, Scale scale) {
        State state = pause.after();
        Step step = setting.step(pause.step());
        touch(setting.pathConstraints(pause), state, pause);
        moveTo(state.centre(), state.time());
        Vector3D gravity = setting.coast(pause.step(), centre).acceleration(state);
        Affine coasting = time.plus(position.dot(state.velocity())).plus(primer.dot(gravity));
        double rate = scales.hamiltonian(scale);
        if (!(step instanceof Step.Burn)) {
            multipliers.noGain(coasting.over(rate), 0, primer, "coasting in " + setting.name(pause));
        }
        if (step instanceof Step.Powered && Shade.clearance(Shade.of(setting, pause.step()), state) > Shade.EDGE) {
            Propulsion.Output output = setting.propulsion(pause.step(), centre).at(state);
            double flow = output.massFlow().value();
            double size = rate + flow * (mass.isKnown() ? Math.abs(mass.constant()) : scale.massCostate());
            multipliers.noGain(
                    coasting.plus(-flow, mass).over(size),
                    output.thrust().value() / state.mass() / size,
                    usable(pause.step(), state),
                    "thrust in " + setting.name(pause));
        } else if (step instanceof Step.Impulses) {
            noImpulsePays(pause, scale);
        }
        touch(setting.pathConstraints(pause), state, pause);
    }

    /** About the body that is ridden nothing moves, so H is zero, and the state before the stay is forgotten. */
    private void ride(Link.Ride ride, Scale scale) {
        moveTo(ride.after().centre(), ride.after().time());
        position = AffineVector.ZERO;
        primer = AffineVector.ZERO;
        Affine gain = time.over(scales.hamiltonian(scale));
        if (ride.duration() > TimeBounds.MARGIN) {
            multipliers.equation(Criterion.TRANSVERSALITY, gain, "Hamiltonian, end of " + setting.name(ride));
            time = Affine.ZERO;
        } else {
            multipliers.noGain(gain, 0, primer, "waiting in " + setting.name(ride));
        }
    }

    /** Where the path touches a path constraint, the position costate may jump along the radius. */
    private void touch(List<PathConstraint> pathConstraints, State state, Link link) {
        for (PathConstraint limit : pathConstraints) {
            Vector3D radius = setting.about(limit.body(), state).position();
            double violation = limit.violation(radius.getNorm());
            if (violation > -MARGIN) {
                String name = (limit.outer() ? "max-distance from " : "min-altitude above ") + limit.body();
                Affine multiplier =
                        multipliers.of(name + ", " + setting.name(link), violation, Bounds.atMost(0), MARGIN);

                moveTo(limit.body(), state.time());
                position = position.plus(radius.normalize().scalarMultiply(limit.outer() ? 1 : -1), multiplier);
            }
        }
    }

    /** Where thrust ends on the edge of a shadow, the position costate and the Hamiltonian may jump across it. */
    private void eclipse(Link.Segment segment, State state) {
        for (Shade shade : segment.thrusting() ? Shade.of(setting, segment.step()) : List.<Shade>of()) {
            Gradient gap = shade.clearance(state, 4);
            Affine multiplier = multipliers.of(
                    "shadow of " + shade.body() + ", " + setting.name(segment),
                    gap.getValue(),
                    Bounds.atLeast(0),
                    Shade.EDGE);
            moveTo(state.centre(), state.time());
            double[] slopes = gap.getGradient();
            position = position.plus(new Vector3D(slopes[0], slopes[1], slopes[2]), multiplier);
            time = time.plus(slopes[3], multiplier);
        }
    }

    private void moveTo(Body other, double at) {
        if (!other.equals(centre)) {
            Vector3D[] origin = setting.motion(other, centre, at, 2);
            time = time.plus(position.dot(origin[1])).plus(primer.dot(origin[2]));
            centre = other;
        }
    }
}
