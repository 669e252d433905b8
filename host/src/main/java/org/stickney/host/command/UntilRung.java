package org.stickney.host.command;

import java.util.Arrays;
import java.util.Iterator;
import org.stickney.api.optimizer.Until;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --until}, and lists those allowed for completion. */
final class UntilRung implements ITypeConverter<Until>, Iterable<String> {
    static final String HELP = "Stop at a rung, with an uncertified estimate: ${COMPLETION-CANDIDATES}.";

    /** Takes a name as the progress lines print it too. */
    @Override
    public Until convert(String text) {
        for (Until rung : Until.values()) {
            if (rung.id().equalsIgnoreCase(text.strip().replace(' ', '-'))) {
                return rung;
            }
        }
        throw new TypeConversionException("'" + text + "' is not one of the rungs " + String.join(", ", this));
    }

    @Override
    public Iterator<String> iterator() {
        return Arrays.stream(Until.values()).map(Until::id).iterator();
    }
}
