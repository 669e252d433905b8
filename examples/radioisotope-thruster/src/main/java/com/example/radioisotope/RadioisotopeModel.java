package com.example.radioisotope;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.api.time.Dates;

/** An electric engine on a radioisotope generator. */
@Component(property = Provider.ID + "=radioisotope")
@ServiceProvider(value = ThrusterModel.class, resolution = Resolution.OPTIONAL)
public final class RadioisotopeModel implements ThrusterModel {
    private static final List<String> KEYS = List.of("thrust", "fuelled", "half-life", "isp");

    @Override
    public String id() {
        return "radioisotope";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        for (String key : engine.parameters().keySet()) {
            if (!KEYS.contains(key)) {
                throw mistake(name, key, "unknown key; the keys are " + String.join(", ", KEYS));
            }
        }
        return new DecayingThruster(
                positive(name, engine, "thrust", Dimension.FORCE, "0.5 N"),
                tdbSeconds(name, engine, "fuelled"),
                positive(name, engine, "half-life", Dimension.TIME, "32032 d"),
                positive(name, engine, "isp", Dimension.TIME, "2000 s") * Constants.G0_STANDARD_GRAVITY);
    }

    private static double positive(String name, Engine engine, String key, Dimension dimension, String example) {
        if (engine.parameters().get(key) instanceof Parameter.Quantity quantity
                && quantity.dimension() == dimension
                && quantity.value() > 0) {
            return quantity.value();
        }
        throw mistake(name, key, "needs a positive quantity, such as " + example);
    }

    private static double tdbSeconds(String name, Engine engine, String key) {
        if (!(engine.parameters().get(key) instanceof Parameter.Text date)) {
            throw mistake(name, key, "needs a date, such as 2029-01-01");
        }
        try {
            return Dates.tdbSeconds(Dates.parse(date.text()));
        } catch (InputException e) {
            throw mistake(name, key, e.getMessage());
        }
    }

    private static MissionException mistake(String name, String key, String reason) {
        return new MissionException("engines." + name + "." + key, reason);
    }
}
