package org.stickney.jobs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.dynamics.Acceleration;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.search.Ends;
import org.stickney.api.search.Transfer;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.thruster.Expansion;

/** Looks at the numbers in what providers take and return. */
final class Numbers {
    private Numbers() {}

    static boolean any(@Nullable Object value, DoublePredicate test) {
        if (value instanceof double[] numbers) {
            for (double number : numbers) {
                if (test.test(number)) {
                    return true;
                }
            }
            return false;
        } else if (value instanceof Object[] parts) {
            for (Object part : parts) {
                if (any(part, test)) {
                    return true;
                }
            }
            return false;
        } else if (value instanceof Double number) {
            return test.test(number);
        } else if (value instanceof Expansion expansion) {
            return test.test(expansion.value() + expansion.first(0) + expansion.second(0, 0));
        } else if (value instanceof Acceleration acceleration) {
            return any(acceleration.value(), test) || any(acceleration.gradient(), test);
        } else if (value instanceof OptionalDouble maybe) {
            return maybe.isPresent() && test.test(maybe.getAsDouble());
        } else if (value instanceof Optional<?> maybe) {
            return any(maybe.orElse(null), test);
        } else if (value instanceof List<?> parts) {
            return any(parts.toArray(), test);
        } else if (value instanceof Vector3D vector) {
            return any(vector.toArray(), test);
        } else if (value instanceof PVCoordinates state) {
            return any(state.getPosition(), test) || any(state.getVelocity(), test);
        } else if (value instanceof Record record && record.getClass().getName().startsWith("org.stickney.api.")) {
            return isFigures(record) && any(components(record), test);
        }
        return false;
    }

    /** Other records, such as a mission, hold infinite bounds by right. */
    private static boolean isFigures(Record record) {
        return record instanceof LambertArc
                || record instanceof Ends
                || record instanceof Transfer
                || record instanceof Transfer.Arc
                || record instanceof Transfer.Thrust
                || record instanceof BodyConstants
                || record instanceof ShootingSolver.Result
                || record.getClass().getPackageName().equals(Solution.class.getPackageName());
    }

    private static Object[] components(Record record) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .map(component -> {
                    try {
                        return component.getAccessor().invoke(record);
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException(e);
                    }
                })
                .toArray();
    }
}
