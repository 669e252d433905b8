package org.stickney.optimizer.transcription;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.orekit.orbits.PositionAngleType;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Track;
import org.stickney.optimizer.nlp.Affine;
import org.stickney.optimizer.nlp.Formula;
import org.stickney.optimizer.nlp.Program;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/** The spacecraft at the point that a transcription has reached, as expressions in the program's variables. */
final class Cursor {
    final Problem problem;
    final Program program = new Program();
    /** Times in the program count from here, which keeps their digits. */
    final double epoch;

    final Prices prices;
    final double timeScale;
    Body centre;
    Affine time = Affine.ZERO;
    /** Position, velocity and mass. */
    final Affine[] state = new Affine[Flow.COSTATE];

    /** That of the latest position and velocity, whether or not it is followed. */
    private EquinoctialChart chart = new EquinoctialChart(0, 0);

    Cursor(Problem problem, Trajectory guess, Prices prices, double timeScale) {
        this.prices = prices;
        this.problem = problem;
        this.timeScale = timeScale;
        epoch = guess.start();
        centre = ((Piece.Node) guess.pieces().get(0)).after().centre();
        Arrays.fill(state, Affine.ZERO);
        state[Flow.MASS] = Affine.constant(problem.initialMass());
    }

    double guessedTime() {
        return epoch + program.guess(time);
    }

    State guess() {
        double[] z = new double[Flow.SIZE];
        Arrays.setAll(z, i -> i < state.length ? program.guess(state[i]) : 0);
        return new State(centre, z);
    }

    /** Reads the present state from a solution. */
    Function<double[], State> reader() {
        Body about = centre;
        Affine[] kept = state.clone();
        return values -> {
            double[] z = new double[Flow.SIZE];
            Arrays.setAll(z, i -> i < kept.length ? kept[i].at(values) : 0);
            return new State(about, z);
        };
    }

    /** The local size of each entry of the state. */
    double[] scales(Rv rv) {
        double length = rv.r().getNorm();
        double speed = length / rv.timeScale(problem.bodies().mu(centre));
        return new double[] {length, length, length, speed, speed, speed, program.guess(state[Flow.MASS])};
    }

    /** Gives position and velocity new variables. */
    void renew(Rv guess) {
        chart = new EquinoctialChart(problem.bodies().mu(centre), program.size());
        double[] scales = scales(guess);
        System.arraycopy(program.vector(guess.r(), scales[Flow.POSITION]), 0, state, Flow.POSITION, 3);
        System.arraycopy(program.vector(guess.v(), scales[Flow.VELOCITY]), 0, state, Flow.VELOCITY, 3);
    }

    /** Has the present node stepped in equinoctial elements. */
    void chart(PositionAngleType longitude) {
        chart.use(longitude);
        program.follow(chart);
    }

    /** Notes six slots that hold the costate of the present node. */
    void carry(int firstCostate) {
        chart.carry(firstCostate);
    }

    /** Renews position and velocity, and returns six rows that hold them to whatever is added to the rows. */
    int[] arrive(String name, Rv guess, Affine[] known) {
        renew(guess);
        double[] scales = scales(guess);
        int[] rows = new int[Flow.MASS];
        Arrays.setAll(rows, i -> program.row(name, known[i].minus(state[i]), scales[i]));
        carry(rows[0]);
        return rows;
    }

    int[] arrive(String name, Rv guess) {
        Affine[] nothing = new Affine[Flow.MASS];
        Arrays.fill(nothing, Affine.ZERO);
        return arrive(name, guess, nothing);
    }

    /** Lets time pass. A new variable keeps later times from depending on every earlier duration. */
    void setTime(String name, Affine later) {
        time = later.terms() > 1 ? condense(name, later) : later;
    }

    /** A new variable that equals a time. */
    Affine condense(String name, Affine when) {
        Affine variable = program.variable(program.guess(when), timeScale);
        program.row(name, when.minus(variable), timeScale);
        return variable;
    }

    /** Changes the origin of the coordinates, if it differs. */
    void recentre(int step, Body next, Affine now) {
        recentre(step, next, now, epoch + program.guess(now));
    }

    /** The same where the mission's dates have moved the time from the guess's, at which the guessed state holds. */
    void recentre(int step, Body next, Affine now, double guessedAt) {
        if (next.equals(centre)) {
            return;
        }
        Rv guess = problem.bodies().about(next, guess(), guessedAt).rv();
        Track track = problem.bodies().track(centre, next);
        centre = next;
        int[] rows = arrive(problem.name(step) + ": change of centre", guess, state.clone());
        program.add(new Formula(new Affine[] {now}, rows, in -> motion(track, in[0])));
    }

    /** A time, the position and the velocity, as the inputs of a formula. */
    Affine[] inputs(Affine when) {
        return new Affine[] {when, state[0], state[1], state[2], state[3], state[4], state[5]};
    }

    /** From the arguments of {@link #inputs} to position and velocity relative to a body. */
    UnaryOperator<DerivativeStructure[]> relativeTo(Body body) {
        if (body.equals(centre)) {
            return in -> Arrays.copyOfRange(in, 1, 7);
        }
        Track track = problem.bodies().track(centre, body);
        return in -> {
            DerivativeStructure[] relative = motion(track, in[0]);
            Arrays.setAll(relative, i -> relative[i].add(in[i + 1]));
            return relative;
        };
    }

    /** A track's position and velocity as functions of the program's time. */
    DerivativeStructure[] motion(Track track, DerivativeStructure when) {
        double[] out = new double[12];
        double absolute = epoch + when.getValue();
        track.evaluate(absolute, Track.MAX_ORDER, out);
        // The offset also holds the digits that were lost in the sum.
        DerivativeStructure offset = when.subtract(absolute - epoch);
        DerivativeStructure square = offset.square();
        DerivativeStructure[] motion = new DerivativeStructure[6];
        Arrays.setAll(
                motion,
                i -> offset.linearCombination(out[i + 3], offset, out[i + 6] / 2, square)
                        .add(out[i]));
        return motion;
    }

    static FieldVector3D<DerivativeStructure> vector(DerivativeStructure[] all, int from) {
        return new FieldVector3D<>(all[from], all[from + 1], all[from + 2]);
    }

    static DerivativeStructure[] outputs(DerivativeStructure... values) {
        return values;
    }
}
