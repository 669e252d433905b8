package org.stickney.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.optimizer.Examples.certified;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.OccultationEngine;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** An engine that shadows switch off. */
class EclipsesTest {
    private static final String EXAMPLE = "geo-raising-eclipses";
    private static final String STRONG = "engines.hall.thrust=9 N";
    private static final String SUNLIT = "timeline.1.cruise={engine: hall}";

    /** Orekit's own gap between the discs of the Earth and the Sun, in radians. */
    private static double gap(Point point) {
        Ephemeris ephemeris = Examples.TOOLKIT.ephemeris();
        double[] place = new double[3];
        ephemeris.track(Body.SUN, Body.EARTH).evaluate(Dates.tdbSeconds(point.date()), 0, place);
        ExtendedPositionProvider sun = new ExtendedPositionProvider() {
            @Override
            public Vector3D getPosition(AbsoluteDate date, Frame frame) {
                return new Vector3D(place);
            }

            @Override
            public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                    FieldAbsoluteDate<T> date, Frame frame) {
                return new FieldVector3D<>(date.getField(), new Vector3D(place));
            }
        };
        OccultationEngine.OccultationAngles angles = new OccultationEngine(
                        sun,
                        ephemeris.constants(Body.SUN).radius(),
                        new OneAxisEllipsoid(ephemeris.constants(Body.EARTH).radius(), 0, Frame.getRoot()))
                .angles(new SpacecraftState(
                        new AbsolutePVCoordinates(Frame.getRoot(), point.date(), point.position(), point.velocity())));
        return angles.getSeparation() - angles.getLimbRadius() - angles.getOccultedApparentRadius();
    }

    /** The junctions at which the engine switches, as the points before and after. */
    private static List<List<Point>> switches(Solution solution) {
        List<Arc> arcs = solution.arcs();
        return IntStream.range(1, arcs.size())
                .filter(i -> !arcs.get(i).engine().equals(arcs.get(i - 1).engine()))
                .mapToObj(i -> List.of(arcs.get(i - 1).end(), arcs.get(i).start()))
                .toList();
    }

    private static List<String> failedChecks(Solution solution, Mission other) {
        Solution swapped = new Solution(
                solution.status(),
                other,
                solution.totals(),
                solution.events(),
                solution.arcs(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
        return new StandardCertifier()
                .certify(swapped, Examples.TOOLKIT).checks().stream()
                        .filter(check -> !check.passed())
                        .map(Certificate.Check::name)
                        .toList();
    }

    @Test
    void theEngineSwitchesOnTheEdgeOfThePenumbra() {
        Solution solution = certified(EXAMPLE);
        assertThat(Examples.days(solution)).isCloseTo(24.857, within(0.001));
        assertThat(switches(solution))
                .hasSizeGreaterThan(40)
                .allSatisfy(sides -> assertThat(gap(sides.get(0))).isCloseTo(0, within(1e-8)));
    }

    @Test
    void thePositionCostateJumpsThereAndThePrimerDoesNot() {
        assertThat(switches(certified(EXAMPLE, STRONG))).isNotEmpty().allSatisfy(sides -> {
            Point before = sides.get(0);
            Point after = sides.get(1);
            assertThat(after.positionCostate().distance(before.positionCostate()))
                    .isGreaterThan(1e-4 * before.positionCostate().getNorm());
            assertThat(after.velocityCostate().distance(before.velocityCostate()))
                    .isLessThan(1e-8 * before.velocityCostate().getNorm());
        });
    }

    /** With wrong jumps the costate at departure would not be the gradient of the least time. */
    @Test
    void theFirstCostateIsTheSlopeOfTheOptimum() {
        String start =
                "timeline.0.depart={date: 2028-03-01, around: earth, position-km: [0, -12000, %s], velocity-km-s: [6.9, -1.5, 0.7]}";
        Solution low = certified(EXAMPLE, STRONG, start.formatted(495));
        Solution high = certified(EXAMPLE, STRONG, start.formatted(505));
        double costate = (low.arcs().get(0).start().positionCostate().getZ()
                        + high.arcs().get(0).start().positionCostate().getZ())
                / 2;
        double slope = -86400 * (Examples.days(high) - Examples.days(low)) / 10e3;
        assertThat(switches(low)).isNotEmpty();
        assertThat(costate).isCloseTo(slope, within(1e-4 * Math.abs(slope)));
    }

    @Test
    void shadowsCostTimeAndTheCertificateKnowsThem() {
        Solution shaded = certified(EXAMPLE, STRONG);
        Solution sunlit = certified(EXAMPLE, STRONG, SUNLIT);
        assertThat(Examples.days(shaded)).isGreaterThan(Examples.days(sunlit));
        assertThat(failedChecks(sunlit, shaded.mission())).contains("thrust in sunlight");
        assertThat(failedChecks(shaded, sunlit.mission())).contains("transversality", "switching function sign");
    }

    @ParameterizedTest
    @CsvSource({"sun, casts no shadow", "moon, must attract", "'[earth, earth]', twice"})
    void refusesAShadowThatCannotBe(String body, String reason) {
        assertThatThrownBy(() -> Installed.example(EXAMPLE, "timeline.1.cruise.shadow=" + body))
                .hasMessageContaining(reason);
    }
}
