package org.stickney.api.solution;

import org.stickney.api.Provider;

/**
 * A provider that a solve used.
 *
 * @param role the service, such as {@code ephemeris}
 */
public record Service(String role, String id, String version) {
    public static Service of(String role, Provider provider) {
        return new Service(role, provider.id(), provider.version());
    }
}
