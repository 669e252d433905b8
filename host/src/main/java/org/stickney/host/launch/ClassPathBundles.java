package org.stickney.host.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets the JVM's own class loader serve the bundles whose jars are on its class path, by OSGi Connect. A class-data
 * archive holds that loader's classes ready for use, with their lambdas, which it cannot do for a bundle's own loader.
 */
final class ClassPathBundles implements ModuleConnector {
    static final String SCHEME = "class-path:";

    private final Set<File> shared = new HashSet<>();

    private ClassPathBundles() {}

    /** Leaves each bundle a class loader of its own. */
    static ClassPathBundles none() {
        return new ClassPathBundles();
    }

    /** Under {@code java -jar} that is none: the host's bundle cannot share a loader that lacks what it imports. */
    static ClassPathBundles ofThisProcess() throws IOException {
        ClassPathBundles bundles = new ClassPathBundles();
        String[] entries = System.getProperty("java.class.path", "").split(File.pathSeparator, -1);
        if (entries.length > 1) {
            for (String entry : entries) {
                bundles.shared.add(new File(entry).getCanonicalFile());
            }
        }
        return bundles;
    }

    /** Under which a jar is installed in place. */
    String location(Path jar) throws IOException {
        return (shared.contains(jar.toFile().getCanonicalFile()) ? SCHEME : "reference:") + jar.toUri();
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(SCHEME)
                ? Optional.of(new Jar(Path.of(URI.create(location.substring(SCHEME.length())))))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.of(new BundleActivator() {
            @Override
            public void start(BundleContext context) {
                BundleFinder.lookIn(context);
            }

            @Override
            public void stop(BundleContext context) {
                BundleFinder.lookIn(null);
            }
        });
    }

    /** Drops each {@code uses} directive. One loader has one class space, and checking them is most of resolving. */
    private static String withoutUses(String header) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int at = header.indexOf(";uses:=\""); at >= 0; at = header.indexOf(";uses:=\"", from)) {
            kept.append(header, from, at);
            from = header.indexOf('"', header.indexOf('"', at) + 1) + 1;
        }
        return kept.append(header, from, header.length()).toString();
    }

    private static final class Jar implements ConnectModule, ConnectContent {
        private final Path path;
        private @Nullable JarFile file;
        private volatile @Nullable List<String> resources;
        private Map<String, String> headers = Map.of();

        Jar(Path path) {
            this.path = path;
        }

        @Override
        public ConnectContent getContent() {
            return this;
        }

        @Override
        public void open() throws IOException {
            file = new JarFile(path.toFile(), false);
            Manifest manifest = file.getManifest();
            Map<String, String> read = new HashMap<>();
            if (manifest != null) {
                manifest.getMainAttributes().forEach((name, value) -> read.put(name.toString(), value.toString()));
            }
            read.computeIfPresent(Constants.EXPORT_PACKAGE, (name, value) -> withoutUses(value));
            headers = read;
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
                file = null;
            }
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.of(headers);
        }

        /** Leaves out the classes, which {@link #getEntry} still finds. This is searched once for each component. */
        @Override
        public Iterable<String> getEntries() {
            List<String> listed = resources;
            if (listed == null) {
                listed = opened().stream()
                        .map(ZipEntry::getName)
                        .filter(name -> !name.endsWith(".class"))
                        .toList();
                resources = listed;
            }
            return listed;
        }

        @Override
        public Optional<ConnectEntry> getEntry(String name) {
            JarFile jar = opened();
            ZipEntry entry = jar.getEntry(name.startsWith("/") ? name.substring(1) : name);
            return entry == null ? Optional.empty() : Optional.of(new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        private JarFile opened() {
            JarFile jar = file;
            if (jar == null) {
                throw new IllegalStateException(path + " is closed");
            }
            return jar;
        }
    }

    private record Entry(JarFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
