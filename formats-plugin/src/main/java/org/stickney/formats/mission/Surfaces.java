package org.stickney.formats.mission;

import java.util.List;
import org.stickney.api.mission.Drag;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.SolarPressure;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** Reads and writes a mission's {@code drag} and {@code solar-pressure}. */
final class Surfaces {

    private Surfaces() {}

    static Drag drag(Value value) {
        Fields fields = new Fields(value, List.of("area", "coefficient", "solar-flux", "ap"));
        return new Drag(
                area(fields),
                coefficient(fields),
                fields.optional("solar-flux", Terms.quantity(Dimension.NONE)).orElse(Drag.USUAL_SOLAR_FLUX),
                fields.optional("ap", Terms.quantity(Dimension.NONE)).orElse(Drag.USUAL_AP));
    }

    static SolarPressure solarPressure(Value value) {
        Fields fields = new Fields(value, List.of("area", "coefficient"));
        return new SolarPressure(area(fields), coefficient(fields));
    }

    private static double area(Fields fields) {
        return fields.required("area", Terms.quantity(Dimension.AREA)).orElse(0.0);
    }

    private static double coefficient(Fields fields) {
        return fields.required("coefficient", Terms.quantity(Dimension.NONE)).orElse(0.0);
    }

    static Node write(Drag drag) {
        return surface(drag.area(), drag.coefficient())
                .put("solar-flux", CanonicalMission.quantity(drag.solarFlux(), Dimension.NONE))
                .put("ap", CanonicalMission.quantity(drag.ap(), Dimension.NONE))
                .build();
    }

    static Node write(SolarPressure pressure) {
        return surface(pressure.area(), pressure.coefficient()).build();
    }

    private static MappingBuilder surface(double area, double coefficient) {
        return new MappingBuilder()
                .put("area", CanonicalMission.quantity(area, Dimension.AREA))
                .put("coefficient", CanonicalMission.quantity(coefficient, Dimension.NONE));
    }
}
