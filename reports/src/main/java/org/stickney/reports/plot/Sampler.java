package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** Flies a solution again, in steps that are short where the path bends and in short burns. */
final class Sampler {
    /** The angle of a step about the centre, in radians, unless the path has too many turns for that. */
    private static final double FINEST_ANGLE = Math.toRadians(3);

    private static final int MOMENTS_OF_A_SPIRAL = 2000;
    private static final int STEPS_OF_A_FLIGHT = 120;
    private static final int STEPS_OF_A_BURN = 8;

    /** Bounds the work where a failed solve's arc falls into a centre. */
    private static final int MOST_MOMENTS = 100_000;

    /** Instants closer than this, in seconds, are one. */
    static final double INSTANT = 1e-3;

    private final Solution solution;
    private final Toolkit toolkit;
    private final Map<Body, SolutionPropagator> propagators = new HashMap<>();

    private Sampler(Solution solution, Toolkit toolkit) {
        this.solution = solution;
        this.toolkit = toolkit;
    }

    static List<Stretch> stretches(Solution solution, Toolkit toolkit, List<Passage> passages) {
        return new Sampler(solution, toolkit).stretches(passages);
    }

    private List<Stretch> stretches(List<Passage> passages) {
        List<Piece> pieces = new ArrayList<>();
        double angle = 0;
        double duration = 0;
        for (Passage passage : passages) {
            for (Excerpts.Part part : Excerpts.of(passage)) {
                Piece piece = piece(part);
                pieces.add(piece);
                angle += piece.duration()
                        * Math.min(piece.start().pace(), piece.end().pace());
            }
            duration += passage.arcs().stream().mapToDouble(Passage::duration).sum();
        }
        double turn = Math.min(Math.max(FINEST_ANGLE, angle / MOMENTS_OF_A_SPIRAL), 5 * FINEST_ANGLE);
        List<Stretch> stretches = new ArrayList<>();
        for (Piece piece : pieces) {
            Arc arc = piece.arc();
            if (stretches.isEmpty() || !continues(stretches.get(stretches.size() - 1), piece)) {
                stretches.add(new Stretch(
                        arc.step(),
                        arc.engine(),
                        new ArrayList<>(),
                        piece.part().revolution(),
                        piece.part().resumes()));
            }
            double longest = duration / STEPS_OF_A_FLIGHT;
            if (arc.engine().isPresent()
                    && piece.duration() < longest
                    && piece.part().revolution() < 0) {
                longest = piece.duration() / STEPS_OF_A_BURN;
            }
            double shortest = Math.max(INSTANT, piece.duration() * pieces.size() / MOST_MOMENTS);
            sample(
                    piece,
                    turn,
                    shortest,
                    longest,
                    stretches.get(stretches.size() - 1).moments());
        }
        return stretches;
    }

    private Piece piece(Excerpts.Part part) {
        Arc arc = part.arc();
        double duration = Passage.duration(arc);
        return new Piece(
                part,
                part.from() == 0 ? Moment.of(arc.centre(), arc.start()) : flown(arc, part.from() * duration),
                part.to() == 1 ? Moment.of(arc.centre(), arc.end()) : flown(arc, part.to() * duration));
    }

    private static boolean continues(Stretch stretch, Piece piece) {
        return !piece.part().resumes()
                && stretch.revolution() == piece.part().revolution()
                && stretch.step() == piece.arc().step()
                && stretch.engine().equals(piece.arc().engine());
    }

    /** The ends are the solution's own, so a jump between arcs shows as it is. */
    private void sample(Piece piece, double turn, double shortest, double longest, List<Moment> moments) {
        boolean powered = piece.arc().engine().isPresent();
        Moment moment = powered ? flown(piece, 0) : piece.start();
        moments.add(moment);
        double offset = 0;
        while (true) {
            double step = Math.max(shortest, Math.min(longest, turn / moment.pace()));
            offset += step;
            if (!(offset + step / 4 < piece.duration())) {
                break;
            }
            moment = flown(piece, offset);
            moments.add(moment);
        }
        moments.add(
                powered ? piece.end().withThrust(flown(piece, piece.duration()).thrust()) : piece.end());
    }

    private Moment flown(Piece piece, double offset) {
        return flown(piece.arc(), piece.part().from() * Passage.duration(piece.arc()) + offset);
    }

    private Moment flown(Arc arc, double offset) {
        SolutionPropagator propagator = propagators.get(arc.centre());
        if (propagator == null) {
            propagator = new SolutionPropagator(solution, toolkit, BodyFrame.icrf(arc.centre(), toolkit.ephemeris()));
            propagators.put(arc.centre(), propagator);
        }
        AbsoluteDate date = arc.start().date().shiftedBy(offset);
        SpacecraftState state = propagator.stateOn(arc, date);
        double[] costate = state.getAdditionalState(SolutionPropagator.COSTATE);
        return new Moment(
                Dates.tdbSeconds(arc.start().date()) + offset,
                arc.centre(),
                state.getPosition(),
                state.getVelocity(),
                state.getMass(),
                new Vector3D(costate[3], costate[4], costate[5]),
                costate[6],
                new Vector3D(state.getAdditionalState(SolutionPropagator.THRUST)));
    }

    private record Piece(Excerpts.Part part, Moment start, Moment end) {
        Arc arc() {
            return part.arc();
        }

        double duration() {
            return end.time() - start.time();
        }
    }
}
