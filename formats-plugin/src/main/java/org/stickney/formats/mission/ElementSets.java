package org.stickney.formats.mission;

import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.mission.ElementSet;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;

/** The {@code tle} of an entry under {@code bodies}, as it stands in a document once its text is read. */
final class ElementSets {

    private ElementSets() {}

    /** Empty if there are mistakes, which are recorded. */
    static Optional<ElementSet> read(Value value) {
        if (value.node() instanceof Node.Scalar) {
            return StateFiles.unread(value);
        }
        int before = value.mistakes().count();
        Fields fields = new Fields(
                value,
                List.of(
                        "epoch",
                        "mean-motion",
                        "eccentricity",
                        "inclination",
                        "node",
                        "argument-of-periapsis",
                        "mean-anomaly",
                        "b-star"));
        Optional<AbsoluteDate> epoch = fields.required("epoch", date -> Dates.parse(date.text()));
        ElementSet set = new ElementSet(
                epoch.orElse(AbsoluteDate.ARBITRARY_EPOCH),
                number(fields, "mean-motion", Dimension.NONE),
                number(fields, "eccentricity", Dimension.NONE),
                number(fields, "inclination", Dimension.ANGLE),
                number(fields, "node", Dimension.ANGLE),
                number(fields, "argument-of-periapsis", Dimension.ANGLE),
                number(fields, "mean-anomaly", Dimension.ANGLE),
                number(fields, "b-star", Dimension.NONE));
        return value.mistakes().count() > before ? Optional.empty() : Optional.of(set);
    }

    private static double number(Fields fields, String key, Dimension dimension) {
        return fields.required(key, Terms.quantity(dimension)).orElse(0.0);
    }

    static Node write(ElementSet set) {
        return new MappingBuilder()
                .put("epoch", CanonicalMission.date(set.epoch()))
                .put("mean-motion", CanonicalMission.quantity(set.revolutionsPerDay(), Dimension.NONE))
                .put("eccentricity", CanonicalMission.quantity(set.eccentricity(), Dimension.NONE))
                .put("inclination", CanonicalMission.quantity(set.inclination(), Dimension.ANGLE))
                .put("node", CanonicalMission.quantity(set.node(), Dimension.ANGLE))
                .put("argument-of-periapsis", CanonicalMission.quantity(set.argumentOfPeriapsis(), Dimension.ANGLE))
                .put("mean-anomaly", CanonicalMission.quantity(set.meanAnomaly(), Dimension.ANGLE))
                .put("b-star", CanonicalMission.quantity(set.dragTerm(), Dimension.NONE))
                .build();
    }
}
