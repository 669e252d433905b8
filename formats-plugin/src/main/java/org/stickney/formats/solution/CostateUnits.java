package org.stickney.formats.solution;

import org.stickney.api.mission.Objective;
import org.stickney.formats.quantity.Unit;

/**
 * The units of the costates in a solution file. A costate is payoff per unit of state, and the file has the state in
 * km, s and kg and the payoff in kg, km/s or s.
 */
public record CostateUnits(Unit position, Unit velocity, Unit mass) {

    public static CostateUnits of(Objective objective) {
        Unit payoff = switch (objective) {
            case MAX_MASS -> Unit.KG;
            case MIN_DELTA_V -> Unit.KM_S;
            case MIN_TIME -> Unit.SECOND;
        };
        return new CostateUnits(payoff.per(Unit.KM), payoff.per(Unit.KM_S), payoff.per(Unit.KG));
    }
}
