package org.stickney.host.launch;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.connect.ConnectFrameworkFactory;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A Felix framework with a private, temporary cache, so that any number of hosts can run at once. */
final class FelixHost implements AutoCloseable {
    private static final String FRAMEWORK_JAR = "org.apache.felix.framework.jar";
    private static final List<String> SHELL_JARS = List.of("org.apache.felix.gogo.", "org.apache.felix.configadmin");
    private static final long STOP_MILLIS = 1000;

    private final Path cache;
    private final ClassPathBundles connector;
    private final Framework framework;

    /** A guest in another program leaves the JVM's URL handlers alone. */
    FelixHost(boolean verbose, boolean ownsProcess, ClassPathBundles connector) throws IOException {
        this.connector = connector;
        cache = Files.createTempDirectory("stickney-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::deleteCache));
        framework = ServiceLoader.load(ConnectFrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(
                        Map.of(
                                Constants.FRAMEWORK_STORAGE,
                                cache.toString(),
                                Constants.FRAMEWORK_BSNVERSION,
                                Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                                "felix.resolver.parallelism",
                                "1",
                                "felix.service.urlhandlers",
                                Boolean.toString(ownsProcess),
                                "felix.cache.locking",
                                "false",
                                "felix.log.level",
                                verbose ? "2" : "0",
                                "ds.log.enabled",
                                Boolean.toString(verbose)),
                        connector);
    }

    /** Installs, in place, and starts the bundles in a folder; those that only the shell needs, if asked. */
    void start(Path folder, boolean shell) throws IOException, BundleException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars(folder)) {
            if (!shell && SHELL_JARS.stream().anyMatch(String.valueOf(jar.getFileName())::startsWith)) {
                continue;
            }
            try {
                bundles.add(framework.getBundleContext().installBundle(connector.location(jar)));
            } catch (BundleException e) {
                throw new BundleException(jar + " cannot be installed: " + e.getMessage(), e);
            }
        }
        // One pass for all is faster than one for each. A bundle that it leaves unresolved is named below.
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw new BundleException("bundle " + bundle.getSymbolicName() + " cannot start: " + e.getMessage(), e);
            }
        }
    }

    /** From arguments and a stream for results to an exit code. Components start with their bundles: nothing waits. */
    @SuppressWarnings("unchecked") // the entry's name selects the one service with these type arguments
    ToIntBiFunction<String[], PrintStream> commandLine() throws BundleException {
        return (ToIntBiFunction<String[], PrintStream>) entry(ToIntBiFunction.class, "command-line");
    }

    /** A service of the host's bundle, under an interface of the JDK. */
    Object entry(Class<?> type, String name) throws BundleException {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getServiceReferences(type.getName(), "(stickney.entry=" + name + ")");
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new BundleException(
                        "bundle org.stickney.host gave no " + name.replace('-', ' ') + "; --verbose shows why");
            }
            return service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The other way: gives the host's bundle a service from outside the framework. */
    void offer(Class<?> type, String name, Object service) {
        framework
                .getBundleContext()
                .registerService(type.getName(), service, FrameworkUtil.asDictionary(Map.of("stickney.entry", name)));
    }

    @Override
    public void close() throws BundleException {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            deleteCache();
        }
    }

    static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar") && !file.endsWith(FRAMEWORK_JAR))
                    .sorted()
                    .toList();
        }
    }

    private synchronized void deleteCache() {
        try {
            Folders.delete(cache);
        } catch (IOException e) {
            System.err.println("stickney: warning: " + cache + " could not be removed");
        }
    }
}
