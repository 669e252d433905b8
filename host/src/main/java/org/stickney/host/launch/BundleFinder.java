package org.stickney.host.launch;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Tells {@code FrameworkUtil} the bundle of a class that {@link ClassPathBundles} serves, by its jar. */
public final class BundleFinder implements FrameworkUtilHelper {
    /** Static, since the framework makes this class itself. A process has one host on its class path. */
    private static volatile @Nullable BundleContext framework;

    static void lookIn(@Nullable BundleContext context) {
        framework = context;
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        BundleContext context = framework;
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (context == null
                || source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            Path jar = Path.of(source.getLocation().toURI());
            return Optional.ofNullable(context.getBundle(ClassPathBundles.SCHEME + jar.toUri()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
