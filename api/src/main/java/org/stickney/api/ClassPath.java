package org.stickney.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds providers without OSGi, through {@link ServiceLoader} and the thread's context class loader. Each call makes
 * new instances.
 */
public final class ClassPath {
    private static final Pattern RANKING =
            Pattern.compile("<property(?=[^>]*\\sname=\"service\\.ranking\")[^>]*\\svalue=\"([-+]?\\d+)\"");

    private ClassPath() {}

    /** By falling {@code service.ranking}, as in a framework, and then in the order of the class path. */
    public static <T extends Provider> List<T> all(Class<T> service) {
        return ServiceLoader.load(service).stream()
                .sorted(Comparator.comparingInt((ServiceLoader.Provider<T> found) -> ranking(found.type()))
                        .reversed())
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /**
     * The provider of the highest ranking.
     *
     * @throws IllegalStateException if there is none
     */
    public static <T extends Provider> T preferred(Class<T> service) {
        return all(service).stream()
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("no plug-in on the class path provides " + service.getSimpleName()));
    }

    /**
     * The provider with an id.
     *
     * @throws InputException if there is none
     */
    public static <T extends Provider> T named(Class<T> service, String id) {
        List<T> providers = all(service);
        return providers.stream()
                .filter(provider -> provider.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + service.getSimpleName() + " '" + id
                        + "'; on the class path: "
                        + providers.stream().map(Provider::id).sorted().collect(Collectors.joining(", ", "[", "]"))));
    }

    /** Read from the component description that bnd writes, so that a ranking is stated only once. */
    private static int ranking(Class<?> component) {
        try (InputStream description = component.getResourceAsStream("/OSGI-INF/" + component.getName() + ".xml")) {
            if (description == null) {
                return 0;
            }
            Matcher property = RANKING.matcher(new String(description.readAllBytes(), StandardCharsets.UTF_8));
            return property.find() ? Integer.parseInt(property.group(1)) : 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
