package org.stickney.api.scan;

import java.util.OptionalDouble;
import org.stickney.api.InputException;

/**
 * How one scan is run.
 *
 * @param step of the grid; chosen from the mission if empty
 * @param revolutions the most whole turns on one leg
 * @param minima how many to list at most
 */
public record ScanOptions(OptionalDouble step, int revolutions, int minima, Loss loss, int threads) {
    private static final int MAX_REVOLUTIONS = 20;
    private static final int MAX_MINIMA = 2000;

    public ScanOptions {
        if (!(step.orElse(1) > 0 && Double.isFinite(step.orElse(1)))) {
            throw new InputException("the grid's step must be greater than zero");
        }
        if (revolutions < 0 || revolutions > MAX_REVOLUTIONS) {
            throw new InputException("the number of revolutions must be from 0 to " + MAX_REVOLUTIONS);
        }
        if (minima < 1 || minima > MAX_MINIMA) {
            throw new InputException("the number of minima must be from 1 to " + MAX_MINIMA);
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
    }

    /** Up to two revolutions, 200 minima, a loss of 5%, and every core. */
    public static ScanOptions defaults() {
        return new ScanOptions(
                OptionalDouble.empty(),
                2,
                200,
                new Loss(0.05, 0),
                Runtime.getRuntime().availableProcessors());
    }
}
