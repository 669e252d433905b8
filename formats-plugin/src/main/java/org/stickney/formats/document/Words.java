package org.stickney.formats.document;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** How the words of a document are compared, and how a misspelled one is answered. */
public final class Words {

    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Lower case with hyphens: the form in which keys and choices are compared. */
    public static String fold(String word) {
        return plain(word).toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Without the spaces around it, and with full-width and other compatibility letters made ordinary. */
    public static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC).strip();
    }

    /** The word that a file has for a constant. */
    public static String of(Enum<?> constant) {
        return fold(constant.name());
    }

    /** The user's text in quotes, cut to one short line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Says that a word is unknown, with the nearest known word or else with all of them. */
    public static String unknown(String what, String word, Collection<String> known) {
        String help = nearest(word, known)
                .map(near -> "did you mean '" + near + "'?")
                .orElse(known.isEmpty() ? "there is none here" : "choose from " + String.join(", ", known));
        return "unknown " + what + " " + quote(word) + "; " + help;
    }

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
