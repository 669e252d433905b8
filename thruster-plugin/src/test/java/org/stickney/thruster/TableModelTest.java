package org.stickney.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

class TableModelTest extends ThrusterModelContract {
    private static final double[] POWER = {800, 1200, 2000, 4500};
    private static final double[] THRUST = {0.048, 0.074, 0.124, 0.26};
    private static final double[] ISP = {1250, 1400, 1900, 1800};
    private static final Engine PLAIN = engine(POWER, THRUST, ISP);
    private static final Engine FULL = PLAIN.with("exponent", 1.7, Dimension.NONE)
            .with("ageing-per-year", 0.02, Dimension.NONE)
            .with("ageing-from", new Parameter.Text("2000-01-01T12:00 TDB"))
            .with("bus-power", 300, Dimension.POWER)
            .with("duty-cycle", 0.9, Dimension.NONE);

    TableModelTest() {
        super(new TableModel(), FULL);
    }

    @Override
    boolean mayBeZero(String key) {
        return key.equals("bus-power") || key.equals("ageing-per-year");
    }

    @Test
    void eachRowIsMetInAnyOrderOfRows() {
        Engine shuffled =
                engine(new double[] {2000, 800, 4500, 1200}, new double[] {0.124, 0.048, 0.26, 0.074}, new double[] {
                    1900, 1250, 1800, 1400
                });
        for (int i = 0; i < POWER.length; i++) {
            Expansion[] out = at(create(shuffled), i < 3 ? POWER[i] : 4546);
            assertThat(out[0].value()).isCloseTo(THRUST[i], within(1e-14));
            assertThat(out[0].value() / out[1].value() / 9.80665).isCloseTo(ISP[i], within(1e-9));
        }
    }

    @Test
    void distanceAgeBusAndDutyCycleAllCount() {
        Parameter line = engine(new double[] {1000, 5000}, new double[] {0.05, 0.25}, new double[] {2000, 2000})
                .parameters()
                .getOrDefault("table", new Parameter.Text(""));
        Thruster thruster = create(FULL.with("table", line));
        double power = 6000 * Math.pow(1.5, -1.7) * Math.pow(0.98, 3) - 300;
        assertThat(evaluate(thruster, 0, 1.5 * AU, 0, 3 * 365.25 * 86400)[0].value())
                .isCloseTo(0.9 * power / 20_000, within(1e-15));
        assertThat(thruster.exhaustVelocity()).hasValue(2000 * 9.80665);
        assertThat(create(FULL).exhaustVelocity()).isEmpty();
    }

    @Test
    void theEngineIsOffBelowTheFadeAndSaturatesAboveTheTable() {
        assertThat(at(create(PLAIN), 719)).extracting(Expansion::value).containsOnly(0.0);
        assertThat(at(create(PLAIN), 760)[0].value()).isCloseTo((0.048 - 40 * 0.026 / 400) / 2, within(1e-14));
        assertThat(evaluate(create(PLAIN), 0, 0, 0, 0)[0].value()).isCloseTo(0.26, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {720, 800, 1200, 2000, 4455, 4545})
    void twoDerivativesAreContinuousAtEveryJoin(double power) {
        Expansion[] below = at(create(PLAIN), power * (1 - 1e-13));
        Expansion[] above = at(create(PLAIN), power * (1 + 1e-13));
        for (int k = 0; k < 2; k++) {
            double size = at(create(PLAIN), 2000)[k].value();
            assertThat(below[k].value()).isCloseTo(above[k].value(), within(1e-11 * size));
            assertThat(below[k].first(0)).isCloseTo(above[k].first(0), within(1e-9 * size / AU));
            assertThat(below[k].second(0, 0)).isCloseTo(above[k].second(0, 0), within(1e-6 * size / (AU * AU)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {730, 790, 4470, 4530})
    void derivativesMatchDifferencesInTheFadeAndTheCorner(double power) {
        double x = AU * Math.sqrt(6000 / power);
        double h = 1e-7 * x;
        for (int k = 0; k < 2; k++) {
            Expansion here = evaluate(create(PLAIN), x, 0, 0, 0)[k];
            Expansion ahead = evaluate(create(PLAIN), x + h, 0, 0, 0)[k];
            Expansion behind = evaluate(create(PLAIN), x - h, 0, 0, 0)[k];
            assertThat((ahead.value() - behind.value()) / (2 * h) / here.first(0))
                    .isCloseTo(1, within(1e-6));
            assertThat((ahead.first(0) - behind.first(0)) / (2 * h) / here.second(0, 0))
                    .isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void theCurveIsMonotoneBetweenAnyTwoRows() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            double[] x = random.doubles(7).sorted().toArray();
            double[] y = random.doubles(7).map(u -> Math.pow(u, 4)).toArray();
            if (trial % 2 == 0) {
                Arrays.sort(y);
            }
            MonotoneSpline spline = new MonotoneSpline(x, y);
            for (int i = 0; i < 6; i++) {
                for (int step = 0; step < 50; step++) {
                    double at = x[i] + (x[i + 1] - x[i]) * step / 50;
                    assertThat(spline.derivative(at, 1) * (y[i + 1] - y[i])).isGreaterThan(-1e-12);
                }
            }
        }
    }

    @Test
    void aTableThatCannotBeTrueIsRefusedAtItsCell() {
        assertMistake(
                engine(new double[] {800, 1200, 800, 4500}, THRUST, ISP), "engines.main.table.power.2", "same power");
        assertMistake(
                engine(POWER, new double[] {0.048, 74, 0.124, 0.26}, ISP),
                "engines.main.table.thrust.1",
                "check the units");
        assertMistake(
                engine(POWER, THRUST, new double[] {1250, 1400, 1900, 0}),
                "engines.main.table.isp.3",
                "greater than zero");
        assertMistake(engine(POWER, THRUST, new double[] {1250}), "engines.main.table", "equal length");
        assertMistake(PLAIN.with("duty-cycle", 90, Dimension.NONE), "engines.main.duty-cycle", "at most 1");
        assertMistake(PLAIN.with("ageing-per-year", 0.02, Dimension.NONE), "engines.main", "needs ageing-from");
    }

    /** For an engine with no bus, ageing or exponent of its own. */
    private static Expansion[] at(Thruster thruster, double power) {
        return evaluate(thruster, AU * Math.sqrt(6000 / power), 0, 0, 0);
    }

    private static Thruster create(Engine engine) {
        return new TableModel().create("main", engine);
    }

    private static Engine engine(double[] power, double[] thrust, double[] isp) {
        Parameter table = new Parameter.Table(Map.of(
                "power",
                column(power, Dimension.POWER),
                "thrust",
                column(thrust, Dimension.FORCE),
                "isp",
                column(isp, Dimension.TIME)));
        return Engine.model("table").with("table", table).with("array-power", 6000, Dimension.POWER);
    }

    private static List<Parameter.Quantity> column(double[] values, Dimension dimension) {
        return Arrays.stream(values)
                .mapToObj(value -> new Parameter.Quantity(value, dimension))
                .toList();
    }
}
