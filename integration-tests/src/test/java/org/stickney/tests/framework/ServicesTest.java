package org.stickney.tests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.stickney.api.Provider;
import org.stickney.api.command.Command;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.PageWriter;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.thruster.ThrusterModel;

@ExtendWith(BundleContextExtension.class)
class ServicesTest {
    @InjectBundleContext
    BundleContext context;

    static Stream<Class<? extends Provider>> services() {
        return Stream.of(
                Ephemeris.class,
                KernelLoader.class,
                ThrusterModel.class,
                ForceTerm.class,
                ArcPropagator.class,
                Conics.class,
                Command.class,
                QuasiSatelliteDesigner.class,
                Condition.class,
                ShootingSolver.class,
                Optimizer.class,
                Certifier.class,
                MissionReader.class,
                SolutionReader.class,
                PageWriter.class,
                SolutionWriter.class);
    }

    @ParameterizedTest
    @MethodSource("services")
    <T extends Provider> void eachProviderHasItsIdAndItsBundlesVersion(Class<T> service) throws InvalidSyntaxException {
        assertThat(context.getServiceReferences(service, null)).isNotEmpty().allSatisfy(reference -> {
            T provider = context.getService(reference);
            assertThat(provider.id()).isNotBlank().isEqualTo(reference.getProperty(Provider.ID));
            assertThat(provider.version())
                    .isEqualTo(reference.getBundle().getVersion().toString());
        });
        assertThat(all(service)).extracting(Provider::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("services")
    <T extends Provider> void eachProviderIsAlsoListedForServiceLoader(Class<T> service)
            throws InvalidSyntaxException, IOException {
        for (ServiceReference<T> reference : context.getServiceReferences(service, null)) {
            URL listing = reference.getBundle().getEntry("META-INF/services/" + service.getName());
            assertThat(listing).as(service.getName()).isNotNull();
            try (InputStream in = listing.openStream()) {
                assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines())
                        .contains(context.getService(reference).getClass().getName());
            }
        }
    }

    @Test
    void solvesAndCertifiesThroughServicesAlone() throws InvalidSyntaxException {
        Path file = Path.of(context.getProperty("stickney.root"), "examples", "earth-mars-low-thrust.yaml");
        Mission mission = one(MissionReader.class).read(file, List.of()).mission();
        Toolkit toolkit = new Toolkit(
                one(Ephemeris.class),
                one(ArcPropagator.class),
                one(Conics.class),
                one(ShootingSolver.class),
                all(ForceTerm.class),
                all(ThrusterModel.class),
                all(Condition.class));

        Solution solution = one(Optimizer.class).solve(mission, toolkit, SolveOptions.defaults());

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.totals().orElseThrow().finalMass().orElseThrow()).isCloseTo(603.940, within(0.01));
        assertThat(one(Certifier.class).certify(solution, toolkit).passed()).isTrue();
    }

    private <T> T one(Class<T> service) {
        return context.getService(context.getServiceReference(service));
    }

    private <T> List<T> all(Class<T> service) throws InvalidSyntaxException {
        List<T> providers = new ArrayList<>();
        context.getServiceReferences(service, null).forEach(reference -> providers.add(context.getService(reference)));
        return providers;
    }
}
