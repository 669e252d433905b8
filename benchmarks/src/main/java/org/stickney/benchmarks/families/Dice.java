package org.stickney.benchmarks.families;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import org.orekit.utils.Constants;

/** The seeded random choices of one mission. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed).split();
    }

    double uniform(double min, double max) {
        return min + (max - min) * random.nextDouble();
    }

    double logUniform(double min, double max) {
        return min * Math.pow(max / min, random.nextDouble());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A multiple of {@code step}, as an analyst would write it. */
    double stepped(double min, double max, double step) {
        return step * Math.rint(uniform(min, max) / step);
    }

    /** Log-uniform, to three significant digits. */
    double figure(double min, double max) {
        return BigDecimal.valueOf(logUniform(min, max))
                .round(new MathContext(3))
                .doubleValue();
    }

    /** Whole degrees, in radians. */
    double degrees(double min, double max) {
        return Math.toRadians(stepped(min, max, 1));
    }

    /** A midnight from 2020 to 2045, in TDB seconds. */
    double date() {
        return Schedule.midnightBefore(uniform(20, 45) * Constants.JULIAN_YEAR);
    }

    long seed() {
        return random.nextLong();
    }
}
