package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.integration.AdditionalDerivativesProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.utils.AbsolutePVCoordinates;

/** One arc as Orekit's numerical propagator flew it, with its dense output. */
final class Flight {
    /** The integrator's relative tolerance on one step. */
    static final double ACCURACY = 2e-13;

    /** Enough for some hundreds of revolutions in one arc. */
    private static final int MAX_EVALUATIONS = 400_000;

    private static final int SAMPLES_PER_STEP = 3;

    /** Orekit's dates only count TDB seconds here, and its root frame only names the axes. */
    private static final AbsoluteDate ORIGIN = new AbsoluteDate(TimeOffset.ZERO);

    private final State start;
    private final double duration;
    private final DenseOutputModel path = new DenseOutputModel();
    private final List<Double> stepEnds = new ArrayList<>();
    private final SpacecraftState end;
    private final int evaluations;
    private final double[] extraEnd;
    private final List<Sample> samples = new ArrayList<>();

    /** The greatest value of a function along the arc, and where it is. */
    record Peak(double value, Sample sample) {}

    /**
     * Flies under the forces of {@code dynamics} and whatever {@code extra} adds.
     *
     * @param size the least lengths and speeds that the flight is to resolve
     * @param fewest steps
     */
    Flight(
            State start,
            double duration,
            Scale size,
            int fewest,
            Dynamics dynamics,
            @Nullable AdditionalDerivativesProvider extra,
            double[] extraStart) {
        this.start = start;
        this.duration = duration;
        double[] absolute = Dynamics.pack(
                new Vector3D(1, 1, 1).scalarMultiply(ACCURACY * size.length()),
                new Vector3D(1, 1, 1).scalarMultiply(ACCURACY * size.speed()),
                ACCURACY * start.mass());
        double[] relative = new double[absolute.length];
        Arrays.fill(relative, ACCURACY);
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(Math.min(1e-6, duration * 1e-9), duration / fewest, absolute, relative);
        integrator.setInitialStepSize(Math.min(duration / fewest, size.length() / size.speed() / 20));
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        if (extra instanceof Dynamics) {
            integrator.addStepHandler(path);
            integrator.addStepHandler(
                    step -> stepEnds.add(step.getCurrentState().getTime()));
        }

        Frame axes = Frame.getRoot();
        NumericalPropagator propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(axes));
        propagator.setOrbitType(null);
        propagator.setIgnoreCentralAttraction(true);
        propagator.setResetAtEnd(false);
        propagator.addForceModel(dynamics.gravity());
        if (!dynamics.others().sources().isEmpty()) {
            propagator.addForceModel(dynamics.others());
        }
        AbsoluteDate date = ORIGIN.shiftedBy(start.time());
        SpacecraftState initial = new SpacecraftState(
                        new AbsolutePVCoordinates(axes, date, start.position(), start.velocity()))
                .withMass(start.mass());
        if (extra != null) {
            propagator.addAdditionalDerivativesProvider(extra);
            initial = initial.addAdditionalData(extra.getName(), extraStart);
        }
        propagator.setInitialState(initial);
        end = propagator.propagate(date.shiftedBy(duration));
        extraEnd = extra == null ? extraStart : end.getAdditionalState(extra.getName());
        evaluations = integrator.getEvaluations();
    }

    /** Flies state and costate. Only such a flight can be sampled. */
    static Flight of(Sample start, double duration, Scale size, Dynamics dynamics) {
        return of(start, duration, size, 1, dynamics);
    }

    static Flight of(Sample start, double duration, Scale size, int fewest, Dynamics dynamics) {
        Costate costate = start.costate();
        double[] packed = Dynamics.pack(costate.position(), costate.primer(), costate.mass(), 0, 0);
        return new Flight(start.state(), duration, size, fewest, dynamics, dynamics, packed);
    }

    static double time(SpacecraftState state) {
        return state.getDate().durationFrom(ORIGIN);
    }

    /** Without the rounding that a time from J2000 has. */
    static double since(double time, SpacecraftState state) {
        return state.getDate().durationFrom(ORIGIN.shiftedBy(time));
    }

    State end() {
        return new State(start.time() + duration, start.centre(), end.getPosition(), end.getVelocity(), end.getMass());
    }

    Costate endCostate() {
        return Dynamics.unpack(extraEnd);
    }

    double hamiltonianChange() {
        return extraEnd[Dynamics.HAMILTONIAN_CHANGE];
    }

    double deltaV() {
        return extraEnd[Dynamics.DELTA_V];
    }

    int steps() {
        return stepEnds.size();
    }

    int evaluations() {
        return evaluations;
    }

    Sample at(double elapsed) {
        ODEStateAndDerivative point = path.getInterpolatedState(elapsed);
        double[] x = point.getPrimaryState();
        State state = new State(
                start.time() + elapsed,
                start.centre(),
                new Vector3D(x[0], x[1], x[2]),
                new Vector3D(x[3], x[4], x[5]),
                x[6]);
        return new Sample(state, Dynamics.unpack(point.getSecondaryState(1)));
    }

    /** Both ends, and several points in each integration step, so that they are dense where the motion is fast. */
    List<Sample> samples() {
        if (samples.isEmpty()) {
            samples.add(at(0));
            double from = 0;
            for (double to : stepEnds) {
                for (int k = 1; k <= SAMPLES_PER_STEP; k++) {
                    samples.add(at(from + (to - from) * k / SAMPLES_PER_STEP));
                }
                from = to;
            }
        }
        return samples;
    }

    /** Takes the greatest sample, and closes in on every summit that three samples in a row suggest. */
    Peak peak(ToDoubleFunction<Sample> function) {
        List<Sample> all = samples();
        double[] times = new double[all.size()];
        double[] values = new double[all.size()];
        Peak best = new Peak(Double.NEGATIVE_INFINITY, all.get(0));
        for (int i = 0; i < values.length; i++) {
            times[i] = all.get(i).state().time() - start.time();
            values[i] = function.applyAsDouble(all.get(i));
            best = higher(best, values[i], all.get(i));
        }
        for (int i = 1; i + 1 < values.length; i++) {
            double summit = summit(times[i - 1], values[i - 1], times[i], values[i], times[i + 1], values[i + 1]);
            if (summit > times[i - 1] && summit < times[i + 1]) {
                double reach = (times[i + 1] - times[i - 1]) / 32;
                double from = Math.max(0, summit - reach);
                double to = Math.min(duration, summit + reach);
                Sample near = at(summit);
                double value = function.applyAsDouble(near);
                best = higher(best, value, near);
                summit = summit(
                        from, function.applyAsDouble(at(from)), summit, value, to, function.applyAsDouble(at(to)));
                if (summit > 0 && summit < duration) {
                    near = at(summit);
                    best = higher(best, function.applyAsDouble(near), near);
                }
            }
        }
        return best;
    }

    /** A value that is not a number wins, so that it is noticed. */
    private static Peak higher(Peak known, double value, Sample sample) {
        return Double.compare(value, known.value()) > 0 ? new Peak(value, sample) : known;
    }

    /** Where the parabola through three points has its maximum; not a number if it has none. */
    private static double summit(double t0, double f0, double t1, double f1, double t2, double f2) {
        double before = (f1 - f0) / (t1 - t0);
        double bend = ((f2 - f1) / (t2 - t1) - before) / (t2 - t0);
        return bend < 0 ? (t0 + t1) / 2 - before / (2 * bend) : Double.NaN;
    }
}
