package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.GravityField.Harmonic;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.time.Dates;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

class GravityFieldTest {
    private static final String ICGEM = """
            A made-up field. Its radius is below.
            begin_of_head ====
            product_type gravity_field
            earth_gravity_constant 0.4900000000D+13
            radius 1.7E+06
            max_degree 3
            errors no
            norm fully_normalized
            key L M C S
            end_of_head ====
            gfc 0 0 1.0E+00 0.0E+00
            gfc 1 0 0.0E+00 0.0E+00
            gfc 1 1 0.0E+00 0.0E+00
            gfc 2 0 -9.0E-05 0.0E+00
            gfc 2 1 1.0E-09 2.0E-09
            gfc 2 2 3.4E-05 9.0E-10
            gfc 3 0 -3.1E-06 0.0E+00
            gfc 3 1 2.6E-05 5.4E-06
            gfc 3 2 1.4E-05 4.8E-06
            gfc 3 3 1.2E-05 -1.7E-06
            """;

    @TempDir
    Path folder;

    private Mission read(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("mission.yaml"), """
            format: 1
            objective: min-delta-v
            gravity: [moon]
            bodies:
              moon: %s
            timeline:
              - depart: {around: moon, orbit: {radius: 2000 km}}
              - reach: {around: moon, orbit: {radius: 2000 km}}
            """.formatted(settings));
        return new YamlMissionReader().read(file, List.of()).mission();
    }

    private GravityField field(String harmonics) throws IOException {
        return read("{harmonics: " + harmonics + "}")
                .settings(Body.MOON)
                .harmonics()
                .orElseThrow();
    }

    private GravityField fromFile(String text, Charset charset) throws IOException {
        Files.writeString(folder.resolve("field.gfc"), text, charset);
        return field("{file: field.gfc, degree: 3}");
    }

    private GravityField fromFile(String text) throws IOException {
        return fromFile(text, StandardCharsets.UTF_8);
    }

    private static RawSphericalHarmonicsProvider orekit(byte[] file, int degree) throws IOException, ParseException {
        ICGEMFormatReader reader = new ICGEMFormatReader(".*", false, Dates.tdb());
        reader.loadData(new ByteArrayInputStream(file), "field.gfc");
        return reader.getProvider(true, degree, degree);
    }

    private static void assertSame(GravityField field, RawSphericalHarmonicsProvider orekit, double tolerance) {
        assertThat(field.mu()).isEqualTo(orekit.getMu());
        assertThat(field.radius()).isEqualTo(orekit.getAe());
        int degree = orekit.getMaxDegree();
        assertThat(field.terms()).hasSize((degree + 1) * (degree + 2) / 2 - 3);
        RawSphericalHarmonicsProvider.RawSphericalHarmonics raw = orekit.onDate(Dates.ofTdbSeconds(0));
        for (Harmonic term : field.terms()) {
            assertThat(term.cosine()).isCloseTo(raw.getRawCnm(term.degree(), term.order()), within(tolerance));
            assertThat(term.sine()).isCloseTo(raw.getRawSnm(term.degree(), term.order()), within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fully_normalized", "unnormalized"})
    void readsWhatOrekitReads(String norm) throws IOException, ParseException {
        String text = ICGEM.replace("fully_normalized", norm).replace("Its radius is below.", "");
        assertSame(fromFile(text), orekit(text.getBytes(StandardCharsets.UTF_8), 3), 1e-19);
    }

    @Test
    void theBuiltInFieldIsTheStartOfTheWholeModel() throws IOException, ParseException {
        Path file =
                Path.of(System.getProperty("stickney.shared", "../../shared"), "ephemeris", "moon_grgm1200a_20x20.gfc");
        Assumptions.assumeTrue(Files.exists(file), "needs " + file);
        assertSame(field("{degree: 8}"), orekit(Files.readAllBytes(file), 8), 1e-14);
        assertSame(
                field("{degree: 20, file: '" + file.toAbsolutePath() + "'}"),
                orekit(Files.readAllBytes(file), 20),
                1e-19);
    }

    @Test
    void theSameFieldMayBeSavedInManyWays() throws IOException {
        GravityField plain = fromFile(ICGEM);
        assertThat(fromFile(ICGEM.replace("\n", "\r\n").replace(' ', '\t'), StandardCharsets.UTF_16))
                .isEqualTo(plain);
        assertThat(fromFile("F\u00f6rste\n" + ICGEM.replace('\n', '\r'), StandardCharsets.ISO_8859_1))
                .isEqualTo(plain);
        assertThat(fromFile(ICGEM.replace("gfc 2 0", "key L M C S\n=====\ngfc 2 0")))
                .isEqualTo(plain);
        assertThat(fromFile("\uFEFF" + ICGEM.toUpperCase(Locale.ROOT).strip())).isEqualTo(plain);
        assertThat(fromFile(ICGEM.replace(
                        "gfc 2 0 -9.0E-05 0.0E+00", "gfct 2 0 -9.0E-05 0.0E+00 20050101\ntrnd 2 0 1E-11 0")))
                .isEqualTo(plain);
    }

    @Test
    void theMissionHoldsTheCoefficientsAndNotTheFile() throws IOException {
        GravityField field = fromFile(ICGEM);
        Mission mission = read("{harmonics: {file: field.gfc, degree: 3}}");
        Files.delete(folder.resolve("field.gfc"));
        assertThat(MissionDocument.read(CanonicalMission.document(mission))
                        .mission()
                        .settings(Body.MOON)
                        .harmonics())
                .contains(field);
        Mission built = Mission.builder("built")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.MOON)
                .body(Body.MOON, BodySettings.DEFAULT.withHarmonics(GravityField.builtIn(Body.MOON)))
                .step(mission.timeline().get(0))
                .step(mission.timeline().get(1))
                .build();
        assertThat(MissionDocument.read(CanonicalMission.document(built))
                        .mission()
                        .bodies())
                .isEqualTo(built.bodies());
    }

    @Test
    void anOrderLeavesOutTheHigherOnes() throws IOException {
        Files.writeString(folder.resolve("field.gfc"), ICGEM);
        assertThat(field("{file: field.gfc, degree: 3, order: 0}").terms())
                .containsExactly(new Harmonic(2, 0, -9e-5, 0), new Harmonic(3, 0, -3.1e-6, 0));
        assertThat(field("{degree: 4, order: 1}").terms()).hasSize(6);
    }

    @Test
    void noTruncatedFileIsTakenForAField() {
        for (int length = 0; length < ICGEM.length() - 1; length++) {
            String cut = ICGEM.substring(0, length);
            assertThatThrownBy(() -> fromFile(cut))
                    .as("%d characters", length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_degree 3|max_degree 2|field.gfc:6:1: the field ends at degree 2, but the mission asks for 3",
                "radius 1.7E+06|radius -1|field.gfc:5:1: radius must be greater than zero",
                "earth_gravity_constant|gm|the header has no earth_gravity_constant",
                "gravity_field|topography|not a gravity_field",
                "fully_normalized|schmidt|norm must be",
                "3.4E-05|NaN|field.gfc:16:1: 'nan' is not a number",
                "3.4E-05|3.4E+05|must be below 1 in size",
                "gfc 2 2|gfc 2 1|degree 2 and order 1 are given twice",
                "gfc 2 2|gfc 2 3|the order at most the degree",
                "gfc 2 2|2 2|expected 'gfc'"
            })
    void aBadFileIsRefusedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> fromFile(ICGEM.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{harmonics: {degree: 9}}|the built-in field ends at degree 8",
                "{harmonics: {degree: 4, order: 5}}|must be from 0 to 4",
                "{harmonics: {file: none.gfc, degree: 81}}|must be from 2 to 80",
                "{harmonics: {file: none.gfc}}|'degree' is missing",
                "{harmonics: {file: none.gfc, degree: 3}}|there is no gravity field",
                "{harmonics: 8}|expected {degree:",
                "{harmonics: {mu: 1 km3/s2, radius: 1 km, coefficients: [[2, 0, 0.1]]}}|expected [degree, order, C, S]",
                "{j2: true, harmonics: {degree: 2}}|does not go with harmonics"
            })
    void aMistakeInTheMissionIsNamed(String settings, String message) {
        assertThatThrownBy(() -> read(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
