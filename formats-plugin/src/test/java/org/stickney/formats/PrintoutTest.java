package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;
import org.stickney.api.time.Dates;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

/**
 * The figures are those that Horizons (NASA/JPL-Caltech) and the Minor Planet Center printed. Each reading is checked
 * against another that they printed for the same orbit.
 */
class PrintoutTest {
    private static final double AU = 149_597_870_700.0;
    private static final double SUN_MU = 1.32712440041279e20;
    private static final Body CERES = Body.of("ceres");

    private static final String SMALL_BODY = """
              EPOCH=  2458849.5 ! 2020-Jan-01.00 (TDB)         Residual RMS= .24563
               EC= .07687465013145245  QR= 2.556401146697176   TP= 2458240.1791309435
               OM= 80.3011901917491    W=  73.80896808746482   IN= 10.59127767086216
            """;

    private static final String HEADER = """
            Center body name: Sun (10)                        {source: DE441}
            Center-site name: BODY CENTER
            Output units    : AU-D
            Output type     : GEOMETRIC cartesian states
            Reference frame : Ecliptic of J2000.0
            """;

    private static final String VECTORS = HEADER + SMALL_BODY + """
               X= 1.007608869613381E+00  Y=-2.390064275223502E+00  Z=-1.332124522752402E+00
            ******
                        JDTDB,            Calendar Date (TDB),  X,  Y,  Z,  VX,  VY,  VZ,
            ******
            $$SOE
            2459740.500000000, A.D. 2022-Jun-10 00:00:00.0000, -8.354726583796999E-01,  2.455132459520164E+00,  2.314862198331841E-01, -1.000026022185188E-02, -4.171663864644086E-03,  1.710462301123233E-03,
            2459760.500000000, A.D. 2022-Jun-30 00:00:00.0000, -1.032442649066608E+00,  2.363530154574458E+00,  2.648779352961165E-01, -9.684997432621705E-03, -4.985132136836112E-03,  1.626654404453855E-03,
            2459770.500000000, A.D. 2022-Jul-10 00:00:00.0000, -1.128387470845915E+00,  2.311682815778683E+00,  2.809145935195726E-01, -9.501062945928338E-03, -5.383255974656968E-03,  1.580176376657430E-03,
            $$EOE
            """;

    /** The row that the table above leaves out. */
    private static final String ROW = """
            2459750.500000000 = A.D. 2022-Jun-20 00:00:00.0000 TDB
             X =-9.347458493663700E-01 Y = 2.411365344494129E+00 Z = 2.483916160514805E-01
             VX=-9.851435289847136E-03 VY=-4.580973827631285E-03 VZ= 1.670099559230883E-03
             LT= 1.500538241577036E-02 RG= 2.598101426515064E+00 RR=-5.476978463936174E-04
            """;

    private static final String ELEMENTS = HEADER + SMALL_BODY + """
            $$SOE
            2459750.500000000 = A.D. 2022-Jun-20 00:00:00.0000 TDB
             EC= 7.858376292112841E-02 QR= 2.549023692352033E+00 IN= 1.058706771204556E+01
             OM= 8.026756872640345E+01 W = 7.356246662775156E+01 Tp=  2459920.495273060
             N = 2.142037439326482E-01 MA= 3.235863760597782E+02 TA= 3.177937805117618E+02
            $$EOE
            """;

    private static final String CATALOGUE = """
            00001    3.4   0.15 K205V 162.68631   73.73161   80.28698   10.58862  0.0775571  0.21406009   2.7676569  0 MPO492748  6751 115 1801-2019 0.60 M-v 30h Williams   0000      (1) Ceres              20190915
            00002    4.2   0.15 K205V 144.97567  310.20237  173.02474   34.83293  0.2299723  0.21334458   2.7738415  0 MPO492748  8027 109 1821-2019 0.58 M-v 28h Williams   0000      (2) Pallas             20190812
                CJ95O010  1997 03 29.6427  0.915443  0.994929  130.6372  283.3632   88.9890  20200322  -2.0  4.0  C/1995 O1 (Hale-Bopp)                                    MPC106342
            """;

    private static final String EROS = """
            Epoch 2000 Sept. 13.0 TT = JDT 2451800.5 (M-N)          Williams
            M 200.69764              (2000.0)            P               Q
            n   0.55971459     Peri.  178.63933     -0.54572974     -0.82350018
            a   1.4582264      Node   304.41137     +0.76702883     -0.41643089
            e   0.2228633      Incl.   10.82934     +0.33741047     -0.38526974
            """;

    private static final String GARRADD = """
            Epoch 2011 Dec. 25.0 TT = JDT 2455920.5
            T 2011 Dec. 23.67758 TT                                 MPC
            q   1.5505367            (2000.0)            P               Q
            z  -0.0006782      Peri.   90.74770     -0.16661319     -0.82691127
             +/-0.0000002      Node   325.99770     -0.58719595     +0.52078702
            e   1.0010516      Incl.  106.17749     +0.79211171     +0.21212879
            """;

    @TempDir
    Path folder;

    @Test
    void vectorsAndElementsOfOneInstantAreOneState() throws IOException {
        Step.Target row = depart(HEADER + ROW, "");
        assertThat(row.timing()).isEqualTo(Timing.at(Dates.parse("JD 2459750.5 TDB")));
        Place.AtState state = (Place.AtState) row.place();
        assertThat(state.around()).isEqualTo(Body.SUN);
        PVCoordinates conic = state(orbit(ELEMENTS, "ceres"), "JD 2459750.5 TDB");
        assertThat(state.position().distance(conic.getPosition())).isLessThan(1);
        assertThat(state.velocity().orElseThrow().distance(conic.getVelocity())).isLessThan(1e-6);

        Step.Target elements = depart(ELEMENTS, "");
        assertThat(elements.timing()).isEqualTo(row.timing());
        assertThat(((Place.OnOrbit) elements.place()).plane()).isEqualTo(Place.Plane.ECLIPTIC);
        assertThat(Math.toDegrees(((Place.OnOrbit) elements.place())
                        .bounds(OrbitElement.TRUE_ANOMALY)
                        .min()))
                .isCloseTo(317.7937805117618 - 360, within(1e-10));
    }

    /** Horizons prints the equivalent ICRF position under these elements. */
    @Test
    void theElementsOfASmallBodyGiveItsIcrfPosition() throws IOException {
        Vector3D printed = new Vector3D(1.007608869613381, -2.390064275223502, -1.332124522752402).scalarMultiply(AU);
        assertThat(state(orbit(SMALL_BODY, "ceres"), "2020-01-01 TDB")
                        .getPosition()
                        .distance(printed))
                .isLessThan(10);
    }

    @Test
    void aTableIsInterpolatedAsATargetAndAsABody() throws IOException {
        Vector3D printed = ((Place.AtState) depart(HEADER + ROW, "").place()).position();
        assertThat(((Place.AtState) depart(VECTORS, ", date: 2022-06-20 TDB").place())
                        .position()
                        .distance(printed))
                .isLessThan(100);
        double[] out = new double[3];
        read(VECTORS, "{body: ceres}", "bodies: {ceres: {states: printed.txt}}")
                .settings(CERES)
                .states()
                .orElseThrow()
                .track(CERES)
                .evaluate(Dates.tdbSeconds(Dates.parse("2022-06-20 TDB")), 0, out);
        assertThat(new Vector3D(out).distance(printed)).isLessThan(100);
    }

    @Test
    void everyLayoutOfARowIsTheSameState() throws IOException {
        Step.Target expected = depart(HEADER + ROW, "");
        String old = HEADER.replace(
                "Ecliptic of J2000.0", "ICRF/J2000.0\nCoordinate systm: Ecliptic and Mean Equinox of Reference Epoch");
        String unlabelled =
                "JDTDB\n X Y Z\n VX VY VZ\n LT RG RR\n***\n$$SOE\n" + ROW.replaceAll(" [A-Z]+ ?=", " ") + "$$EOE";
        for (String text : List.of(
                old + ROW.replace("TDB", "(CT)"),
                HEADER + unlabelled,
                (HEADER + ROW).replace("\n", "\r\n").replace(' ', '\u00a0'),
                "{\"result\": \"" + (HEADER + ROW).replace("\n", "\\n") + "\"}")) {
            assertThat(depart(text, "")).as(text).isEqualTo(expected);
        }
        assertThat(depart(ROW, ", around: sun, plane: ecliptic")).isEqualTo(expected);
        String numbers = ROW.substring(ROW.indexOf(" X ="), ROW.indexOf(" LT="));
        assertThat(depart(numbers, ", around: sun, plane: ecliptic, units: au-d, date: 2022-06-20 TDB"))
                .isEqualTo(expected);
    }

    @Test
    void pastedTextIsReadAsItsFileAndLeavesNoTraceInTheMission() throws IOException {
        Mission pasted = read(
                "",
                "\n      state: |\n" + (HEADER + ROW).indent(8),
                "bodies:\n  ceres:\n    orbit: |\n" + SMALL_BODY.indent(6) + "  pallas:\n    orbit: "
                        + CATALOGUE.lines().toList().get(1));
        assertThat(pasted.timeline().get(0)).isEqualTo(depart(HEADER + ROW, ""));
        assertThat(pasted.settings(CERES).orbit()).contains(orbit(SMALL_BODY, "ceres"));
        assertThat(pasted.settings(Body.of("pallas")).orbit()).contains(orbit(CATALOGUE, "pallas"));
        assertThat(MissionDocument.read(CanonicalMission.document(pasted)).mission())
                .isEqualTo(pasted);
    }

    /** JPL's elements are five months older, in which the planets move Ceres by some 1e-4 au. */
    @Test
    void aCatalogueGivesTheLineThatHasTheBodysName() throws IOException {
        BodyOrbit ceres = orbit(CATALOGUE, "ceres");
        assertThat(ceres.epoch()).isEqualTo(Dates.parse("2020-05-31 TT"));
        assertThat(state(ceres, "2020-03-15")
                        .getPosition()
                        .distance(
                                state(orbit(SMALL_BODY, "ceres"), "2020-03-15").getPosition()))
                .isLessThan(2e-4 * AU);
        BodyOrbit comet = orbit(CATALOGUE, "Hale-Bopp");
        assertThat(comet.epoch()).isEqualTo(Dates.parse("1997-03-29T15:25:29.28 TT"));
        assertThat(state(comet, "1997-03-29.6427 TT").getPosition().getNorm()).isCloseTo(0.915443 * AU, within(1.0));
        assertThat(DoubleStream.of(comet.argumentOfPeriapsis(), comet.node(), comet.inclination())
                        .map(Math::toDegrees)
                        .toArray())
                .containsExactly(new double[] {130.6372, 283.3632, 88.9890}, within(1e-10));
        assertThatThrownBy(() -> orbit(CATALOGUE, "juno")).hasMessageContaining("none of the 3 objects");
    }

    /** The block's P is the direction of perihelion in equatorial axes. */
    @Test
    void aCircularsBlockAgreesWithItsOwnVectorP() throws IOException {
        Vector3D comet = state(orbit(GARRADD, "garradd"), "2011-12-23.67758 TT").getPosition();
        assertThat(comet.distance(new Vector3D(-0.16661319, -0.58719595, 0.79211171).scalarMultiply(1.5505367 * AU)))
                .isLessThan(3e-7 * AU);
        String perihelion = "JD " + (2451800.5 - 200.69764 / 0.55971459) + " TT";
        assertThat(Vector3D.angle(
                        state(orbit(EROS, "eros"), perihelion).getPosition(),
                        new Vector3D(-0.54572974, 0.76702883, 0.33741047)))
                .isLessThan(1e-6);
    }

    @Test
    void aTextThatCannotBeTrustedIsRefused() {
        String row = HEADER + ROW;
        Map<String, String> causes = Map.ofEntries(
                Map.entry(ROW, "does not give its centre"),
                Map.entry(row.replace("Reference frame", "Frame"), "does not give its axes"),
                Map.entry(row.replace("Ecliptic of J2000.0", "FK4/B1950"), "are not supported"),
                Map.entry(
                        row.replace("Ecliptic of J2000.0", "Mars mean equator and node of date"), "are not supported"),
                Map.entry(row.replace("GEOMETRIC", "LT CORRECTED"), "light time"),
                Map.entry(row.replace("BODY CENTER", "Goldstone"), "the site 'GOLDSTONE'"),
                Map.entry(row.replace("VZ=", "V="), "has no VZ"),
                Map.entry(row.replace("2.411", "2,411"), "is not a number"),
                Map.entry(VECTORS, "say which row"),
                Map.entry(VECTORS.replace("$$EOE", ""), "may be truncated"),
                Map.entry(CATALOGUE, "there are 3 objects"),
                Map.entry(CATALOGUE.substring(0, CATALOGUE.indexOf("76569")), "cut short"),
                Map.entry(EROS.replace("(2000.0)", "(1950.0)"), "marked (2000.0)"));
        causes.forEach((text, cause) ->
                assertThatThrownBy(() -> depart(text, "")).hasMessageContainingAll("m.yaml:5:", "printed.txt", cause));
        assertThatThrownBy(() -> depart(row, ", plane: icrf")).hasMessageContaining("the text has ecliptic");
        assertThatThrownBy(() -> orbit(VECTORS, "ceres")).hasMessageContaining("an orbit needs elements");
        assertThatThrownBy(() -> depart(VECTORS.replace("2022-Jul", "2023-Jul"), ", date: 2022-06-20"))
                .hasMessageContaining("too far apart");
    }

    @Test
    void aDamagedTextIsReadOrRefusedInWords() throws IOException {
        Random random = new Random(1);
        String letters = "\n =-.,:$019E";
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            String whole = List.of(VECTORS, HEADER + ROW, ELEMENTS, SMALL_BODY, EROS, GARRADD)
                    .get(trial % 6);
            int at = random.nextInt(whole.length());
            int to = Math.min(whole.length(), at + random.nextInt(trial % 5 == 0 ? 300 : 2));
            try {
                depart(
                        whole.substring(0, at) + letters.charAt(random.nextInt(letters.length())) + whole.substring(to),
                        trial % 6 == 0 ? ", date: 2022-06-20" : "");
            } catch (InputException e) {
                assertThat(e.getMessage()).contains("m.yaml").doesNotContain("Exception", "null");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 500);
    }

    /** By Orekit, from the ecliptic of 84381.448 arcseconds. */
    private static PVCoordinates state(BodyOrbit orbit, String date) {
        assertThat(orbit.plane()).isEqualTo(Place.Plane.ECLIPTIC);
        PVCoordinates ecliptic = new KeplerianOrbit(
                        orbit.semiMajorAxis(),
                        orbit.eccentricity(),
                        orbit.inclination(),
                        orbit.argumentOfPeriapsis(),
                        orbit.node(),
                        orbit.meanAnomaly(),
                        PositionAngleType.MEAN,
                        Frame.getRoot(),
                        orbit.epoch(),
                        SUN_MU)
                .shiftedBy(Dates.tdbSeconds(Dates.parse(date)) - Dates.tdbSeconds(orbit.epoch()))
                .getPVCoordinates();
        Rotation turn =
                new Rotation(Vector3D.PLUS_I, Math.toRadians(84_381.448 / 3600), RotationConvention.VECTOR_OPERATOR);
        return new PVCoordinates(turn.applyTo(ecliptic.getPosition()), turn.applyTo(ecliptic.getVelocity()));
    }

    private BodyOrbit orbit(String text, String body) throws IOException {
        return read(text, "{body: earth}", "bodies: {" + body + ": {orbit: printed.txt}}")
                .settings(Body.of(body))
                .orbit()
                .orElseThrow();
    }

    private Step.Target depart(String text, String keys) throws IOException {
        return (Step.Target) read(text, "{state-file: printed.txt" + keys + "}", "")
                .timeline()
                .get(0);
    }

    private Mission read(String text, String depart, String bodies) throws IOException {
        Files.writeString(folder.resolve("printed.txt"), text);
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [sun]
                timeline:
                  - depart: %s
                  - impulses: {}
                  - reach: {body: mars}
                %s
                """.formatted(depart, bodies));
        return new YamlMissionReader().read(file, List.of()).mission();
    }
}
