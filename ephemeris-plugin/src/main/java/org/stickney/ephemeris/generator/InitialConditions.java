package org.stickney.ephemeris.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.ephemeris.Body;

/** The integrated bodies, with their barycentric states at the epoch of the tables, in SI units. */
record InitialConditions(List<Row> rows) {

    record Row(Body body, double mu, Vector3D position, Vector3D velocity) {}

    static InitialConditions read() throws IOException {
        try (InputStream in = InitialConditions.class.getResourceAsStream("initial-conditions.csv")) {
            String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            List<Row> rows = new ArrayList<>();
            for (String line : text.lines().filter(l -> !l.startsWith("#")).toList()) {
                String[] cells = line.split(",", -1);
                double mu = 1e9 * Double.parseDouble(cells[1]);
                rows.add(new Row(Body.of(cells[0]), mu, vector(cells, 2), vector(cells, 5)));
            }
            return new InitialConditions(rows);
        }
    }

    int indexOf(Body body) {
        return rows.stream().map(Row::body).toList().indexOf(body);
    }

    private static Vector3D vector(String[] cells, int at) {
        return new Vector3D(
                1e3 * Double.parseDouble(cells[at]),
                1e3 * Double.parseDouble(cells[at + 1]),
                1e3 * Double.parseDouble(cells[at + 2]));
    }
}
