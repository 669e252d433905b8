package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.page.Block;
import org.stickney.api.time.Dates;

/** Two views of each visit to a planet or moon that is too small a part of the whole path to be seen there. */
record CloseUps(Flight flight) {
    /** A close-up reaches this many times as far as the lowest pass. */
    private static final double NEAR = 4;

    /** A pass of the flight's own centre gets a close-up if the path goes this many times as far. */
    private static final double CONTRAST = 12;

    private static final int MOST_VISITS = 12;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<List<Moment>> visits = visits();
        double farthest = 0;
        for (List<Moment> visit : visits) {
            for (Moment moment : visit) {
                farthest = Math.max(
                        farthest, flight.position(moment, flight.centre()).getNorm());
            }
        }
        for (List<Moment> visit : visits) {
            Moment lowest = lowest(visit);
            BodyConstants body = flight.constants(lowest.centre());
            double height = Math.max(lowest.position().getNorm(), body.radius());
            boolean seenInOverview = lowest.centre().equals(flight.centre()) && farthest < CONTRAST * height;
            if (body.primary().isPresent() && !seenInOverview && blocks.size() < 2 * MOST_VISITS) {
                blocks.addAll(views(visit, lowest, NEAR * height));
            }
        }
        return blocks;
    }

    private List<Block> views(List<Moment> visit, Moment lowest, double near) {
        Body body = lowest.centre();
        double from = visit.get(0).time();
        double to = visit.get(visit.size() - 1).time();
        double wide = body.equals(flight.centre()) ? near : Math.max(near, 1.1 * farthestApoapsis(visit));
        View inSpace = View.ofReferencePlane(flight, body, lowest.time(), wide);
        String title = inSpace.title() + ", "
                + Dates.utcText(Dates.ofTdbSeconds(lowest.time())).substring(0, 10);
        return List.of(
                new Scenery(flight, View.ofMotion(lowest, near), from, to, near).plane(title),
                new Scenery(flight, inSpace, from, to, wide).space(title));
    }

    /** The moments about one centre without a stay among them. */
    private List<List<Moment>> visits() {
        List<List<Moment>> visits = new ArrayList<>();
        Moment previous = null;
        for (Stretch stretch : flight.stretches()) {
            boolean afterStay = previous != null
                    && !stretch.resumes()
                    && stretch.first().time() > previous.time() + Sampler.INSTANT;
            for (Moment moment : stretch.moments()) {
                if (previous == null || afterStay || !moment.centre().equals(previous.centre())) {
                    visits.add(new ArrayList<>());
                }
                visits.get(visits.size() - 1).add(moment);
                previous = moment;
                afterStay = false;
            }
        }
        return visits;
    }

    private static Moment lowest(List<Moment> visit) {
        Moment lowest = visit.get(0);
        for (Moment moment : visit) {
            if (moment.position().getNormSq() < lowest.position().getNormSq()) {
                lowest = moment;
            }
        }
        return lowest;
    }

    /** The greatest distance at which the spacecraft turns back, as in a capture of several burns; or zero. */
    private static double farthestApoapsis(List<Moment> visit) {
        double farthest = 0;
        boolean rising = false;
        for (Moment moment : visit) {
            boolean falling = moment.position().dotProduct(moment.velocity()) < 0;
            if (rising && falling) {
                farthest = Math.max(farthest, moment.position().getNorm());
            }
            rising = !falling;
        }
        return farthest;
    }
}
