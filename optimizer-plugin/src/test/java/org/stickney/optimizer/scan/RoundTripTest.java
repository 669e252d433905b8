package org.stickney.optimizer.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stickney.optimizer.scan.Scans.DAY;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;

/** The round trip to Mars in 2020 to 2030, against table 2.1 of Samokhin's thesis. */
class RoundTripTest {
    private static final Scan SCAN = Scans.scan(Installed.example("mars-round-trip-lambert"));
    private static final double YEAR_2020 = Dates.tdbSeconds(Dates.parse("2020-01-01"));
    private static final Set<Integer> AFTER_THE_LAST_DATE = Set.of(10, 11, 24);
    private static final Set<Integer> NOT_STATIONARY = Set.of(6, 7, 13, 19);
    private static final Set<Integer> ON_A_BOUND = Set.of(25, 29);

    @ParameterizedTest
    @CsvFileSource(resources = "round-trip-minima.csv")
    void printedRowIsFoundOrIsNoMinimum(int row, double total, double start, double out, double stay, double back) {
        double leavesMars = YEAR_2020 + (start + out + 30 + stay) * DAY;
        double home = leavesMars + back * DAY;
        if (AFTER_THE_LAST_DATE.contains(row)) {
            assertThat(YEAR_2020 + start * DAY).isGreaterThan(Dates.tdbSeconds(Dates.parse("2030-12-31T12:00:00")));
        } else if (NOT_STATIONARY.contains(row)) {
            // The table rounds to a day, so the slope must hold for every date that rounds to the printed ones.
            for (double early = -2; early <= 2; early++) {
                double leaves = leavesMars + early * DAY;
                assertThat(Scans.homeward(leaves, home) - Scans.homeward(leaves - DAY, home))
                        .isGreaterThan(8);
            }
        } else {
            Minimum found = SCAN.minima().stream()
                    .min(Comparator.comparingDouble(minimum -> miss(minimum, start, out, stay, back)))
                    .orElseThrow();
            boolean bound = ON_A_BOUND.contains(row);
            assertThat(found.activeBounds()).hasSize(bound ? 1 : 0);
            assertThat(found.secondOrder()).isEqualTo(Minimum.SecondOrder.STRICT);
            // The thesis's gradient method stops short in flat valleys and at bounds, so its dates cost no less.
            double leavesEarth = YEAR_2020 + start * DAY;
            assertThat(found.deltaV())
                    .isLessThan(
                            Scans.outbound(leavesEarth, leavesEarth + out * DAY) + Scans.homeward(leavesMars, home));
            assertThat(miss(found, start, out, stay, back)).isLessThan(bound ? 8 : 1.2);
            assertThat(found.deltaV() / 1e3).isCloseTo(total, within(bound ? 0.01 : 0.0051));
        }
    }

    /** The largest difference, in days. */
    private static double miss(Minimum minimum, double start, double out, double stay, double back) {
        Transfer first = minimum.legs().get(0);
        Transfer second = minimum.legs().get(1);
        return Math.max(
                Math.max(
                        Math.abs((first.departure() - YEAR_2020) / DAY - start),
                        Math.abs(first.duration() / DAY - out)),
                Math.max(
                        Math.abs((second.departure() - first.arrival()) / DAY - 30 - stay),
                        Math.abs(second.duration() / DAY - back)));
    }

    @ParameterizedTest
    @CsvSource({"8.09232, 0.00002", "9.68138, 0.00002", "8.1535, 0.0001", "8.3168, 0.0001", "8.4795, 0.0001"})
    void figureKnownToMoreDigitsIsListedOnce(double total, double tolerance) {
        assertThat(SCAN.minima())
                .filteredOn(minimum -> Math.abs(minimum.deltaV() / 1e3 - total) < tolerance)
                .hasSize(1);
    }

    @Test
    void bestComesFirstAndTheRestInOrder() {
        assertThat(SCAN.minima().get(0).deltaV()).isCloseTo(8092.32, within(0.02));
        assertThat(SCAN.minima())
                .isSortedAccordingTo(Comparator.comparingDouble(minimum -> Math.round(minimum.deltaV())));
        assertThat(SCAN.notes()).isEmpty();
    }

    @Test
    void curvaturesSumToTheSecondDifferences() {
        Minimum best = SCAN.minima().get(0);
        double trace = 0;
        double h = 0.1 * DAY;
        for (int i = 0; i < 4; i++) {
            double[] shift = new double[4];
            shift[i] = h;
            trace += (total(best, shift, 1) + total(best, shift, -1) - 2 * total(best, shift, 0)) / (h * h);
        }
        assertThat(best.curvatures()).hasSize(4).isSorted();
        assertThat(best.curvatures().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(trace, withinPercentage(0.1));
    }

    @Test
    void hessianIsReducedAndTheBoundPricedWhereTheTripMayLastNoLonger() {
        Minimum held = SCAN.minima().stream()
                .filter(minimum -> miss(minimum, 208, 353, 525, 591) < 8)
                .findFirst()
                .orElseThrow();
        double[] later = {0, 0, 0, 0.1 * DAY};
        assertThat(held.legs().get(1).arrival() - held.legs().get(0).departure())
                .isCloseTo(1500 * DAY, within(1e-3));
        assertThat(held.curvatures()).hasSize(3);
        assertThat(held.activeBounds().get(0).path()).isEqualTo("timeline.8.reach.elapsed.max");
        assertThat(held.activeBounds().get(0).price())
                .isCloseTo((total(held, later, -1) - total(held, later, 1)) / (0.2 * DAY), withinPercentage(0.1));
    }

    private static double total(Minimum minimum, double[] shift, int sign) {
        Transfer out = minimum.legs().get(0);
        Transfer back = minimum.legs().get(1);
        return Scans.outbound(out.departure() + sign * shift[0], out.arrival() + sign * shift[1])
                + Scans.homeward(back.departure() + sign * shift[2], back.arrival() + sign * shift[3]);
    }

    @Test
    void windowEndsWhereTheBestArrivalCostsTheLoss() {
        Minimum best = SCAN.minima().get(0);
        for (double edge : new double[] {best.window().min(), best.window().max()}) {
            double least = IntStream.range(2000, 4000)
                    .mapToDouble(tenths -> Scans.outbound(edge, edge + tenths * DAY / 10))
                    .min()
                    .orElseThrow();
            assertThat(least + best.legs().get(1).deltaV()).isCloseTo(1.05 * best.deltaV(), within(0.5));
        }
    }

    @Test
    void porkchopAgreesWithOrekitAndHoldsEveryFamily() {
        List<Transfer> transfers = SCAN.porkchops().get(0).transfers();
        assertThat(transfers.stream()
                        .map(arc -> arc.revolutions() + " " + arc.branch())
                        .distinct())
                .hasSize(5);
        List<Transfer> direct = transfers.stream()
                .filter(arc -> arc.revolutions() == 0 && arc.deltaV() < 15e3)
                .toList();
        assertThat(direct).hasSizeGreaterThan(1000);
        for (int i = 0; i < direct.size(); i += 37) {
            Transfer arc = direct.get(i);
            Vector3D[] excess = Scans.excess(Body.EARTH, Body.MARS, arc.departure(), arc.arrival());
            assertThat(arc.c3()).isCloseTo(excess[0].getNormSq(), withinPercentage(1e-4));
            assertThat(arc.arrivalSpeed()).isCloseTo(excess[1].getNorm(), within(0.01));
            assertThat(arc.deltaV()).isCloseTo(excess[0].getNorm() + excess[1].getNorm(), within(0.01));
        }
    }
}
