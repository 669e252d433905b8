package org.stickney.api.solution;

import java.util.OptionalDouble;

/**
 * How the objective's figure (the final mass in kg, the delta-v in m/s or the duration in s) changes when one number
 * of the mission grows and the trajectory is optimised again. It comes from the multipliers.
 *
 * @param path the number's place in the mission file
 * @param rate the first derivative, for a change of one {@code per}
 * @param curvature the second derivative, where the number was itself optimised and so the rate is zero
 */
public record Sensitivity(String path, Per per, double rate, OptionalDouble curvature) {
    /** The change of the number that a rate refers to. */
    public enum Per {
        DAY("d", 86_400),
        SECOND("s", 1),
        KILOGRAM("kg", 1),
        KILOMETRE("km", 1e3),
        C3("km2/s2", 1e6),
        DEGREE("deg", Math.PI / 180),
        /** Of the number itself. */
        PERCENT("%", 0.01),
        /** Of an eccentricity. */
        ONE("1", 1),
        METRE_PER_SECOND("m/s", 1);

        private final String symbol;
        private final double size;

        Per(String symbol, double size) {
            this.symbol = symbol;
            this.size = size;
        }

        public String symbol() {
            return symbol;
        }

        /** In SI. */
        public double size() {
            return size;
        }
    }
}
