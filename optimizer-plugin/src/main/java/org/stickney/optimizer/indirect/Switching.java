package org.stickney.optimizer.indirect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Objective;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Control;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Checks an extremal's controls against the maximum principle, and adds what it asks for: a thrust arc or a coast
 * where the switching function has the wrong sign, and an impulse where the primer exceeds its price.
 */
public final class Switching {
    private static final int SAMPLES = 24;

    private static final double ROUNDING = 1e-7;
    /** The certificate lets the primer pass its price by 1e-6, which is 5e-7 here. Less than this is a tie. */
    private static final double NEAR_TIE = 3.5e-7;

    /** Half the least that the certificate sees: 1e-6 of a hundredth of the Hamiltonian's terms. */
    private static final double LEAST_GAIN = 5e-9;

    /** The share of a stretch with the wrong sign that a new arc starts with. */
    private static final double SEED = 0.3;

    private Switching() {}

    private record Sample(double time, State state, double wrong) {}

    /** With the worst fault of each phase mended, or of each step of impulses; the same pieces if there is none. */
    public static Trajectory revise(Problem problem, Trajectory extremal) {
        return extremal.mapSteps(pieces -> problem.control(pieces.get(0).step()).repeats()
                ? reviseStep(problem, pieces, extremal.deltaV())
                : pieces);
    }

    private static List<Piece> reviseStep(Problem problem, List<Piece> pieces, double total) {
        List<List<Sample>> samples = pieces.stream()
                .map(piece -> piece instanceof Piece.Phase phase && !phase.isInstant()
                        ? sample(problem, phase)
                        : List.<Sample>of())
                .toList();
        // Near a tie the primer peaks on every revolution, and an impulse in each coast would double them each round.
        boolean onlyHighest = problem.control(pieces.get(0).step()) == Control.IMPULSES;
        int highest = IntStream.range(0, pieces.size())
                .boxed()
                .filter(i -> !samples.get(i).isEmpty())
                .max(Comparator.comparingDouble(i -> worst(samples.get(i)).wrong()))
                .orElse(-1);
        List<Piece> revised = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i) instanceof Piece.Phase phase
                    && !samples.get(i).isEmpty()
                    && (!onlyHighest || i == highest)) {
                revised.addAll(revise(problem, phase, samples.get(i), total));
            } else {
                revised.add(pieces.get(i));
            }
        }
        return revised;
    }

    /** With those of some small impulses that fall well inside its coasts. */
    public static Trajectory withImpulses(Trajectory trajectory, List<Piece.Impulse> seeds) {
        Trajectory result = trajectory;
        for (Piece.Impulse seed : seeds) {
            double clear = 0.5
                    * seed.after().rv().r().getNorm()
                    / seed.after().rv().v().getNorm();
            result = result.flatMap(piece -> piece instanceof Piece.Phase phase
                            && phase.step() == seed.step()
                            && phase.start() + clear < seed.time()
                            && seed.time() + clear < phase.end()
                    ? List.of(phase.part(phase.start(), seed.time()), seed, phase.part(seed.time(), phase.end()))
                    : List.of(piece));
        }
        return result;
    }

    private static Sample worst(List<Sample> samples) {
        return Collections.max(samples, Comparator.comparingDouble(Sample::wrong));
    }

    /**
     * With a coast of no length where an impulse at either end of its step would do better a little way into it, as one
     * at the periapsis of a flyby mostly does. The primer then peaks too near the end for any sample to show it.
     */
    public static Trajectory withWaits(Problem problem, Trajectory extremal) {
        return extremal.mapSteps(pieces -> withWaits(problem, pieces));
    }

    private static List<Piece> withWaits(Problem problem, List<Piece> pieces) {
        List<Piece> revised = new ArrayList<>(pieces);
        int last = pieces.size() - 1;
        if (problem.control(pieces.get(0).step()) == Control.IMPULSES && last > 0) {
            if (pieces.get(0) instanceof Piece.Impulse impulse && pieces.get(1) instanceof Piece.Phase next) {
                coastBeside(impulse, next.at(next.start()), 1).ifPresent(coast -> revised.add(0, coast));
            }
            if (pieces.get(last) instanceof Piece.Impulse impulse
                    && pieces.get(last - 1) instanceof Piece.Phase before) {
                coastBeside(impulse, before.at(before.end()), -1).ifPresent(revised::add);
            }
        }
        return revised;
    }

    /**
     * The coast, if it pays to make an impulse later (1) or earlier (-1). Delay gains the fall of the Hamiltonian across
     * it, -p_r.dv (Lion and Handelsman, 1968).
     */
    private static Optional<Piece> coastBeside(Piece.Impulse impulse, State beside, int sense) {
        Vector3D costate = Rv.vector(beside.z(), Flow.POSITION_COSTATE);
        return -sense * costate.dotProduct(impulse.deltaV())
                        > LEAST_GAIN * costate.getNorm() * beside.rv().v().getNorm()
                ? Optional.of(
                        new Piece.Phase(impulse.step(), Mode.COAST, impulse.time(), 0, time -> beside, List.of(), 0))
                : Optional.empty();
    }

    private static List<Piece> revise(Problem problem, Piece.Phase phase, List<Sample> samples, double total) {
        Sample worst = worst(samples);
        boolean impulsive = problem.control(phase.step()) == Control.IMPULSES;
        if (!(worst.wrong() > (impulsive ? NEAR_TIE : ROUNDING))) {
            return List.of(phase);
        }
        if (impulsive) {
            Vector3D seed = worst.state().primer().normalize().scalarMultiply(1e-3 * total);
            return List.of(
                    phase.part(phase.start(), worst.time()),
                    new Piece.Impulse(phase.step(), worst.time(), seed, worst.state()),
                    phase.part(worst.time(), phase.end()));
        }
        int first = samples.indexOf(worst);
        int last = first;
        while (first > 0 && samples.get(first).wrong() > 0) {
            first--;
        }
        while (last < samples.size() - 1 && samples.get(last).wrong() > 0) {
            last++;
        }
        double acceleration =
                problem.performance(phase.step(), worst.state(), worst.time()).thrust()
                        / worst.state().mass();
        double width = samples.get(last).time() - samples.get(first).time();
        double seed = Math.min(SEED, 0.01 * total / (acceleration * width));
        double from = worst.time() + seed * (samples.get(first).time() - worst.time());
        double to = worst.time() + seed * (samples.get(last).time() - worst.time());
        boolean thrust = phase.mode() == Mode.COAST;
        return List.of(
                phase.part(phase.start(), from),
                phase.part(thrust ? Mode.THRUST : Mode.COAST, from, to, thrust ? acceleration * (to - from) : 0),
                phase.part(to, phase.end()));
    }

    private static List<Sample> sample(Problem problem, Piece.Phase phase) {
        List<Sample> samples = new ArrayList<>();
        boolean powered = phase.mode() == Mode.THRUST;
        for (Cell cell : phase.cells()) {
            Body centre = cell.state().centre();

            double[][] points = new double[SAMPLES + 1][Flow.SIZE];
            problem.flow(phase.step(), centre, powered, Problem.FINE)
                    .sample(cell.start(), cell.duration(), cell.state().z(), points);
            List<Sample> own = new ArrayList<>();
            for (int i = 0; i <= SAMPLES; i++) {
                own.add(sample(
                        problem, phase, cell.start() + cell.duration() * i / SAMPLES, new State(centre, points[i])));
            }
            for (int i = 1; i < SAMPLES; i++) {
                summit(own.get(i - 1), own.get(i), own.get(i + 1))
                        .ifPresent(time -> own.add(sample(problem, phase, time, phase.at(time))));
            }
            own.sort(Comparator.comparingDouble(Sample::time));
            samples.addAll(own);
        }
        return samples;
    }

    /** The top of the parabola through three samples that are evenly spaced, if the middle one is the highest. */
    private static Optional<Double> summit(Sample early, Sample middle, Sample late) {
        double bend = early.wrong - 2 * middle.wrong + late.wrong;
        return middle.wrong >= Math.max(early.wrong, late.wrong) && bend < 0 && middle.wrong - bend > 0
                ? Optional.of(middle.time + (late.time - early.time) * (early.wrong - late.wrong) / (4 * bend))
                : Optional.empty();
    }

    private static Sample sample(Problem problem, Piece.Phase phase, double time, State state) {
        boolean powered = phase.mode() == Mode.THRUST;
        boolean dark = !powered
                && problem.shadows(phase.step()).stream()
                        .anyMatch(shadow -> shadow.margin(problem.bodies(), state, time) < ROUNDING);
        return new Sample(time, state, dark ? -1 : (powered ? -1 : 1) * switching(problem, phase.step(), state, time));
    }

    /** What thrust gains less what it costs, relative to their sum: |p_v| / m - p_m / c for an engine. */
    private static double switching(Problem problem, int step, State state, double time) {
        double price = state.z()[Flow.MASS_COSTATE] * state.mass();
        double gain = problem.leverage(step, state, time);
        if (problem.control(step).isPowered()) {
            Problem.Performance engine = problem.performance(step, state, time);
            price *= engine.massFlow();
            gain *= engine.thrust();
        } else {
            price = price / problem.exhaustVelocity(step)
                    + (problem.mission().objective() == Objective.MIN_DELTA_V ? 1 : 0);
        }
        return gain == price ? 0 : (gain - price) / (gain + Math.abs(price));
    }
}
