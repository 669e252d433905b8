package org.stickney.sweeps;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stickney.api.study.Factor;

/** The cases of a study, numbered from 0 with the last axis turning fastest, and which of them are neighbours. */
final class Grid {
    private final List<Factor> axes;
    private final int[] strides;
    private final int size;

    Grid(List<Factor> axes) {
        this.axes = axes;
        strides = new int[axes.size()];
        int product = 1;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            strides[axis] = product;
            product *= length(axis);
        }
        size = product;
    }

    List<Factor> axes() {
        return axes;
    }

    int size() {
        return size;
    }

    int length(int axis) {
        return axes.get(axis).values().size();
    }

    int place(int index, int axis) {
        return index / strides[axis] % length(axis);
    }

    String value(int index, int axis) {
        return axes.get(axis).values().get(place(index, axis));
    }

    boolean isNumeric(int axis) {
        return !axes.get(axis).numbers().isEmpty();
    }

    double number(int index, int axis) {
        return axes.get(axis).numbers().get(place(index, axis));
    }

    /** The case so many steps along an axis, or -1 beyond its end. */
    int shifted(int index, int axis, int steps) {
        int place = place(index, axis) + steps;
        return place < 0 || place >= length(axis) ? -1 : index + steps * strides[axis];
    }

    IntStream neighbours(int index) {
        return IntStream.range(0, axes.size())
                .flatMap(axis -> IntStream.of(shifted(index, axis, -1), shifted(index, axis, 1)))
                .filter(other -> other >= 0);
    }

    /** The axes by their fitness for continuation: numbers before words, and then the longer first. */
    List<Integer> finestFirst() {
        return IntStream.range(0, axes.size())
                .boxed()
                .sorted(Comparator.comparing((Integer axis) -> !isNumeric(axis) || length(axis) == 1)
                        .thenComparing(axis -> -length(axis)))
                .toList();
    }

    /**
     * Cuts a walk through all cases into nearly equal chains. The walk runs to and fro along the finest axis, so each
     * case is a neighbour of the one before. Lines that fill half a chain are not joined, so that a chain seldom turns.
     */
    Stream<int[]> chains(int longest) {
        List<Integer> order = finestFirst();
        int line = length(order.get(0));
        int stretch = 2 * line > longest ? line : size;
        int cuts = (stretch + longest - 1) / longest;
        return IntStream.range(0, size / stretch * cuts).mapToObj(chain -> {
            int start = chain / cuts * stretch;
            long cut = chain % cuts;
            return IntStream.range(start + (int) (cut * stretch / cuts), start + (int) ((cut + 1) * stretch / cuts))
                    .map(step -> walk(order, step))
                    .toArray();
        });
    }

    private int walk(List<Integer> order, int step) {
        int index = 0;
        int rest = step;
        for (int axis : order) {
            int place = rest % length(axis);
            rest /= length(axis);
            index += strides[axis] * (rest % 2 == 0 ? place : length(axis) - 1 - place);
        }
        return index;
    }
}
