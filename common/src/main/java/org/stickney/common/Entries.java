package org.stickney.common;

import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Services under interfaces of the JDK, which code outside the framework can call or offer. Each has a name. */
public final class Entries {
    /** Offered by the cluster module: from a sweep's settings and files to what solves its chains. */
    public static final String CLUSTER = "cluster";

    /** Offered by the host: installs the bundles in a folder, at the locations {@code plugin-folder:NUMBER:PATH}. */
    public static final String PLUGIN_FOLDER = "plugin-folder";

    private Entries() {}

    public static Optional<Object> find(BundleContext context, Class<?> type, String name) {
        try {
            ServiceReference<?>[] found = context.getServiceReferences(type.getName(), "(stickney.entry=" + name + ")");
            return found == null ? Optional.empty() : Optional.ofNullable(context.getService(found[0]));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
