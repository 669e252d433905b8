package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/**
 * The arcs that follow each other in one step about one centre.
 *
 * @param mu of the centre
 */
public record Passage(int step, Body centre, double mu, List<Arc> arcs) {

    /** In time order. The toolkit is the mission's. */
    public static List<Passage> of(Solution solution, Toolkit toolkit) {
        List<Passage> passages = new ArrayList<>();
        List<Arc> arcs = solution.arcs();
        for (int first = 0, next = 1; first < arcs.size(); next++) {
            Arc arc = arcs.get(first);
            if (next == arcs.size()
                    || arcs.get(next).step() != arc.step()
                    || !arcs.get(next).centre().equals(arc.centre())) {
                double mu = solution.mission()
                        .constants(arc.centre(), toolkit.ephemeris())
                        .mu();
                passages.add(new Passage(arc.step(), arc.centre(), mu, arcs.subList(first, next)));
                first = next;
            }
        }
        return passages;
    }

    /** The mean anomaly that is swept, in turns. An open orbit counts for none. */
    public double revolutions() {
        return arcs.stream().mapToDouble(this::revolutions).sum();
    }

    double revolutions(Arc arc) {
        return duration(arc) * (meanMotion(arc.start()) + meanMotion(arc.end())) / (4 * Math.PI);
    }

    /** In TDB seconds. */
    public static double duration(Arc arc) {
        return Dates.tdbSeconds(arc.end().date()) - Dates.tdbSeconds(arc.start().date());
    }

    private double meanMotion(Point point) {
        double inverseAxis = 2 / point.position().getNorm() - point.velocity().getNormSq() / mu;
        return inverseAxis > 0 && Double.isFinite(inverseAxis) ? Math.sqrt(mu * inverseAxis) * inverseAxis : 0;
    }
}
