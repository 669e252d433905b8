package org.stickney.formats.document;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.stickney.api.Spelling;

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

    /** The known word that this one may be a misspelling of. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return Spelling.nearest(plain(word), known);
    }
}
