package org.stickney.optimizer.search;

import java.util.List;
import org.stickney.api.mission.Bounds;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.Schedule;

/** When and where the steps of a leg are along a transfer. */
record StepStates(Course course, Leg leg, Ends ends, Transfer transfer, boolean openEnded) {
    /** The arc that a step is on: -1 before the impulse of the departure, and their count after that of the arrival. */
    private int arcAt(int step) {
        List<Transfer.Arc> arcs = transfer.arcs();
        if (!openEnded
                && !leg.from().nested()
                && !leg.from().manoeuvres().isEmpty()
                && step < leg.from().manoeuvres().get(0)) {
            return -1;
        }
        if (!openEnded
                && !leg.to().nested()
                && !leg.to().manoeuvres().isEmpty()
                && step > leg.to().manoeuvres().get(0)) {
            return arcs.size();
        }
        int found = 0;
        for (int i = 1; i < arcs.size(); i++) {
            found = arcs.get(i).step() != Transfer.Arc.DEFECT && arcs.get(i).step() < step ? i : found;
        }
        return found;
    }

    /** When a step is. If that does not follow from the manoeuvres around it, it is a share of the way between them. */
    double timeAt(int step, double share) {
        List<Transfer.Arc> arcs = transfer.arcs();
        int i = arcAt(step);
        if (i < 0 || i == arcs.size()) {
            return i < 0 ? ends.departure() : transfer.end();
        }
        boolean last = i == arcs.size() - 1;
        double start = arcs.get(i).start();
        double end = last ? transfer.end() : arcs.get(i + 1).start();
        Schedule schedule = course.clock.schedule();
        Bounds since = schedule.between(
                Math.min(step, i == 0 ? course.clock.opening : arcs.get(i).step()), step);
        Bounds until = schedule.between(
                step,
                Math.max(step, last ? course.clock.closing : arcs.get(i + 1).step()));
        return since.isFixed()
                ? start + since.min()
                : until.isFixed() ? end - until.min() : start + share * (end - start);
    }

    Rv stateAt(int step, double time) {
        int i = arcAt(step);
        if (i < 0 || i == transfer.arcs().size()) {
            return Rv.of(i < 0 ? ends.from() : ends.to());
        }
        Transfer.Arc arc = transfer.arcs().get(i);
        return transfer.thrust()
                .map(thrust -> Rv.of(thrust.path().apply(time)))
                .orElseGet(() -> leg.field().coast(Rv.of(arc.state()), time - arc.start()));
    }
}
