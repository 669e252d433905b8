package org.stickney.thruster;

import static org.stickney.thruster.EngineParameters.EXHAUST_VELOCITY;
import static org.stickney.thruster.EngineParameters.ISP;
import static org.stickney.thruster.EngineParameters.THRUST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;

/**
 * Thrust and exhaust velocity against power, from {@code least} to {@code greatest}.
 *
 * @param onlyExhaustVelocity present if all rows have the same
 */
record ThrottleTable(
        double least,
        double greatest,
        MonotoneSpline thrust,
        MonotoneSpline exhaustVelocity,
        OptionalDouble onlyExhaustVelocity) {

    static final String KEY = "table";
    static final String THRUSTER = "thruster";
    static final String COUNT = "count";
    private static final String POWER = "power";

    /** A named thruster's fit is taken at so many powers, which a table follows to within 0.5%. */
    private static final int FITTED_ROWS = 33;

    /** One more thruster has taken its full share once the power is this much beyond what the others can use. */
    private static final double HANDOVER = 1.05;

    private static final int MOST_THRUSTERS = 24;

    private record Row(int index, double power, double thrust, double exhaustVelocity) {}

    static ThrottleTable read(EngineParameters parameters) {
        if (parameters.has(THRUSTER) && parameters.has(KEY)) {
            throw parameters.mistake(THRUSTER, "give either a table or a thruster, not both");
        }
        List<Row> rows =
                parameters.has(THRUSTER) ? rows(parameters.named(THRUSTER, NamedThruster.ALL)) : rows(parameters);
        rows.sort(Comparator.comparingDouble(Row::power));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (i > 0 && row.power() == rows.get(i - 1).power()) {
                throw parameters.mistake(
                        cell(POWER, row.index()), "another row has the same power; keep the one to be flown");
            }
            double jet = row.thrust() * row.exhaustVelocity() / 2;
            if (jet > row.power()) {
                throw parameters.mistake(
                        cell(THRUST, row.index()),
                        String.format(
                                Locale.ROOT,
                                "the jet would carry %.4g W, and the engine takes only %.4g W; check the units,"
                                        + " and that mN is not written MN",
                                jet,
                                row.power()));
            }
        }
        double count = parameters.has(COUNT) ? parameters.number(COUNT) : 1;
        if (count != Math.rint(count) || count > MOST_THRUSTERS) {
            throw parameters.mistake(COUNT, "must be a whole number from 1 to " + MOST_THRUSTERS);
        }
        return of(shared(rows, (int) count));
    }

    /** The rows of several thrusters, of which the fewest that can use the power run, and share it equally. */
    private static List<Row> shared(List<Row> rows, int count) {
        ThrottleTable one = of(rows);
        List<Row> all = new ArrayList<>(rows);
        for (int running = 2; running <= count; running++) {
            Row full = all.get(all.size() - 1);
            double first =
                    Math.max(Math.min(HANDOVER, (running - 0.5) / (running - 1)) * full.power() / running, one.least());
            if (running * first / HANDOVER > HANDOVER * full.power()) {
                // Until there is enough for one more, the rest is shed.
                all.add(new Row(0, running * first / HANDOVER, full.thrust(), full.exhaustVelocity()));
            }
            all.add(new Row(
                    0,
                    running * first,
                    running * one.thrust().derivative(first, 0),
                    one.onlyExhaustVelocity().orElse(one.exhaustVelocity().derivative(first, 0))));
            for (Row row : rows) {
                if (row.power() > first) {
                    all.add(new Row(0, running * row.power(), running * row.thrust(), row.exhaustVelocity()));
                }
            }
        }
        return all;
    }

    private static ThrottleTable of(List<Row> rows) {
        double[] power = rows.stream().mapToDouble(Row::power).toArray();
        double[] exhaust = rows.stream().mapToDouble(Row::exhaustVelocity).toArray();
        return new ThrottleTable(
                power[0],
                power[power.length - 1],
                new MonotoneSpline(power, rows.stream().mapToDouble(Row::thrust).toArray()),
                new MonotoneSpline(power, exhaust),
                rows.stream().allMatch(row -> row.exhaustVelocity() == exhaust[0])
                        ? OptionalDouble.of(exhaust[0])
                        : OptionalDouble.empty());
    }

    private static List<Row> rows(NamedThruster fit) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < FITTED_ROWS; i++) {
            double kilowatts =
                    fit.leastKilowatts() + (fit.greatestKilowatts() - fit.leastKilowatts()) * i / (FITTED_ROWS - 1);
            double thrust = 1e-3 * fit.thrust().value(kilowatts);
            rows.add(new Row(
                    i, 1e3 * kilowatts, thrust, thrust / (1e-6 * fit.flow().value(kilowatts))));
        }
        return rows;
    }

    private static List<Row> rows(EngineParameters parameters) {
        Map<String, List<Parameter.Quantity>> columns = parameters.table(KEY).columns();
        boolean byIsp = columns.containsKey(ISP);
        if (!columns.keySet().equals(Set.of(POWER, THRUST, byIsp ? ISP : EXHAUST_VELOCITY))) {
            throw parameters.mistake(KEY, "needs three columns: power, thrust, and either isp or exhaust-velocity");
        }
        int count = columns.getOrDefault(POWER, List.of()).size();
        if (count < 2 || columns.values().stream().anyMatch(column -> column.size() != count)) {
            throw parameters.mistake(KEY, "needs at least two rows, and columns of equal length");
        }
        double[] power = column(parameters, POWER, Dimension.POWER, "a power, such as 5 kW");
        double[] thrust = column(parameters, THRUST, Dimension.FORCE, "a force, such as 0.5 N");
        double[] exhaust = byIsp
                ? column(parameters, ISP, Dimension.TIME, "a time, such as 3000 s")
                : column(parameters, EXHAUST_VELOCITY, Dimension.SPEED, "a speed, such as 30 km/s");
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            rows.add(new Row(i, power[i], thrust[i], exhaust[i] * (byIsp ? Constants.G0_STANDARD_GRAVITY : 1)));
        }
        return rows;
    }

    private static double[] column(EngineParameters parameters, String name, Dimension dimension, String expected) {
        List<Parameter.Quantity> cells = parameters.table(KEY).columns().getOrDefault(name, List.of());
        double[] values = new double[cells.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters.positive(cell(name, i), cells.get(i), dimension, expected);
        }
        return values;
    }

    private static String cell(String column, int row) {
        return KEY + "." + column + "." + row;
    }
}
