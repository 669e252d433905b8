package org.stickney.common;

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

/**
 * The choice of ephemeris, and its record among a solution's services.
 *
 * @param id of the ephemeris, or of the loader for the kernels
 */
public record EphemerisChoice(List<Path> kernels, @Nullable String id) {
    private static final String EPHEMERIS = "ephemeris";
    private static final String LOADER = "kernel-loader";
    private static final String FALLBACK = "kernel-fallback";
    private static final String KERNEL = "kernel";

    /** What the user asks for, and failing that what {@code recorded} holds, and else the default. */
    public Chosen choose(Providers providers, List<Service> recorded) {
        String base = baseId(providers)
                .or(() -> ids(recorded, FALLBACK).findFirst())
                .or(() -> ids(recorded, EPHEMERIS).findFirst())
                .orElse(null);
        return layer(providers, providers.choose(Ephemeris.class, base), recorded);
    }

    /** The ephemeris that the user names, unless it is none or a loader. */
    public Optional<String> baseId(Providers providers) {
        if (id == null || holds(providers.all(KernelLoader.class), id)) {
            return Optional.empty();
        }
        if (!holds(providers.all(Ephemeris.class), id)) {
            throw new InputException("unknown ephemeris '" + id + "'; available: "
                    + Providers.ids(providers.all(Ephemeris.class)) + "; with --kernel: "
                    + Providers.ids(providers.all(KernelLoader.class)));
        }
        return Optional.of(id);
    }

    /** Lays the kernels, if there are any, over an ephemeris. */
    public Chosen layer(Providers providers, Ephemeris base, List<Service> recorded) {
        boolean namesEphemeris = baseId(providers).isPresent();
        boolean namesLoader = id != null && !namesEphemeris;
        List<Path> files = kernels.isEmpty() && !namesEphemeris ? recordedKernels(recorded) : kernels;
        if (files.isEmpty()) {
            if (namesLoader) {
                throw new InputException("--ephemeris " + id + " needs a --kernel file");
            }
            return new Chosen(base, List.of(Service.of(EPHEMERIS, base)));
        }
        KernelLoader loader = providers.choose(
                KernelLoader.class,
                namesLoader ? id : ids(recorded, LOADER).findFirst().orElse(null));
        Ephemeris layered = loader.load(files, Optional.of(base));
        List<Service> services = new ArrayList<>(
                List.of(Service.of(EPHEMERIS, layered), Service.of(LOADER, loader), Service.of(FALLBACK, base)));
        for (Path file : files) {
            services.add(new Service(
                    KERNEL, file.toAbsolutePath().toString(), file.toFile().length() + " bytes"));
        }
        return new Chosen(layered, services);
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
    public record Chosen(Ephemeris ephemeris, List<Service> services) {}
}
