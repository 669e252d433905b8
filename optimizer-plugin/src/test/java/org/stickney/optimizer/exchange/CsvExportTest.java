package org.stickney.optimizer.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stickney.api.solution.Solution;

class CsvExportTest {
    private static final double SUN_MU = 132712440018.0;
    private static final double EXHAUST = 2000 * 9.80665e-3;

    @TempDir
    Path folder;

    /** In the file's own units the rows obey the maximum principle. */
    @Test
    void theRowsHoldAnExtremal() throws IOException {
        Solution solution = Flights.named("earth-mars-low-thrust");
        List<String> lines = Files.readAllLines(Flights.export(solution, "csv", folder));
        assertThat(lines.get(0))
                .isEqualTo("utc,tdb_s,step,centre,engine,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,mass_kg,"
                        + "px,py,pz,pvx,pvy,pvz,pm,thrust_n,ux,uy,uz");
        assertThat(lines).hasSizeGreaterThan(40);
        List<Double> hamiltonians = new ArrayList<>();
        double[] row = {};
        for (String line : lines.subList(1, lines.size())) {
            row = Stream.of(line.split(","))
                    .skip(5)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Vector3D position = Flights.vector(row, 0);
            Vector3D primer = Flights.vector(row, 10);
            double switching = EXHAUST * primer.getNorm() / row[6] - row[13];
            if (line.contains(",sun,ion,")) {
                assertThat(row[14]).isCloseTo(0.5, within(1e-12));
                assertThat(Flights.vector(row, 15).distance(primer.normalize())).isLessThan(1e-12);
                assertThat(switching).isGreaterThan(-1e-7);
            } else {
                assertThat(Arrays.copyOfRange(row, 14, 18)).containsOnly(0);
                assertThat(switching).isLessThan(1e-7);
            }
            hamiltonians.add(Flights.vector(row, 7).dotProduct(Flights.vector(row, 3))
                    - SUN_MU * primer.dotProduct(position) / Math.pow(position.getNorm(), 3)
                    + row[14] / 1e3 / EXHAUST * switching);
        }
        double first = hamiltonians.get(0);
        assertThat(hamiltonians)
                .allSatisfy(value -> assertThat(value).isCloseTo(first, within(1e-6 * Math.abs(first))));
        assertThat(Flights.vector(row, 0).distance(new Vector3D(-172682023, 176959469, 7948912)))
                .isLessThan(0.1);
        assertThat(row[6]).isCloseTo(603.935, within(0.01));
        assertThat(row[13]).isCloseTo(1, within(1e-8));
    }
}
