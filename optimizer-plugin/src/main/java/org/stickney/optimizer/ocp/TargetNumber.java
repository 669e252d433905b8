package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.stickney.api.InputException;
import org.stickney.api.condition.Constraints;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Place;
import org.stickney.api.solution.Sensitivity;

/**
 * A number of a target whose sensitivity can be asked for.
 *
 * @param key its path within the step
 * @param nudge a change that is small beside it, in SI units
 * @param changed gives the target's place with the number changed by an amount
 */
public record TargetNumber(String key, Sensitivity.Per per, double nudge, DoubleFunction<Place> changed) {
    static List<TargetNumber> of(Place place) {
        List<TargetNumber> numbers = new ArrayList<>();
        if (place instanceof Place.Periapsis at) {
            sides(new Bounds(at.minAltitude(), at.maxAltitude()))
                    .forEach((side, moved) -> numbers.add(new TargetNumber(
                            Double.isFinite(at.maxAltitude()) ? "altitude" + side : "min-altitude",
                            Sensitivity.Per.KILOMETRE,
                            1,
                            change -> new Place.Periapsis(
                                    at.body(),
                                    moved.apply(change).min(),
                                    moved.apply(change).max()))));
        } else if (place instanceof Place.Custom custom) {
            custom.parameters().forEach((key, parameter) -> {
                if (parameter instanceof Parameter.Quantity given) {
                    per(given.dimension())
                            .ifPresent(per -> numbers.add(new TargetNumber(
                                    "condition." + key,
                                    per,
                                    Math.max(1e-5 * per.size(), 1e-8 * Math.abs(given.value())),
                                    change -> custom.with(key, given.value() + change, given.dimension()))));
                }
            });
        } else if (place instanceof Place.OnOrbit orbit) {
            orbit.elements().forEach((element, bounds) -> {
                Sensitivity.Per per = per(element.dimension()).orElseThrow();
                String key = "orbit." + element.name().toLowerCase(Locale.ROOT).replace('_', '-');
                sides(bounds)
                        .forEach((side, moved) -> numbers.add(new TargetNumber(
                                key + side,
                                per,
                                element == OrbitElement.PERIOD ? 0.01 : 1e-5 * per.size(),
                                change -> orbit.with(element, moved.apply(change)))));
            });
        }
        return numbers;
    }

    /** The ends that are given, by what they add to a path. */
    private static Map<String, DoubleFunction<Bounds>> sides(Bounds bounds) {
        Map<String, DoubleFunction<Bounds>> sides = new TreeMap<>();
        if (bounds.isFixed()) {
            sides.put("", change -> Bounds.exactly(bounds.min() + change));
            return sides;
        }
        if (bounds.hasMin()) {
            sides.put(".min", change -> new Bounds(bounds.min() + change, bounds.max()));
        }
        if (bounds.hasMax()) {
            sides.put(".max", change -> new Bounds(bounds.min(), bounds.max() + change));
        }
        return sides;
    }

    /** The target's rows with the number nudged; empty if no state could then meet them. */
    public Optional<Constraints> nudged(Problem problem) {
        try {
            Place place = changed.apply(nudge);
            return problem.toolkit().conditions().stream()
                    .filter(condition -> !(place instanceof Place.Custom custom)
                            || condition.id().equals(custom.condition()))
                    .flatMap(condition ->
                            condition
                                    .bind(
                                            place,
                                            problem.mission(),
                                            problem.toolkit().ephemeris())
                                    .stream())
                    .findFirst();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Optional<Sensitivity.Per> per(Parameter.Dimension dimension) {
        return Optional.ofNullable(
                switch (dimension) {
                    case NONE -> Sensitivity.Per.ONE;
                    case LENGTH -> Sensitivity.Per.KILOMETRE;
                    case TIME -> Sensitivity.Per.SECOND;
                    case MASS -> Sensitivity.Per.KILOGRAM;
                    case ANGLE -> Sensitivity.Per.DEGREE;
                    case SPEED -> Sensitivity.Per.METRE_PER_SECOND;
                    case SPECIFIC_ENERGY -> Sensitivity.Per.C3;
                    default -> null;
                });
    }
}
