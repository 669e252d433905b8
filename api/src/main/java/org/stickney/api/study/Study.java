package org.stickney.api.study;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.stickney.api.InputException;

/**
 * A mission, and the values over which it is to be solved. There is a case for each combination of the axes' values.
 *
 * @param fixed changes to the mission that all cases share, each with one value; they are made before the axes'
 * @param chain the most cases that are continued from one cold start
 */
public record Study(String name, Path mission, List<Factor> fixed, List<Factor> axes, int chain) {
    public static final int MAX_CASES = 100_000;
    public static final int MAX_AXES = 8;
    public static final int MAX_CHAIN = 100;

    public Study {
        fixed = List.copyOf(fixed);
        axes = List.copyOf(axes);
        if (axes.isEmpty() || axes.size() > MAX_AXES) {
            throw new InputException("a study varies from 1 to " + MAX_AXES + " values, and this one " + axes.size());
        }
        BigInteger cases = axes.stream()
                .map(axis -> BigInteger.valueOf(axis.values().size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        if (cases.compareTo(BigInteger.valueOf(MAX_CASES)) > 0) {
            throw new InputException("the study has " + cases + " cases, more than the limit of " + MAX_CASES);
        }
        if (chain < 1 || chain > MAX_CHAIN) {
            throw new InputException("a chain has from 1 to " + MAX_CHAIN + " cases");
        }
    }
}
