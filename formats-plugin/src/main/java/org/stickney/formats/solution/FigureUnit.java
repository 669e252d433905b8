package org.stickney.formats.solution;

import org.stickney.api.mission.Objective;
import org.stickney.formats.quantity.Unit;

/** The unit in which a solution file gives the figure that its mission optimises. */
record FigureUnit(Unit unit, String symbol) {

    static FigureUnit of(Objective objective) {
        return switch (objective) {
            case MAX_MASS -> new FigureUnit(Unit.KG, "kg");
            case MIN_DELTA_V -> new FigureUnit(Unit.KM_S, "km/s");
            case MIN_TIME -> new FigureUnit(Unit.DAY, "d");
        };
    }
}
