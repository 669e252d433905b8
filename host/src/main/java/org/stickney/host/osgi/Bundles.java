package org.stickney.host.osgi;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.stickney.common.Entries;
import org.stickney.host.command.Watchdog;

/** Installs, proves and removes bundles that may be damaged or broken. */
record Bundles(BundleContext context, ServiceComponentRuntime components) {
    private static final String LOCATION = Entries.PLUGIN_FOLDER + ":";
    private static final Duration STARTING = Duration.ofSeconds(30);
    private static final AtomicLong INSTALLED = new AtomicLong();

    /** Installs a private copy, once that is seen to be whole, beside any earlier version. */
    Bundle install(Path jar) throws BundleException {
        try {
            Path copy = Files.createTempFile(context.getDataFile("").toPath(), "plugin", ".jar");
            try {
                Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
                checkWhole(copy);
                Bundle bundle;
                try (InputStream content = Files.newInputStream(copy)) {
                    bundle = context.installBundle(LOCATION + INSTALLED.incrementAndGet() + ":" + jar, content);
                }
                if (bundle.getSymbolicName() == null) {
                    bundle.uninstall();
                    throw new BundleException("it is not an OSGi bundle");
                }
                return bundle;
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (ZipException | EOFException e) {
            throw new BundleException("it is not a whole jar");
        } catch (IOException e) {
            throw new BundleException("it cannot be read", e);
        }
    }

    /** A file that was given its full length before its content has a good directory, so each entry is summed. */
    private static void checkWhole(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName());
                    }
                }
            }
        }
    }

    /** Starts a bundle and activates its services. If that fails, removes it and says why. */
    Optional<String> prove(Bundle bundle) throws InterruptedException {
        return Watchdog.run(Optional.of(STARTING), () -> {
                    Optional<String> fault = start(bundle);
                    fault.ifPresent(any -> uninstall(bundle));
                    return fault;
                })
                .orElse(Optional.of("it has not started in " + STARTING.toSeconds() + " s"));
    }

    private Optional<String> start(Bundle bundle) {
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
        } catch (BundleException e) {
            return Optional.of(reason(e));
        }
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            if (context.getService(service) == null) {
                return failure(bundle).or(() -> Optional.of("a service of it did not activate"));
            }
        }
        return failure(bundle);
    }

    /** The innermost exception in the trace that the component runtime keeps of a failed activation. */
    Optional<String> failure(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(component -> components.getComponentConfigurationDTOs(component).stream())
                .filter(configuration -> configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
                .flatMap(configuration -> configuration.failure.lines())
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((outer, inner) -> inner)
                .map(line -> line.replaceFirst("^Caused by: ", ""));
    }

    /** Also moves those that import its packages to what remains, so that its classes can be collected. */
    void remove(Bundle bundle) throws InterruptedException {
        Watchdog.run(Optional.of(STARTING), () -> {
            uninstall(bundle);
            CountDownLatch refreshed = new CountDownLatch(1);
            context.getBundle(0)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(List.of(bundle), event -> refreshed.countDown());
            try {
                refreshed.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return bundle;
        });
    }

    private static void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException | IllegalStateException gone) {
            // It was uninstalled from the console.
        }
    }

    /** The host's own plug-in of the same name, which a jar in the folder stands in for. */
    Optional<Bundle> shipped(Bundle newer) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> !bundle.getLocation().startsWith(LOCATION)
                        && newer.getSymbolicName().equals(bundle.getSymbolicName()))
                .findFirst();
    }

    /** Whether the host cannot run, or keep its jobs, if this bundle is stopped. */
    boolean isEssential(Bundle shipped) {
        return shipped.equals(context.getBundle())
                || shipped.getSymbolicName().equals("org.stickney.jobs")
                || shipped.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
    }

    static String reason(BundleException e) {
        return e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
    }
}
