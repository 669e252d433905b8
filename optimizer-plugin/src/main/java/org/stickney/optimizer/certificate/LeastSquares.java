package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes affine rows as small as possible, with some unknowns kept from being negative. Unknowns that share no row are solved
 * apart, so the thousands of a long spiral's shadows take linear time.
 */
final class LeastSquares {
    private final List<Block> blocks = new ArrayList<>();
    private final double[] weights;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(int[] unknowns, DenseLeastSquares system) {}

    LeastSquares(List<Affine> rows, int unknowns) {
        weights = new double[unknowns];
        int[] parents = IntStream.range(0, unknowns).toArray();
        for (Affine row : rows) {
            row.unknowns().forEach(j -> parents[root(parents, j)] = root(parents, row));
        }
        Map<Integer, List<Affine>> byRoot = new HashMap<>();
        rows.stream()
                .filter(row -> !row.isKnown())
                .forEach(row -> byRoot.computeIfAbsent(root(parents, row), key -> new ArrayList<>())
                        .add(row));
        IntStream.range(0, unknowns)
                .boxed()
                .collect(Collectors.groupingBy(j -> root(parents, j)))
                .forEach((root, members) -> {
                    int[] own = members.stream().mapToInt(j -> j).toArray();
                    DenseLeastSquares system = new DenseLeastSquares(byRoot.getOrDefault(root, List.of()), own);
                    IntStream.range(0, own.length).forEach(k -> weights[own[k]] = system.weight(k));
                    blocks.add(new Block(own, system));
                });
    }

    private static int root(int[] parents, Affine row) {
        return root(parents, row.unknowns().findFirst().orElseThrow());
    }

    private static int root(int[] parents, int unknown) {
        int root = unknown;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }

    /** How much the rows change for a unit of an unknown. */
    double weight(int unknown) {
        return weights[unknown];
    }

    double[] solve(boolean[] nonNegative) {
        double[] x = new double[weights.length];
        for (Block block : blocks) {
            int[] own = block.unknowns;
            boolean[] signed = new boolean[own.length];
            IntStream.range(0, own.length).forEach(k -> signed[k] = nonNegative[own[k]]);
            double[] part = block.system.solve(signed);
            IntStream.range(0, own.length).forEach(k -> x[own[k]] = part[k]);
        }
        return x;
    }
}
