package org.stickney.benchmarks.qso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.ClassPath;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;

class TuchinTableTest {
    private static final int REVOLUTIONS = 1000;

    /** The figures were computed apart from this project, and are given to three or four digits. */
    @ParameterizedTest
    @CsvSource({
        "2.456423, 0, 0.0993, 0.098",
        "2.456423, 90, 0.0613, 0.051",
        "3, 90, 0.0785, 0.066",
        "4, 50, 0.1595, 0.149",
        "8, 90, 0.317, 0.201"
    })
    void reproducesARowsDeviationAndTheBestKnown(double q1, double anomaly, double ofRow, double best)
            throws IOException {
        Row row = Row.all().stream()
                .filter(one -> one.point().q1() == q1 && one.point().trueAnomaly() == Math.toRadians(anomaly))
                .findFirst()
                .orElseThrow();
        assertThat(row.deviation(REVOLUTIONS)).isCloseTo(ofRow, withinPercentage(0.3));
        assertThat(contest(row).orbit().deviation()).isLessThan(TuchinTable.ALLOWED_RATIO * best);
    }

    @ParameterizedTest
    @ValueSource(ints = {18, 132, 265})
    void isNoWorseThanTheRow(int index) throws IOException {
        List<Row> rows = Row.all();
        assertThat(rows).hasSize(266);
        assertThat(contest(rows.get(index)).ratio()).isLessThan(TuchinTable.ALLOWED_RATIO);
    }

    private static Row.Contest contest(Row row) {
        Row.Contest contest = row.contest(ClassPath.preferred(QuasiSatelliteDesigner.class), REVOLUTIONS);
        assertThat(contest.error()).isLessThan(0.002);
        return contest;
    }
}
