package org.stickney.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** What every {@link ThrusterModel} must do. */
abstract class ThrusterModelContract {
    static final double AU = 149_597_870_700.0;
    private static final double[] SCALES = {AU, AU, AU, 3e7};

    private final ThrusterModel model;
    private final Engine engine;
    private final Random random = new Random(1);

    /** The engine has every parameter that the model takes. */
    ThrusterModelContract(ThrusterModel model, Engine engine) {
        this.model = model;
        this.engine = engine;
    }

    @Test
    void theModelIsFoundByItsIdOnAClassPath() {
        assertThat(ServiceLoader.load(ThrusterModel.class))
                .filteredOn(found -> found.id().equals(engine.model()))
                .singleElement()
                .isInstanceOf(model.getClass());
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        Thruster thruster = model.create("main", engine);
        for (int trial = 0; trial < 1000; trial++) {
            double[] point = point();
            Expansion[] here = evaluate(thruster, point);
            for (int j = 0; j < Expansion.VARIABLES; j++) {
                double step = 1e-7 * SCALES[j];
                Expansion[] ahead = evaluate(thruster, shift(point, j, step));
                Expansion[] behind = evaluate(thruster, shift(point, j, -step));
                for (int k = 0; k < 2; k++) {
                    double size = here[k].value() / SCALES[j];
                    assertThat(here[k].first(j))
                            .isCloseTo((ahead[k].value() - behind[k].value()) / (2 * step), within(1e-7 * size));
                    for (int i = 0; i < Expansion.VARIABLES; i++) {
                        double expected = (ahead[k].first(i) - behind[k].first(i)) / (2 * step);
                        assertThat(here[k].second(i, j)).isCloseTo(expected, within(1e-6 * size / SCALES[i]));
                    }
                }
            }
        }
    }

    @Test
    void whatTheThrusterSaysOfItselfIsTrue() {
        Thruster thruster = model.create("main", engine);
        double first = evaluate(thruster, point())[0].value();
        boolean constant = true;
        for (int trial = 0; trial < 100; trial++) {
            Expansion[] here = evaluate(thruster, point());
            assertThat(here[1].value()).isPositive();
            thruster.exhaustVelocity()
                    .ifPresent(
                            c -> assertThat(here[0].value() / here[1].value()).isCloseTo(c, withinPercentage(1e-12)));
            constant &= here[0].value() == first;
        }
        assertThat(thruster.isConstant()).isEqualTo(constant);
    }

    @Test
    void anUnknownParameterIsNamed() {
        assertMistake(engine.with("colour", 1, Dimension.NONE), "engines.main.colour", "unknown parameter");
    }

    @Test
    void anEngineWithNoParametersIsRefused() {
        assertMistake(Engine.model(engine.model()), "engines.main", "needs");
    }

    @Test
    void aParameterOfTheWrongKindOrRangeIsNamed() {
        engine.parameters().forEach((key, parameter) -> {
            String path = "engines.main." + key;
            if (!(parameter instanceof Parameter.Quantity quantity)) {
                assertMistake(engine.with(key, 1, Dimension.NONE), path, "must be a");
                return;
            }
            Dimension dimension = quantity.dimension();
            if (!mayBeZero(key)) {
                assertMistake(engine.with(key, 0, dimension), path, "greater than zero");
            }
            assertMistake(engine.with(key, -1, dimension), path, "greater than zero");
            assertMistake(engine.with(key, Double.NaN, dimension), path, "finite");
            assertMistake(engine.with(key, Double.POSITIVE_INFINITY, dimension), path, "finite");
            assertMistake(engine.with(key, 1, Dimension.ANGLE), path, "must be a");
            Map<String, Parameter> worded = new TreeMap<>(engine.parameters());
            worded.put(key, new Parameter.Text("high"));
            assertMistake(new Engine(engine.model(), worded), path, "must be a");
        });
    }

    boolean mayBeZero(String key) {
        return false;
    }

    void assertMistake(Engine wrong, String path, String reason) {
        assertThatThrownBy(() -> model.create("main", wrong)).isInstanceOfSatisfying(MissionException.class, e -> {
            assertThat(e.path()).isEqualTo(path);
            assertThat(e.reason()).contains(reason);
        });
    }

    /** Thrust and mass flow at (x, y, z, t), written over holders that were in use. */
    static Expansion[] evaluate(Thruster thruster, double... point) {
        Expansion[] out = {new Expansion(), new Expansion()};
        for (Expansion used : out) {
            used.setRadial(new double[] {1, 2, 3}, 4, 5, 6);
            used.setFirst(Expansion.TIME, 7);
        }
        thruster.evaluate(point[Expansion.TIME], Arrays.copyOf(point, 3), out[0], out[1]);
        return out;
    }

    private double[] point() {
        Vector3D r = new Vector3D(random.nextDouble(6.3), random.nextDouble(-1.5, 1.5))
                .scalarMultiply(AU * random.nextDouble(0.6, 1.8));
        return new double[] {r.getX(), r.getY(), r.getZ(), random.nextDouble(1e9)};
    }

    private static double[] shift(double[] point, int index, double step) {
        double[] moved = point.clone();
        moved[index] += step;
        return moved;
    }
}
