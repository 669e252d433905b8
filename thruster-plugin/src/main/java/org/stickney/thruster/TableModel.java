package org.stickney.thruster;

import java.util.List;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** Thrust and specific impulse tabulated against the power that a solar array leaves for the engine. */
@Component(property = Provider.ID + "=table")
public final class TableModel implements ThrusterModel {
    private static final String ARRAY_POWER = "array-power";
    private static final String EXPONENT = "exponent";
    private static final String AGEING = "ageing-per-year";
    private static final String AGEING_FROM = "ageing-from";
    private static final String BUS_POWER = "bus-power";
    private static final String DUTY_CYCLE = "duty-cycle";

    @Override
    public String id() {
        return "table";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        EngineParameters parameters = new EngineParameters(
                name,
                engine,
                List.of(
                        ThrottleTable.KEY,
                        ThrottleTable.THRUSTER,
                        ThrottleTable.COUNT,
                        ARRAY_POWER,
                        EXPONENT,
                        AGEING,
                        AGEING_FROM,
                        BUS_POWER,
                        DUTY_CYCLE));
        ThrottleTable table = ThrottleTable.read(parameters);
        double dutyCycle = parameters.has(DUTY_CYCLE) ? parameters.number(DUTY_CYCLE) : 1;
        if (dutyCycle > 1) {
            throw parameters.mistake(DUTY_CYCLE, "must be at most 1, or 100 %");
        }
        return new TableThruster(table, array(parameters), dutyCycle);
    }

    private static SolarArray array(EngineParameters parameters) {
        double ageing = parameters.isNil(AGEING, Dimension.NONE) ? 0 : parameters.number(AGEING);
        if (ageing >= 1) {
            throw parameters.mistake(AGEING, "must be a fraction below 1, such as 0.02 or 2 %");
        }
        return new SolarArray(
                parameters.power(ARRAY_POWER),
                parameters.has(EXPONENT) ? parameters.number(EXPONENT) : 2,
                Math.log1p(-ageing) / Constants.JULIAN_YEAR,
                ageing > 0 || parameters.has(AGEING_FROM) ? parameters.date(AGEING_FROM) : 0,
                parameters.isNil(BUS_POWER, Dimension.POWER) ? 0 : parameters.power(BUS_POWER));
    }
}
