package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.Provider;

/** Where commands find providers. */
public interface Plugins {
    /** The working providers of a service, the preferred one first. */
    <T extends Provider> List<Installed<T>> installed(Class<T> service);

    /** Adds the plug-ins in a folder. */
    void install(Path folder);

    default <T extends Provider> List<T> all(Class<T> service) {
        return installed(service).stream().map(Installed::provider).toList();
    }

    /** The provider with this id or, given none, the preferred one. */
    default <T extends Provider> T choose(Class<T> service, @Nullable String id) {
        List<T> providers = all(service);
        if (id == null && providers.isEmpty()) {
            throw new IllegalStateException("no " + service.getSimpleName() + " is installed");
        }
        return providers.stream()
                .filter(provider -> id == null || provider.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown " + Roles.name(service) + " '" + id + "'; available: " + ids(providers)));
    }

    /** The providers' ids, as a list in a message. */
    static String ids(List<? extends Provider> providers) {
        return providers.isEmpty()
                ? "none"
                : providers.stream().map(Provider::id).distinct().sorted().collect(Collectors.joining(", "));
    }

    /** A provider, and where it comes from. */
    record Installed<T extends Provider>(T provider, int ranking, String bundle) {}
}
