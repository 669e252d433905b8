package org.stickney.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Stickney's host, which this module's jar carries. It is loaded apart from Spark's classes, so that neither sees the
 * other's libraries, and plug-ins run in Felix as they do anywhere.
 */
final class Host {
    private static final String FOLDER = "host/";

    private final Class<?> guest;

    private Host(Class<?> guest) {
        this.guest = guest;
    }

    static Path ownJar() {
        try {
            return Path.of(Host.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Host unpack() {
        try (ZipFile jar = new ZipFile(ownJar().toFile())) {
            Path home = Scratch.folder();
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches(FOLDER + "[^/]+\\.jar")) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        Scratch.copy(content, home.resolve(entry.getName().substring(FOLDER.length())));
                    }
                }
            }
            URL[] path = {home.resolve("stickney-host.jar").toUri().toURL()};
            return new Host(new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                    .loadClass("org.stickney.host.launch.Guest"));
        } catch (IOException e) {
            throw new UncheckedIOException("the host cannot be unpacked in the temporary folder: " + e.getMessage(), e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(ownJar() + " was built without the host", e);
        }
    }

    /** Returns the exit code. */
    int command(
            String[] args,
            PrintStream results,
            BiFunction<byte[], List<Path>, BiConsumer<Iterator<byte[]>, Consumer<byte[]>>> cluster) {
        return (Integer)
                call("command", List.of(String[].class, PrintStream.class, BiFunction.class), args, results, cluster);
    }

    /** From a chain to its answer. */
    @SuppressWarnings("unchecked") // as the guest declares it
    UnaryOperator<byte[]> solver(byte[] settings, List<Path> files) {
        return (UnaryOperator<byte[]>) call("solver", List.of(byte[].class, List.class), settings, files);
    }

    /** The framework is found through the thread's class loader. */
    private Object call(String method, List<Class<?>> types, Object... arguments) {
        return with(guest.getClassLoader(), () -> {
            try {
                return guest.getMethod(method, types.toArray(Class<?>[]::new)).invoke(null, arguments);
            } catch (ReflectiveOperationException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                throw new IllegalStateException(String.valueOf(cause.getMessage()), cause);
            }
        });
    }

    /** Does something with a class loader as the thread's own. */
    static <T> T with(ClassLoader loader, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
