package org.stickney.host.osgi;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.stickney.api.InputException;

/**
 * Keeps the framework's bundles in step with a folder of jars. A new version is started beside the old one, which is
 * removed only once the new one works, so a bad jar stops no job.
 */
final class PluginFolder {
    private final Path folder;
    private final Bundles bundles;
    private final PrintStream log;
    private final Map<Path, Loaded> loaded = new HashMap<>();
    private final Map<Path, String> warned = new HashMap<>();
    private Map<Path, String> seen = Map.of();
    private boolean scanned;
    private @Nullable Trial trial;

    PluginFolder(Path folder, Bundles bundles, PrintStream log) {
        this.folder = folder;
        this.bundles = bundles;
        this.log = log;
    }

    synchronized void require(Trial passed) {
        trial = passed;
    }

    /** After any change every refused jar is tried again, since what it lacked may have come. */
    synchronized void scan() {
        Map<Path, String> stamps = stamps();
        try {
            if (!stamps.equals(seen)) {
                seen = stamps;
                warned.keySet().retainAll(stamps.keySet());
                for (Map.Entry<Path, Loaded> fresh : install(stamps).entrySet()) {
                    start(fresh.getKey(), fresh.getValue());
                }
                for (Map.Entry<Path, Loaded> old : Map.copyOf(loaded).entrySet()) {
                    Path jar = old.getKey();
                    if (!stamps.containsKey(jar)) {
                        loaded.remove(jar);
                        retire(old.getValue().bundle());
                        log.println("Removed " + jar);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        scanned = true;
    }

    /** All are installed before any is started, as one may need another. */
    private Map<Path, Loaded> install(Map<Path, String> stamps) {
        Map<Path, Loaded> fresh = new LinkedHashMap<>();
        stamps.forEach((jar, stamp) -> {
            Loaded old = loaded.get(jar);
            if (old == null || !old.stamp().equals(stamp)) {
                try {
                    fresh.put(jar, new Loaded(bundles.install(jar), stamp));
                } catch (BundleException e) {
                    refuse(jar, Bundles.reason(e));
                }
            }
        });
        return fresh;
    }

    private void start(Path jar, Loaded fresh) throws InterruptedException {
        Bundle bundle = fresh.bundle();
        Optional<Bundle> shipped = bundles.shipped(bundle);
        if (shipped.filter(bundles::isEssential).isPresent()) {
            bundles.remove(bundle);
            refuse(jar, "bundle " + bundle.getSymbolicName() + " is part of the host, and cannot be replaced");
            return;
        }
        Optional<String> fault = trial == null ? bundles.prove(bundle) : trial.of(bundle, bundles);
        if (fault.isPresent()) {
            refuse(jar, fault.get());
            return;
        }
        warned.remove(jar);
        Loaded old = loaded.put(jar, fresh);
        shipped.ifPresent(own -> setRunning(own, false));
        if (old != null) {
            retire(old.bundle());
        }
        if (scanned) {
            log.println("Loaded " + jar + ": " + bundle.getSymbolicName() + " " + bundle.getVersion());
        }
    }

    /** The host's own plug-in of that name comes back first, unless another jar stands in for it. */
    private void retire(Bundle bundle) throws InterruptedException {
        if (loaded.values().stream()
                .noneMatch(other -> other.bundle().getSymbolicName().equals(bundle.getSymbolicName()))) {
            bundles.shipped(bundle).ifPresent(own -> setRunning(own, true));
        }
        bundles.remove(bundle);
    }

    private void setRunning(Bundle own, boolean running) {
        try {
            if (running) {
                own.start(Bundle.START_TRANSIENT);
            } else {
                own.stop(Bundle.STOP_TRANSIENT);
            }
        } catch (BundleException e) {
            log.println("stickney: warning: bundle " + own.getSymbolicName() + ": " + Bundles.reason(e));
        }
    }

    /** Once for each kind of fault: a message's numbers, such as bundle ids, change from one try to the next. */
    private void refuse(Path jar, String reason) {
        String kind = reason.replaceAll("\\d+", "");
        if (!kind.equals(warned.put(jar, kind))) {
            log.println("stickney: warning: " + jar + " is left out"
                    + (loaded.containsKey(jar) ? ", and its earlier version goes on: " : ": ") + reason);
        }
    }

    /** For each jar, what tells that it has changed. */
    private Map<Path, String> stamps() {
        if (!Files.isDirectory(folder)) {
            throw new InputException("--plugins " + folder + ": no such folder");
        }
        Map<Path, String> stamps = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".jar"))
                    .forEach(jar -> stamp(jar).ifPresent(stamp -> stamps.put(jar, stamp)));
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("--plugins " + folder + ": the folder cannot be read", e);
        }
        return stamps;
    }

    private static Optional<String> stamp(Path jar) {
        try {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            return Optional.of(file.fileKey() + " " + file.size() + " " + file.lastModifiedTime());
        } catch (IOException justRemoved) {
            return Optional.empty();
        }
    }

    private record Loaded(Bundle bundle, String stamp) {}
}
