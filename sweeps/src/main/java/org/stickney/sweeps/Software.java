package org.stickney.sweeps;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.stickney.common.Entries;

/** The bundles on which a sweep's results may depend. */
record Software(BundleContext context) {

    /** By symbolic name. A plug-in from the host's folder stands in for a shipped one. */
    Map<String, String> digests() {
        Map<String, String> digests = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            String name = bundle.getSymbolicName();
            if (name == null || name.matches("org\\.(apache\\.felix|osgi)\\..*")) {
                continue;
            }
            Optional<Path> added = folderJar(bundle);
            if (added.isPresent()) {
                digests.put(name, Digests.ofJar(added.get()));
            } else {
                digest(bundle).ifPresent(digest -> digests.putIfAbsent(name, digest));
            }
        }
        return digests;
    }

    /** The jars that the host has taken from a folder, which a cluster must be sent. */
    List<Path> folderJars() {
        return Arrays.stream(context.getBundles())
                .flatMap(bundle -> folderJar(bundle).stream())
                .sorted()
                .toList();
    }

    /** A container hides its jars, and most of them have nothing to do with a solve. There a bundle is known by its date. */
    private static Optional<String> digest(Bundle bundle) {
        String[] location = bundle.getLocation().split(":", 2);
        if (bundle.getLocation().matches("(reference|class-path):file://\\S*\\.jar")) {
            return Optional.of(Digests.ofJar(Path.of(URI.create(location[1]))));
        }
        return Optional.ofNullable(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                .filter(imports -> imports.contains("org.stickney.api"))
                .map(any -> Digests.ofLines(Stream.of(bundle.getVersion() + " " + bundle.getLastModified())));
    }

    private static Optional<Path> folderJar(Bundle bundle) {
        String[] location = bundle.getLocation().split(":", 3);
        return location[0].equals(Entries.PLUGIN_FOLDER) ? Optional.of(Path.of(location[2])) : Optional.empty();
    }
}
