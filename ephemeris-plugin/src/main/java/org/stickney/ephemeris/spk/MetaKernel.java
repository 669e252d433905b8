package org.stickney.ephemeris.spk;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The files that a meta-kernel lists under {@code KERNELS_TO_LOAD}. */
final class MetaKernel {

    private MetaKernel() {}

    /** In the order of loading; none if the text kernel is of another kind. */
    static List<Path> files(KernelFile meta, List<TextKernel.Assignment> assignments) {
        List<String> symbols = strings(assignments, "PATH_SYMBOLS");
        List<String> folders = strings(assignments, "PATH_VALUES");
        if (symbols.size() != folders.size()) {
            throw meta.refusal("must give as many PATH_VALUES as PATH_SYMBOLS");
        }
        // Longest first, since one symbol may begin with another.
        List<String> longestFirst = symbols.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        List<Path> files = new ArrayList<>();
        for (String written : strings(assignments, "KERNELS_TO_LOAD")) {
            String name = written;
            for (String symbol : longestFirst) {
                name = name.replace("$" + symbol, folders.get(symbols.indexOf(symbol)));
            }
            files.add(find(meta, name.replace('\\', '/')));
        }
        return files;
    }

    /** SPICE looks only in the working folder. Looking beside the meta-kernel first makes it the same from anywhere. */
    private static Path find(KernelFile meta, String name) {
        try {
            return Stream.of(meta.path().resolveSibling(name), Path.of(name))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() ->
                            meta.refusal("lists " + name + ", which is neither beside it nor in the working folder"));
        } catch (InvalidPathException e) {
            throw meta.refusal("lists '" + name + "', which is not a file's name");
        }
    }

    /** A string that ends in a plus sign goes on in the next. */
    private static List<String> strings(List<TextKernel.Assignment> assignments, String variable) {
        List<String> strings = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        for (TextKernel.Assignment assignment : assignments) {
            if (!assignment.name().equals(variable)) {
                continue;
            }
            if (!assignment.appends()) {
                strings.clear();
            }
            for (String value : assignment.values()) {
                String part = value.strip();
                if (part.endsWith("+")) {
                    open.append(part, 0, part.length() - 1);
                } else {
                    strings.add(open + part);
                    open.setLength(0);
                }
            }
        }
        return strings;
    }
}
