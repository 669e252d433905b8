package org.stickney.benchmarks.qso;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.HillPoint;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;

/** An orbit of Tuchin's tables. */
record Row(HillPoint point, double p1, double p2) {
    private static final double ECCENTRICITY = 0.015;

    static List<Row> all() throws IOException {
        try (InputStream table = Objects.requireNonNull(Row.class.getResourceAsStream("tuchin-2008.csv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> Character.isDigit(line.charAt(0)))
                    .map(line -> Pattern.compile(",")
                            .splitAsStream(line)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .map(cells -> new Row(
                            new HillPoint(ECCENTRICITY, Math.toRadians(cells[1]), cells[0], -Math.PI / 2),
                            cells[2],
                            cells[3]))
                    .toList();
        }
    }

    double deviation(int revolutions) {
        return PolarHill.deviation(point, p1, p2, revolutions);
    }

    /** Designs the orbit through this row's point, and flies both in the independent equations. */
    Contest contest(QuasiSatelliteDesigner designer, int revolutions) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        HillOrbit orbit = designer.design(point, revolutions);
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
        double flown = PolarHill.deviation(point, orbit.p1(), orbit.p2(), revolutions);
        return new Contest(orbit, flown / deviation(revolutions), Math.abs(orbit.deviation() / flown - 1), seconds);
    }

    /**
     * @param ratio of the design's deviation to the row's
     * @param error relative, of the deviation that the designer states
     * @param seconds of processor time in the designer
     */
    record Contest(HillOrbit orbit, double ratio, double error, double seconds) {}
}
