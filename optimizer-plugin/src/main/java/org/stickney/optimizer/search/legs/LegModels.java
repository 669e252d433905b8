package org.stickney.optimizer.search.legs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stickney.api.search.LegModel;

/** The models that every solve has. */
public final class LegModels {
    private static final List<LegModel> OWN = List.of(
            new LambertModel(),
            new DeepSpaceModel(),
            new ResonantModel(),
            new ApsidalModel(),
            new BallisticModel(),
            new ShapeModel(),
            new EscapeModel());

    private LegModels() {}

    /** With some others, of which any that has the id of an earlier one is left out. */
    public static List<LegModel> with(List<LegModel> others) {
        Set<String> ids = new HashSet<>();
        return Stream.concat(others.stream(), OWN.stream())
                .filter(model -> ids.add(model.id()))
                .toList();
    }
}
