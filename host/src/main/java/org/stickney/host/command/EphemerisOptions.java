package org.stickney.host.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.solution.Service;
import org.stickney.common.Providers;
import picocli.CommandLine.Option;

/** The choice of ephemeris, and its record among a solution's services. */
final class EphemerisOptions {
    private static final String EPHEMERIS = "ephemeris";
    private static final String LOADER = "kernel-loader";
    private static final String FALLBACK = "kernel-fallback";
    private static final String KERNEL = "kernel";

    @Option(
            names = "--kernel",
            paramLabel = "FILE",
            description = "Take the bodies that this kernel holds from it. Repeatable.")
    List<Path> kernels = new ArrayList<>();

    @Option(names = "--ephemeris", paramLabel = "ID", description = "The ephemeris, or the loader for the kernels.")
    @Nullable
    String id;

    /** What the options ask for, and where they are silent what {@code recorded} holds, and else the default. */
    Choice choose(Plugins plugins, List<Service> recorded) {
        String base = baseId(plugins)
                .or(() -> ids(recorded, FALLBACK).findFirst())
                .or(() -> ids(recorded, EPHEMERIS).findFirst())
                .orElse(null);
        return layer(plugins, plugins.choose(Ephemeris.class, base), recorded);
    }

    /** The ephemeris that the options name, unless they name none or a loader. */
    Optional<String> baseId(Plugins plugins) {
        if (id == null || holds(plugins.all(KernelLoader.class), id)) {
            return Optional.empty();
        }
        if (!holds(plugins.all(Ephemeris.class), id)) {
            throw new InputException("unknown ephemeris '" + id + "'; available: "
                    + Providers.ids(plugins.all(Ephemeris.class)) + "; with --kernel: "
                    + Providers.ids(plugins.all(KernelLoader.class)));
        }
        return Optional.of(id);
    }

    /** Lays the kernels, if there are any, over an ephemeris. */
    Choice layer(Plugins plugins, Ephemeris base, List<Service> recorded) {
        boolean namesEphemeris = baseId(plugins).isPresent();
        boolean namesLoader = id != null && !namesEphemeris;
        List<Path> files = kernels.isEmpty() && !namesEphemeris ? recordedKernels(recorded) : kernels;
        if (files.isEmpty()) {
            if (namesLoader) {
                throw new InputException("--ephemeris " + id + " needs a --kernel file");
            }
            return new Choice(base, List.of(Service.of(EPHEMERIS, base)));
        }
        KernelLoader loader = plugins.choose(
                KernelLoader.class,
                namesLoader ? id : ids(recorded, LOADER).findFirst().orElse(null));
        Ephemeris layered = loader.load(files, Optional.of(base));
        List<Service> services = new ArrayList<>(
                List.of(Service.of(EPHEMERIS, layered), Service.of(LOADER, loader), Service.of(FALLBACK, base)));
        for (Path file : files) {
            services.add(new Service(
                    KERNEL, file.toAbsolutePath().toString(), file.toFile().length() + " bytes"));
        }
        return new Choice(layered, services);
    }

    private static List<Path> recordedKernels(List<Service> recorded) {
        List<Path> files = new ArrayList<>();
        for (String name : ids(recorded, KERNEL).toList()) {
            if (!new File(name).isFile()) {
                throw new InputException("the solution was computed with the kernel " + name
                        + ", which is not there; say where it is with --kernel");
            }
            files.add(Path.of(name));
        }
        return files;
    }

    private static Stream<String> ids(List<Service> services, String role) {
        return services.stream().filter(service -> service.role().equals(role)).map(Service::id);
    }

    private static boolean holds(List<? extends Provider> providers, @Nullable String id) {
        return providers.stream().anyMatch(provider -> provider.id().equals(id));
    }

    /** An ephemeris, and the services from which {@link #choose} can make it again. */
    record Choice(Ephemeris ephemeris, List<Service> services) {}
}
