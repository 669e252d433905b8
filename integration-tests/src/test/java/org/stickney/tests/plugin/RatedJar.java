package org.stickney.tests.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Packs releases of {@link RatedEngine}, and knows what each must deliver. */
public final class RatedJar {
    public static final String NAME = "com.example.rated";

    /** A Hohmann transfer on the rated engine. */
    public static final String MISSION = """
            format: 1
            name: Rated transfer
            objective: max-mass
            gravity: [earth]
            bodies:
              earth: {mu: 398600 km3/s2}
            mass: 1000 kg
            engines:
              main: {model: rated}
            timeline:
              - depart: {around: earth, orbit: {radius: 7000 km, inclination: 0 deg}}
              - impulse: {engine: main}
              - coast: {}
              - impulse: {engine: main}
              - reach: {around: earth, orbit: {radius: 42164 km, inclination: 0 deg}}
            """;

    private RatedJar() {}

    /** Hohmann's delta-v in the rocket equation. */
    public static double finalMass(int release) {
        double mu = 398_600e9;
        double low = 7000e3;
        double high = 42_164e3;
        double deltaV = Math.sqrt(mu / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(mu / high) * (1 - Math.sqrt(2 * low / (low + high)));
        return 1000 * Math.exp(-deltaV / RatedEngine.exhaustSpeed(release));
    }

    public static byte[] of(int release) throws IOException {
        return of(release, "none");
    }

    /** Version {@code release.0.0}. A vice is needy (unresolvable), inert, throws or garbles. */
    public static byte[] of(int release, String vice) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", NAME);
        headers.putValue("Bundle-Version", release + ".0.0");
        headers.putValue("Implementation-Version", release + ".0.0");
        headers.putValue("Service-Component", "component.xml");
        headers.putValue(
                "Import-Package",
                "org.stickney.api,org.stickney.api.mission,org.stickney.api.thruster"
                        + (vice.equals("needy") ? ",com.example.absent" : ""));
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="rated">
                  <property name="stickney.id" value="rated"/>
                  <property name="release" type="Integer" value="%s"/>
                  <property name="vice" value="%s"/>
                  <service><provide interface="org.stickney.api.thruster.ThrusterModel"/></service>
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(release, vice, RatedEngine.class.getName());
        String entry = RatedEngine.class.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                InputStream code = RatedEngine.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(component.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
