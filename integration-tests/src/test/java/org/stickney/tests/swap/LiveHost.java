package org.stickney.tests.swap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.stickney.api.io.MissionReader;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.tests.plugin.RatedJar;

/** An integrator's host: Felix with the built jars and no command line. It shares the API with its caller. */
final class LiveHost {
    private static final Path ROOT = Path.of(System.getProperty("stickney.root"));
    private static final Path RUNTIME = ROOT.resolve("host/target/runtime");
    private static final String SHARED = "(stickney-api|stickney-orekit|hipparchus-.*)\\.jar";
    private static final String INSTALLED = "(stickney-(ephemeris|thruster|propagation|optimizer|formats)-plugin"
            + "|stickney-jobs|org\\.osgi.*|.*\\.scr|.*\\.configadmin|jackson.*|snakeyaml)\\.jar";

    private final Path folder;
    private final Framework framework;

    LiveHost(Path folder) throws IOException, BundleException {
        this.folder = folder;
        List<String> shared = new ArrayList<>(List.of("org.osgi.service.cm;version=1.6.0"));
        for (Path jar : jars(SHARED)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                shared.add(file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
            }
        }
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        folder.resolve("cache").toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        String.join(",", shared),
                        "felix.log.level",
                        "0",
                        "ds.log.enabled",
                        "false"));
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars(INSTALLED)) {
            bundles.add(context().installBundle(jar.toUri().toString()));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    private static List<Path> jars(String names) throws IOException {
        try (Stream<Path> files = Files.list(RUNTIME)) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .sorted()
                    .toList();
        }
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    <T> T service(Class<T> type) {
        return context().getService(context().getServiceReference(type));
    }

    Jobs jobs() {
        return service(Jobs.class);
    }

    Bundle bundle(String name) {
        return Arrays.stream(context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    Bundle install(byte[] jar) throws BundleException {
        Bundle bundle = context().installBundle("third-party", new ByteArrayInputStream(jar));
        bundle.start();
        return bundle;
    }

    void refresh(Bundle bundle) throws InterruptedException {
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), event -> refreshed.countDown());
        refreshed.await();
    }

    void configure(String pid, Map<String, Object> properties) throws IOException {
        service(ConfigurationAdmin.class).getConfiguration(pid, "?").update(FrameworkUtil.asDictionary(properties));
    }

    JobRequest example(String name, String... overrides) {
        return request(ROOT.resolve("examples/" + name + ".yaml"), overrides);
    }

    JobRequest ratedTransfer() throws IOException {
        return request(Files.writeString(folder.resolve("rated.yaml"), RatedJar.MISSION));
    }

    private JobRequest request(Path file, String... overrides) {
        return JobRequest.of(service(MissionReader.class)
                        .read(file, List.of(overrides))
                        .mission())
                .withOptions(SolveOptions.defaults().withThreads(1));
    }

    /** The one provider that a solution records for a role. */
    static Service used(Solution solution, String role) {
        return solution.services().stream()
                .filter(service -> service.role().equals(role))
                .reduce((one, other) -> {
                    throw new AssertionError("two providers of one role: " + one + ", " + other);
                })
                .orElseThrow();
    }

    /** The test's timeout ends a wait that is in vain. */
    static void until(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                Thread.sleep(10);
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(0);
    }
}
