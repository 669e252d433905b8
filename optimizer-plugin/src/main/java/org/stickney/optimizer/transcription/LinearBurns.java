package org.stickney.optimizer.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.MathUtils;
import org.stickney.api.mission.SteeringLaw;
import org.stickney.api.solution.Steering;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Cell;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.State;

/**
 * Burns whose right ascension and declination are linear in time. They have no control left but four numbers, so they
 * enter the shooting equations as terms of the Lagrangian and not as shots. The angles at each node are variables, and
 * rows hold their changes to one pair of rates for the whole step.
 */
final class LinearBurns {
    private static final double SHARE = 0.5;
    /** The most of its mass that the spacecraft spends in one cell, which the fixed steps of the flight can follow. */
    private static final double SPENT = 0.25;

    private static final int MOST_CELLS = 60;

    /** The step that the angles and the rates belong to. */
    private int step = -1;

    private Affine[] angles = {};
    private Affine[] rates = {};

    static boolean flies(Problem problem, Piece.Phase phase) {
        return phase.mode() == Mode.THRUST && problem.activity(phase.step()).steering() == SteeringLaw.LINEAR;
    }

    static Mesh mesh(Problem problem, Piece.Phase phase) {
        State last = phase.at(phase.end());
        double spent = problem.performance(phase.step(), last, phase.end()).massFlow() * phase.duration();
        double cells = last.mass() > 0 ? spent / (SPENT * last.mass()) : 0;
        return Mesh.of(problem, phase, SHARE, (int) Math.min(MOST_CELLS, 1 + cells));
    }

    Function<double[], Discretisation.Flown> fly(Cursor cursor, Piece.Phase phase, Mesh mesh, Pace pace) {
        if (phase.step() != step) {
            begin(cursor, phase, mesh);
        }
        List<SteeredCell> cells = new ArrayList<>();
        Affine now = cursor.time;
        for (int i = 0; i < pace.cells(); i++) {
            Mesh.Interval interval = mesh.intervals().get(i);
            cursor.recentre(step, interval.centre(), now);
            Affine length = pace.length(i);
            Affine[] inputs = Arrays.copyOf(SteeredCell.motion(cursor, now, length), SteeredFlight.INPUTS);
            System.arraycopy(angles, 0, inputs, SteeredFlight.ANGLES, 2);
            turn(cursor, phase, interval, length);
            System.arraycopy(angles, 0, inputs, SteeredFlight.ANGLES + 2, 2);
            Steering.Angles any = new Steering.Angles(0, 0);
            Steering icrf = new Steering(Vector3D.PLUS_I, Vector3D.PLUS_K, any, any);
            cells.add(new SteeredCell(cursor, phase, interval, icrf, inputs, SteeredFlight.Accuracy.FINE));
            now = now.plus(length);
        }
        return values -> {
            List<Cell> solved = cells.stream()
                    .map(cell -> cell.segment(values, cell.start(values)).steered(cell.steering(values)))
                    .toList();
            return new Discretisation.Flown(
                    solved,
                    solved.stream()
                            .mapToDouble(cell -> cursor.problem.deltaV(phase.step(), cell))
                            .sum());
        };
    }

    private void begin(Cursor cursor, Piece.Phase phase, Mesh mesh) {
        step = phase.step();
        double[] first = guess(phase, phase.start(), new double[2]);
        double[] last = first;
        for (Mesh.Interval interval : mesh.intervals()) {
            last = guess(phase, interval.start() + interval.duration(), last);
        }
        // A rate is scaled by the turn that it makes over the burn, so that the payoff of a short burn still feels it.
        double span = Math.max(phase.duration(), 1e-3 * mesh.timeScale());
        angles = new Affine[2];
        rates = new Affine[2];
        for (int i = 0; i < 2; i++) {
            angles[i] = cursor.program.variable(first[i], 1);
            rates[i] =
                    cursor.program.variable(phase.isInstant() ? 0 : (last[i] - first[i]) / phase.duration(), 1 / span);
        }
    }

    /** Moves the angles on to the end of a cell. */
    private void turn(Cursor cursor, Piece.Phase phase, Mesh.Interval interval, Affine length) {
        Program program = cursor.program;
        double[] next = guess(phase, interval.start() + interval.duration(), new double[] {
            program.guess(angles[0]), program.guess(angles[1])
        });
        for (int i = 0; i < 2; i++) {
            Affine later = program.variable(next[i], 1);
            int row = program.row(cursor.problem.name(step) + ": linear steering", angles[i].minus(later), 1);
            program.add(new Formula(
                    new Affine[] {rates[i], length}, new int[] {row}, in -> Cursor.outputs(in[0].multiply(in[1]))));
            angles[i] = later;
        }
    }

    /** The guess's own angles, or else its primer's. Of those that give the direction, the nearest to the last. */
    private static double[] guess(Piece.Phase phase, double time, double[] last) {
        Vector3D direction = phase.cells().stream()
                .filter(cell -> cell.steering().isPresent() && cell.duration() > 0)
                .min(Comparator.comparingDouble(cell -> Math.abs(time - cell.middle()) - cell.duration() / 2))
                .map(cell -> cell.steering().orElseThrow().direction((time - cell.start()) / cell.duration()))
                .orElseGet(() -> phase.at(time).primer());
        if (!(direction.getNorm() > 0)) {
            return last;
        }
        double[] upright = near(direction.getAlpha(), direction.getDelta(), last);
        double[] overThePole = near(direction.getAlpha() + Math.PI, Math.PI - direction.getDelta(), last);
        return MathArrays.distance(upright, last) <= MathArrays.distance(overThePole, last) ? upright : overThePole;
    }

    private static double[] near(double azimuth, double elevation, double[] last) {
        return new double[] {MathUtils.normalizeAngle(azimuth, last[0]), MathUtils.normalizeAngle(elevation, last[1])};
    }
}
