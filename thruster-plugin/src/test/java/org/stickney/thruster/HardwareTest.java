package org.stickney.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.Constants;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Launcher;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Expansion;

/** The launchers and the thrusters that are built in, against their published figures. */
class HardwareTest {

    private static final DSFactory SLOPES = new DSFactory(2, 1);
    private static final double[] ONE_AU = {Constants.IAU_2012_ASTRONOMICAL_UNIT, 0, 0};

    private static double mass(LaunchCurve curve, double c3, double degrees) {
        return curve.mass(SLOPES.variable(0, 1e6 * c3), SLOPES.variable(1, Math.toRadians(degrees)))
                .getValue();
    }

    /** The thrust in mN and the specific impulse. */
    private static double[] output(String name, int count, double kilowatts) {
        Engine engine = Engine.model("table")
                .with("thruster", new Parameter.Text(name))
                .with("count", count, Dimension.NONE)
                .with("array-power", 1e3 * kilowatts, Dimension.POWER);
        Expansion thrust = new Expansion();
        Expansion flow = new Expansion();
        new TableModel().create("ion", engine).evaluate(0, ONE_AU, thrust, flow);
        return new double[] {1e3 * thrust.value(), thrust.value() / flow.value() / Constants.G0_STANDARD_GRAVITY};
    }

    @ParameterizedTest
    @CsvSource({
        "falcon-9-rtls, 10, 1772, 878",
        "falcon-9-asds, 10, 3303, 2213",
        "falcon-heavy-recovery, 60, 6629, 361",
        "Falcon Heavy Expendable, 100, 14964, 716",
        "vulcan-vc2, 60, 5909, 650",
        "vulcan-vc4, 90, 8472, 355",
        "vulcan-vc6, 100, 10832, 824",
        "new-glenn, 30, 7231, 154",
        "atlas-v-401, 60, 3035, 350",
        "atlas-v-551, 60, 6106, 1695",
        "delta-iv-heavy, 100, 10185, 705"
    })
    void aLauncherHasItsMassesAtBothEndsOfItsRange(String name, double most, double first, double last) {
        LaunchCurve curve = new LaunchCurves().launch(Launcher.named(name)).orElseThrow();

        assertThat(curve.c3()).isEqualTo(new Bounds(0, 1e6 * most));
        assertThat(new double[] {mass(curve, 0, 0), mass(curve, most, 0)})
                .containsExactly(new double[] {first, last}, within(0.51));
        assertThat(mass(curve, 3 * most, 0)).isLessThan(mass(curve, 2 * most, 0));
    }

    /** Splines hold a function that is linear in each argument exactly, within the grid and beyond it. */
    @Test
    void aGridIsInterpolatedInBothDirections() {
        Map<String, List<Parameter.Quantity>> columns =
                Map.of("c3", new ArrayList<>(), "declination", new ArrayList<>(), "mass", new ArrayList<>());
        for (double degrees : new double[] {30, -10, 0, 50}) {
            for (double c3 : new double[] {0, 25, 9}) {
                Objects.requireNonNull(columns.get("c3"))
                        .add(new Parameter.Quantity(1e6 * c3, Dimension.SPECIFIC_ENERGY));
                Objects.requireNonNull(columns.get("declination"))
                        .add(new Parameter.Quantity(Math.toRadians(degrees), Dimension.ANGLE));
                Objects.requireNonNull(columns.get("mass"))
                        .add(new Parameter.Quantity((40 - c3) * (100 - degrees), Dimension.MASS));
            }
        }
        LaunchCurve curve = new LaunchCurves()
                .launch(new Launcher(
                        Launcher.CURVE,
                        Map.of(
                                "table",
                                new Parameter.Table(columns),
                                "adapter",
                                new Parameter.Quantity(50, Dimension.MASS))))
                .orElseThrow();

        assertThat(curve.declination()).isEqualTo(new Bounds(Math.toRadians(-10), Math.toRadians(50)));
        assertThat(mass(curve, 17, 12)).isCloseTo(23 * 88 - 50, within(1e-8));
        assertThat(mass(curve, 30, -20)).isCloseTo(10 * 120 - 50, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "NSTAR, 93.4, 3011",
        "xips-25, 173.5, 3527",
        "bpt-4000-high-isp, 251.7, 2011",
        "bpt-4000-high-thrust, 281.0, 1865",
        "next-c-high-thrust, 234.3, 4129",
        "next-c-high-isp, 233.8, 4141",
        "aeps, 630.3, 2897"
    })
    void aThrusterHasItsFiguresAtFullPowerAndFollowsItsFit(String name, double thrust, double isp) {
        NamedThruster fit = Objects.requireNonNull(NamedThruster.ALL.get(name.toLowerCase(Locale.ROOT)));

        assertThat(output(name, 1, 100)[0]).isCloseTo(thrust, within(0.06));
        assertThat(output(name, 1, 100)[1]).isCloseTo(isp, within(0.6));
        for (double power = fit.leastKilowatts(); power < 0.98 * fit.greatestKilowatts(); power *= 1.013) {
            assertThat(output(name, 1, power)[0]).isCloseTo(fit.thrust().value(power), withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2.55, 1", "3, 2", "5, 2", "6, 3", "30, 3"})
    void theFewestThrustersThatCanUseThePowerShareIt(double kilowatts, int running) {
        double[] one = output("nstar", 1, kilowatts / running);
        double[] all = output("nstar", 3, kilowatts);

        assertThat(all[0]).isCloseTo(running * one[0], withinPercentage(0.1));
        assertThat(all[1]).isCloseTo(one[1], withinPercentage(0.1));
    }
}
