package org.stickney.reports.plot;

import java.util.List;
import java.util.Optional;

/**
 * One burn or coast, without a break.
 *
 * @param step the index in the timeline
 * @param engine empty on a coast
 * @param moments in time order, both ends included; where the centre changes there is one about each
 * @param revolution the first of the excerpt of a long spiral that it lies in, from 0; else -1
 * @param resumes whether revolutions are left out just before it
 */
record Stretch(int step, Optional<String> engine, List<Moment> moments, int revolution, boolean resumes) {
    Moment first() {
        return moments.get(0);
    }

    Moment last() {
        return moments.get(moments.size() - 1);
    }

    double duration() {
        return last().time() - first().time();
    }

    /** In legends, where it also fixes the colour. */
    String name() {
        return engine.map(Stretch::burnName).orElse("coast");
    }

    static String burnName(String engine) {
        return "burn " + engine;
    }
}
