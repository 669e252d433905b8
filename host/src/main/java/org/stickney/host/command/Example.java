package org.stickney.host.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.stickney.api.InputException;
import org.stickney.api.Spelling;

/**
 * A file of the project's examples folder, which the build puts into the host's jar.
 *
 * @param path in the jar
 */
record Example(String path) {
    private static final String EXTENSION = ".yaml";

    /** A comment, or a word that may be a file's relative name. */
    private static final Pattern WORD = Pattern.compile("#.*|[\\w./-]+");

    /** The missions and studies, by name. */
    static List<Example> all() {
        return Collections.list(FrameworkUtil.getBundle(Example.class).findEntries("examples", "*" + EXTENSION, true))
                .stream()
                .map(entry -> new Example(entry.getPath()))
                .sorted(Comparator.comparing(Example::name))
                .toList();
    }

    /** The name may be in any letter case, and have a folder and an extension. */
    static Example named(String typed) {
        String name = typed.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)\\.ya?ml$", "");
        List<Example> all = all();
        return all.stream()
                .filter(example -> example.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no example '" + typed + "'"
                        + Spelling.nearest(name, all.stream().map(Example::name).toList())
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse(";")
                        + " 'stickney init' lists them"));
    }

    String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String name() {
        return fileName().replace(EXTENSION, "");
    }

    String title() {
        Matcher name = Pattern.compile("(?m)^name: *['\"]?(.*?)['\"]? *$").matcher(text());
        return name.find() ? name.group(1) : "";
    }

    /** If not, it is a study of one. */
    boolean isMission() {
        return text().contains("\ntimeline:");
    }

    /** The files that this one names, those that they name, and so on. */
    List<Example> sideFiles() {
        List<Example> found = new ArrayList<>(List.of(this));
        for (int i = 0; i < found.size(); i++) {
            Example file = found.get(i);
            if (file.path.endsWith(EXTENSION)) {
                WORD.matcher(file.text())
                        .results()
                        .flatMap(word -> file.resolve(word.group()).stream())
                        .filter(side -> !found.contains(side))
                        .forEach(found::add);
            }
        }
        return found.subList(1, found.size());
    }

    /** The content for a folder that also holds the side files and the schema, which a mission names for editors. */
    byte[] copy() {
        if (!path.endsWith(EXTENSION)) {
            return bytes();
        }
        String schema = isMission() ? "# yaml-language-server: $schema=" + SchemaCommand.FILE + "\n" : "";
        return WORD.matcher(schema + text())
                .replaceAll(word -> Matcher.quoteReplacement(
                        resolve(word.group()).map(Example::fileName).orElse(word.group())))
                .getBytes(StandardCharsets.UTF_8);
    }

    private Optional<Example> resolve(String word) {
        return Optional.of(word)
                .filter(name -> name.matches("[\\w./-]+\\.[a-zA-Z]+") && !name.startsWith("/"))
                .map(name -> new Example(URI.create(path).resolve(name).getPath()))
                .filter(example -> example.entry() != null);
    }

    private @Nullable URL entry() {
        return FrameworkUtil.getBundle(Example.class).getEntry(path);
    }

    private byte[] bytes() {
        try (InputStream in = Objects.requireNonNull(entry()).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** For shell completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return all().stream().map(Example::name).iterator();
        }
    }
}
