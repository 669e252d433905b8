package org.stickney.host.command;

import java.util.Iterator;
import java.util.stream.IntStream;
import org.stickney.api.optimizer.SolveOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --effort}, and lists those allowed for completion. */
final class Effort implements ITypeConverter<Integer>, Iterable<String> {
    @Override
    public Integer convert(String text) {
        for (String allowed : this) {
            if (allowed.equals(text.strip())) {
                return Integer.valueOf(allowed);
            }
        }
        throw new TypeConversionException("'" + text + "' is not a whole number from 1 to " + SolveOptions.MOST_EFFORT);
    }

    @Override
    public Iterator<String> iterator() {
        return IntStream.rangeClosed(1, SolveOptions.MOST_EFFORT)
                .mapToObj(Integer::toString)
                .iterator();
    }
}
