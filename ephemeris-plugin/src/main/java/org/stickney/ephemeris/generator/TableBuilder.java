package org.stickney.ephemeris.generator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stickney.api.ephemeris.Body;
import org.stickney.ephemeris.BuiltinTable;
import org.stickney.ephemeris.track.ChebyshevRecords;

/**
 * Turns integration steps into the records of one table. A record interpolates the acceleration at Lobatto nodes,
 * integrates it twice, and is then pinned to the position and velocity at both ends. Neighbouring records therefore
 * agree in all three, and the acceleration carries no noise from differentiating rounded positions.
 */
final class TableBuilder {

    /** s^4 - 6 s^2 and 3 s^5 - 10 s^3 in Chebyshev terms. Neither has a second derivative at the ends. */
    private static final double[] QUARTIC = {-21.0 / 8, 0, -5.0 / 2, 0, 1.0 / 8, 0};

    private static final double[] QUINTIC = {0, -45.0 / 8, 0, -25.0 / 16, 0, 3.0 / 16};

    private final BuiltinTable table;
    private final ChebyshevRecords records;
    private final int target;
    private final int centre;
    private final LobattoGrid grid;
    private final int stepsPerRecord;
    /** For each node of a record: the step that holds it, and the weights of that step's nodes. */
    private final int[] stepOfNode;

    private final double[][] weights;
    private final double[] data;

    TableBuilder(BuiltinTable table, InitialConditions initial, LobattoGrid stepGrid, double stepSeconds) {
        this.table = table;
        records = table.records();
        // The barycentre is the origin and has no coordinates; nor has the Earth as the centre of the Moon.
        target = initial.indexOf(table.target());
        centre = table.target().equals(Body.MOON) ? -1 : initial.indexOf(table.centre());
        grid = new LobattoGrid(records.terms() - 2);
        stepsPerRecord = (int) (records.seconds() / stepSeconds);
        stepOfNode = new int[grid.size()];
        weights = new double[grid.size()][stepGrid.size()];
        for (int i = 0; i < grid.size(); i++) {
            double steps = (1 + grid.node(i)) / 2 * stepsPerRecord;
            stepOfNode[i] = Math.min((int) steps, stepsPerRecord - 1);
            for (int j = 0; j < stepGrid.size(); j++) {
                weights[i][j] = ChebyshevSeries.value(stepGrid.cardinal(j), 2 * (steps - stepOfNode[i]) - 1);
            }
        }
        data = new double[records.count() * records.size()];
    }

    /** Fits the records that consecutive steps fill. Threads may add different spans at once. */
    void add(List<List<State>> steps) {
        for (int first = 0; first < steps.size(); first += stepsPerRecord) {
            List<List<State>> within = steps.subList(first, first + stepsPerRecord);
            double start = within.get(0).get(0).time();
            int index = (int) ((start - records.origin()) / records.seconds());
            int at = index * records.size();
            data[at] = start + records.seconds() / 2;
            data[at + 1] = records.seconds() / 2;
            for (int axis = 0; axis < 3; axis++) {
                int to = at + ChebyshevRecords.HEADER + axis * records.terms();
                System.arraycopy(fit(within, axis), 0, data, to, records.terms());
            }
        }
    }

    void write(Path root) throws IOException {
        for (int block = 0; block < records.blocks(); block++) {
            int size = records.countIn(block) * records.size();
            ByteBuffer bytes = ByteBuffer.allocate(size * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(data, block * records.perBlock() * records.size(), size);
            Path file = root.resolve(table.resource(block));
            Files.createDirectories(file.getParent());
            Files.write(file, bytes.array());
        }
    }

    private double[] fit(List<List<State>> steps, int axis) {
        double half = records.seconds() / 2;
        double[] curvature = new double[grid.size()];
        for (int i = 0; i < curvature.length; i++) {
            List<State> nodes = steps.get(stepOfNode[i]);
            for (int j = 0; j < nodes.size(); j++) {
                curvature[i] +=
                        half * half * weights[i][j] * relative(nodes.get(j).acceleration(), axis);
            }
        }
        double[] slope = ChebyshevSeries.integral(grid.interpolate(curvature));
        double[] series = ChebyshevSeries.integral(slope);

        State start = steps.get(0).get(0);
        List<State> lastStep = steps.get(steps.size() - 1);
        State end = lastStep.get(lastStep.size() - 1);
        pin(
                series,
                relative(start.position(), axis),
                half * relative(start.velocity(), axis),
                relative(end.position(), axis) - ChebyshevSeries.value(series, 1),
                half * relative(end.velocity(), axis) - ChebyshevSeries.value(slope, 1));
        return series;
    }

    /**
     * Adds the quintic with these values and slopes at the ends, and no second derivative there. At s = 1 the value and
     * slope of {@link #QUARTIC} are -5 and -8, and those of {@link #QUINTIC} -7 and -15.
     */
    private static void pin(double[] series, double startValue, double startSlope, double endValue, double endSlope) {
        double odd = (endValue - startValue) / 2;
        double quartic = (startSlope - endSlope) / 16;
        double quintic = (odd - (startSlope + endSlope) / 2) / 8;
        for (int k = 0; k < QUINTIC.length; k++) {
            series[k] += quartic * QUARTIC[k] + quintic * QUINTIC[k];
        }
        series[0] += (startValue + endValue) / 2 + 5 * quartic;
        series[1] += odd + 7 * quintic;
    }

    private double relative(double[] vectors, int axis) {
        return (target < 0 ? 0 : vectors[3 * target + axis]) - (centre < 0 ? 0 : vectors[3 * centre + axis]);
    }
}
