package org.stickney.host.plot;

import java.util.List;
import java.util.Optional;

/**
 * One burn or coast, without a break.
 *
 * @param step the index in the timeline
 * @param engine empty on a coast
 * @param moments in time order, both ends included; where the centre changes there is one about each
 */
record Stretch(int step, Optional<String> engine, List<Moment> moments) {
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
