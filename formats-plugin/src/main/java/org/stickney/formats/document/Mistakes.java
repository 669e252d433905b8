package org.stickney.formats.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.stickney.api.InputException;

/** Gathers the mistakes of one document, so that the user learns of all of them at once. */
public final class Mistakes {

    private static final int MOST_SHOWN = 50;

    private final List<Mistake> found = new ArrayList<>();
    private int count;

    public void add(Mistake mistake) {
        if (++count <= MOST_SHOWN) {
            found.add(mistake);
        }
    }

    public int count() {
        return count;
    }

    /** All the mistakes, one a line, in the order of the file. */
    public InputException report() {
        String shown = found.stream()
                .sorted(Comparator.comparingInt(Mistake::line).thenComparingInt(Mistake::column))
                .map(Mistake::getMessage)
                .collect(Collectors.joining("\n"));
        int more = count - MOST_SHOWN;
        return new InputException(more > 0 ? shown + "\nand " + more + " more mistakes" : shown);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw report();
        }
    }
}
