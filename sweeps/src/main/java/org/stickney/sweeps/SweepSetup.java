package org.stickney.sweeps;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.job.ProviderException;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.study.Study;
import org.stickney.api.study.SweepRequest;
import org.stickney.common.EphemerisChoice;
import org.stickney.common.Providers;
import org.stickney.common.Registry;
import org.stickney.common.Roles;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Toolkits;
import org.stickney.common.Verdicts;

/**
 * The providers and kernels of a sweep, as the request chose them or as another machine takes them over.
 *
 * @param files the kernels, and then the jars of the plug-in folder
 */
record SweepSetup(Providers plugins, Settings settings, Ephemeris ephemeris, List<Path> files) {

    /** Names a provider for each role, so that a default and the same choice made aloud are one study. */
    static SweepSetup chosen(BundleContext context, SweepRequest request) {
        Providers plugins = new Registry(context);
        Map<String, String> providers = new TreeMap<>();
        for (String role : List.of("optimizer", "solver", "propagator", "conics")) {
            providers.put(
                    role,
                    plugins.choose(Roles.service(role), request.providers().get(role))
                            .id());
        }
        EphemerisChoice.Chosen bodies =
                new EphemerisChoice(request.kernels(), request.providers().get("ephemeris")).choose(plugins, List.of());
        List<List<String>> lines = bodies.services().stream()
                .map(service -> List.of(service.role(), service.id(), service.version()))
                .toList();
        Software software = new Software(context);
        Settings settings = new Settings(
                providers,
                request.timeLimit().orElse(null),
                request.until().orElse(null),
                lines,
                software.digests(),
                request.kernels().size());
        List<Path> files = Stream.concat(request.kernels().stream(), software.folderJars().stream())
                .toList();
        return new SweepSetup(plugins, settings, bodies.ephemeris(), files);
    }

    /** The plug-ins among the files have been installed. */
    static SweepSetup received(BundleContext context, Settings settings, List<Path> files) {
        Map<String, String> own = new Software(context).digests();
        settings.plugIns().forEach((name, digest) -> {
            if (!digest.equals(own.get(name))) {
                throw new ProviderException("bundle " + name + " does not start here, or is not the driver's");
            }
        });
        Providers plugins = new Registry(context);
        EphemerisChoice kernels = new EphemerisChoice(files.subList(0, settings.kernels()), null);
        return new SweepSetup(
                plugins, settings, kernels.choose(plugins, settings.ephemeris()).ephemeris(), files);
    }

    Documents documents() {
        return new Documents(
                plugins.choose(SolutionReader.class, SolutionFiles.FORMAT),
                plugins.choose(SolutionWriter.class, SolutionFiles.FORMAT));
    }

    ChainSolver solver() {
        return new ChainSolver(plugins.jobs(), documents(), settings, ephemeris);
    }

    /** Says why a solution does not verify, as {@code stickney verify} would with the sweep's ephemeris. */
    Optional<String> objection(Solution solution) {
        if (solution.status() == Status.ESTIMATE) {
            return Optional.of("it is an estimate, which nothing can verify");
        }
        Certificate certificate =
                plugins.choose(Certifier.class, null).certify(solution, Toolkits.assemble(plugins, ephemeris));
        return Verdicts.supports(certificate, solution)
                ? Optional.empty()
                : Optional.of(Verdicts.failedChecks(certificate));
    }

    Identity identity(Study study, Missions missions) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "the values under 'vary'",
                Digests.ofLines(study.axes().stream()
                        .flatMap(axis -> Stream.concat(Stream.of("", axis.path()), axis.values().stream()))));
        parts.put(Identity.MISSIONS, missions.digest());
        parts.put("'chain'", Integer.toString(study.chain()));
        parts.put("--time-limit", String.valueOf(settings.timeLimit()));
        parts.put(
                Identity.UNTIL,
                settings.until() == null ? Identity.NO_STOP : settings.until().id());
        settings.providers().forEach((role, id) -> parts.put("the " + role, Digests.ofLines(Stream.of(id))));
        parts.put(
                "the ephemeris or its kernels",
                Digests.ofLines(Stream.concat(
                        settings.ephemeris().stream()
                                .filter(service -> !service.role().equals("kernel"))
                                .map(Service::id),
                        kernels().stream().map(Digests::ofFile))));
        settings.plugIns().forEach((name, digest) -> parts.put(Identity.BUNDLE + name, digest));
        parts.put(
                Identity.RELEASE,
                Objects.requireNonNullElse(SweepSetup.class.getPackage().getImplementationVersion(), "0.0.0"));
        return new Identity(parts);
    }

    /** Kernels are read as the solves need them, so one that is overwritten meanwhile must end the sweep. */
    Runnable kernelWatch() {
        List<String> before = kernels().stream().map(SweepSetup::stamp).toList();
        return () -> {
            for (int i = 0; i < before.size(); i++) {
                if (!stamp(files.get(i)).equals(before.get(i))) {
                    throw new InputException("the kernel " + files.get(i) + " was changed during the sweep");
                }
            }
        };
    }

    private List<Path> kernels() {
        return files.subList(0, settings.kernels());
    }

    private static String stamp(Path file) {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }
}
