package org.stickney.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.job.Jobs;

/** Where providers are found. */
public interface Providers {
    /** The working providers of a service, the best-ranked first. */
    <T extends Provider> List<Installed<T>> installed(Class<T> service);

    Jobs jobs();

    /** The id that the job service's configuration gives for a role. */
    Optional<String> configured(String role);

    default <T extends Provider> List<T> all(Class<T> service) {
        return installed(service).stream().map(Installed::provider).toList();
    }

    /** The provider with this id or, given none, the configured one, or else the best-ranked. */
    default <T extends Provider> T choose(Class<T> service, @Nullable String asked) {
        String id = asked != null ? asked : configured(Roles.name(service)).orElse(null);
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
