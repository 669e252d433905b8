package org.stickney.tests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;

@ExtendWith(BundleContextExtension.class)
class BundlesTest {
    private static final String PACKAGES = PackageNamespace.PACKAGE_NAMESPACE;

    @InjectBundleContext
    BundleContext context;

    @Test
    void everyBundleIsActiveInFelix() {
        assertThat(context.getBundle(0).getSymbolicName()).isEqualTo("org.apache.felix.framework");
        assertThat(context.getBundles())
                .allSatisfy(bundle -> assertThat(bundle.getState())
                        .as(bundle.getSymbolicName())
                        .isEqualTo(Bundle.ACTIVE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ephemeris",
                "thruster",
                "propagation",
                "optimizer",
                "quasisatellite",
                "formats",
                "reports",
                "sweeps",
                "host"
            })
    void exportsNothingAndImportsNoOtherPlugin(String name) {
        BundleWiring wiring = wiring("org.stickney." + name);
        assertThat(wiring.getCapabilities(PACKAGES)).isEmpty();
        assertThat(wiring.getRequiredWires(null).stream()
                        .map(wire -> wire.getProvider().getSymbolicName())
                        .filter(provider -> provider.startsWith("org.stickney")))
                .contains("org.stickney.api")
                .isSubsetOf("org.stickney.api", "org.stickney.orekit", "org.stickney.common");
    }

    @Test
    void apiExportsEveryPackageAtItsOwnVersion() {
        BundleWiring api = wiring("org.stickney.api");
        List<String> packages = api
                .listResources("/", "*.class", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
                .stream()
                .map(path -> path.substring(0, path.lastIndexOf('/')).replace('/', '.'))
                .distinct()
                .toList();
        assertThat(exports(api)).isNotEmpty().containsExactlyInAnyOrderElementsOf(packages);
        assertThat(api.getCapabilities(PACKAGES))
                .allSatisfy(
                        export -> assertThat((Version) export.getAttributes().get("version"))
                                .isGreaterThanOrEqualTo(new Version(1, 0, 0)));
    }

    @Test
    void orekitWrapNeedsNoCompilerAndKeepsItsAssetsAndLicence() {
        BundleWiring orekit = wiring("org.stickney.orekit");
        assertThat(exports(orekit)).contains("org.orekit.time").doesNotContain("org.orekit.compiler.plugin");
        assertThat(orekit.getBundle().getHeaders().get("Import-Package")).doesNotContain("com.sun");
        assertThat(List.of(
                        "assets/org/orekit/localization/OrekitMessages_en.utf8",
                        "META-INF/LICENSE.txt",
                        "META-INF/NOTICE.txt"))
                .allSatisfy(entry ->
                        assertThat(orekit.getBundle().getEntry(entry)).as(entry).isNotNull());
    }

    private static List<String> exports(BundleWiring wiring) {
        return wiring.getCapabilities(PACKAGES).stream()
                .map(export -> (String) export.getAttributes().get(PACKAGES))
                .toList();
    }

    private BundleWiring wiring(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow()
                .adapt(BundleWiring.class);
    }
}
