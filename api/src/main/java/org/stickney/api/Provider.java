package org.stickney.api;

import java.util.Objects;

/** A replaceable implementation of a service. Providers are thread-safe. */
public interface Provider {
    /** The service property that holds {@link #id()}. */
    String ID = "stickney.id";

    /** The name by which users choose this provider, unique among those of its service. */
    String id();

    /** By default the {@code Implementation-Version} of the provider's jar. */
    default String version() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "0.0.0");
    }
}
