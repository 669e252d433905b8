package org.stickney.api;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelled word was meant to be. Letter case and the kind of separator do not count. */
public final class Spelling {

    private Spelling() {}

    /** The known word that a slip of the fingers, or a word left off, could have turned into this one. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String folded = fold(word);
        int least = Math.min(3, Math.max(1, folded.length() / 3)) + 1;
        Optional<String> best = Optional.empty();
        for (String candidate : known) {
            if (Math.abs(candidate.length() - folded.length()) < least) {
                int distance = editDistance(folded, fold(candidate));
                if (distance < least) {
                    least = distance;
                    best = Optional.of(candidate);
                }
            }
        }
        return best.or(() -> known.stream()
                .filter(candidate -> folded.length() > 2 && fold(candidate).startsWith(folded))
                .findFirst());
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
