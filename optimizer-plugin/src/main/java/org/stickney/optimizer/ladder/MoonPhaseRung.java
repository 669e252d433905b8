package org.stickney.optimizer.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * Ties each fast moon to its real motion. Below this rung the moon may be anywhere on its orbit; here the nearest
 * real passages through the chosen place, one before and one after, are both tried.
 */
record MoonPhaseRung(Direct direct, Workers workers) implements UpperRung {
    @Override
    public String name() {
        return "moon phase";
    }

    @Override
    public Log.Height height() {
        return Log.Height.PHASED;
    }

    @Override
    public boolean applies(Trajectory below) {
        return firstLoose(below).isPresent();
    }

    static Optional<Piece.Node> firstLoose(Trajectory trajectory) {
        return trajectory.all(Piece.Node.class).stream()
                .filter(node -> node.clock().filter(clock -> !clock.tied()).isPresent())
                .findFirst();
    }

    @Override
    public Attempt climb(Trajectory below) {
        Piece.Node node = firstLoose(below).orElseThrow();
        List<Supplier<Attempt>> tries = new ArrayList<>();
        for (double passage : allowed(direct.problem(), node)) {
            Trajectory tied = tie(below, node, passage);
            tries.add(() -> Attempt.of(tied, direct::refine));
        }
        Attempt best = Collections.min(workers.map(tries, Supplier::get), Attempt.BEST_FIRST);
        return best.succeeded() && applies(best.trajectory()) ? climb(best.trajectory()) : best;
    }

    static Trajectory tie(Trajectory trajectory, Piece.Node node, double passage) {
        return trajectory.flatMap(piece -> List.of(piece == node ? node.with(new Piece.Clock(passage, true)) : piece));
    }

    /** The passages that the dates allow, or else the nearer, towards which the meeting place must then move. */
    static double[] allowed(Problem problem, Piece.Node node) {
        double[] passages = passages(problem, node);
        Schedule schedule = problem.schedule();
        Bounds window = schedule.window(node.step() + 1, schedule.blank());
        double[] inside = Arrays.stream(passages)
                .filter(time -> window.clamp(time) == time)
                .toArray();
        boolean earlier = node.time() - passages[0] < passages[1] - node.time();
        return inside.length > 0 ? inside : new double[] {passages[earlier ? 0 : 1]};
    }

    /** The last time before a node's, and the first after, at which the moon is where the node has put it. */
    private static double[] passages(Problem problem, Piece.Node node) {
        Body moon = problem.graph().ridden(node.step());
        Body centre = node.after().centre();
        Vector3D place = problem.bodies()
                .state(moon, centre, node.clock().orElseThrow().time())
                .r();
        return passages(problem, moon, centre, place, node.time());
    }

    /** The last time before a given one, and the first after, at which a moon passes a place. */
    static double[] passages(Problem problem, Body moon, Body centre, Vector3D place, double time) {
        double[] passages = {time, time};
        for (int side = 0; side < 2; side++) {
            for (int i = 0; i < 6; i++) {
                Rv now = problem.bodies().state(moon, centre, passages[side]);
                Vector3D pole = now.momentum();
                double ahead = Math.atan2(
                        now.r().crossProduct(place).dotProduct(pole.normalize()),
                        now.r().dotProduct(place));
                double turn = i == 0 ? MathUtils.normalizeAngle(ahead, side == 0 ? -Math.PI : Math.PI) : ahead;
                passages[side] += turn * now.r().getNormSq() / pole.getNorm();
            }
        }
        return passages;
    }
}
