package org.stickney.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionBuilder;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.thruster.ConstantModel;
import org.stickney.thruster.SolarModel;

/** Sample points and dynamics, and the means to make and compare others. */
final class Arcs {
    /** Where each vector and scalar of z begins, and then its size. */
    private static final int[] BLOCKS = {0, 3, 6, 7, 10, 13, 14};

    private Arcs() {}

    static double[] lowOrbit() {
        return new double[] {6.6e6, 1e6, -5e5, -900, 6500, 4200, 9000, 8e-4, 2e-4, -1e-4, -0.1, 0.8, 0.6, 0.3};
    }

    static double[] escape() {
        return new double[] {4e8, -3e8, 1e8, 1500, -900, 500, 2000, 2e-7, 3e-7, -1e-7, 0.5, 0.8, -0.3, 12};
    }

    static double[] cruise() {
        return new double[] {1.4e11, -3e10, 1e10, 9e3, 2.9e4, 1.1e4, 1500, 1.5e-7, 4e-8, 2e-8, 0.2, 0.9, 0.3, 15};
    }

    static MissionBuilder mission(Body... gravity) {
        return Mission.builder("test")
                .gravity(gravity)
                .mass(1)
                .depart(Place.body(Body.EARTH))
                .coast()
                .reach(Place.body(Body.MARS));
    }

    static Dynamics coast(Mission mission, Ephemeris ephemeris, Body centre) {
        Environment environment = new Environment(mission, ephemeris, mission.gravity(), centre);
        return new Dynamics(List.of(new PointMasses().bind(environment).orElseThrow()), Optional.empty());
    }

    /** A coast in the {@link CircularSystem}. */
    static Dynamics coast(Body centre, Body... gravity) {
        return coast(mission(gravity).build(), new CircularSystem(), centre);
    }

    static Dynamics burn(Dynamics coast, double thrust, double isp, double throttle) {
        Thruster thruster = new ConstantModel().create("test", Engine.constant(thrust, isp));
        return new Dynamics(coast.forces(), Optional.of(new Thrust(thruster, throttle, Optional.empty())));
    }

    /** A burn at 80% in the {@link CircularSystem}, with all its bodies attracting. */
    static Dynamics burn(Body centre, Thruster thruster) {
        Thrust thrust = new Thrust(thruster, 0.8, Optional.of(new CircularSystem().track(centre, Body.SUN)));
        return new Dynamics(coast(centre, Body.SUN, Body.EARTH, Body.MARS).forces(), Optional.of(thrust));
    }

    static Engine solarEngine() {
        return Engine.model("solar")
                .with("thrust", 0.6, Dimension.FORCE)
                .with("isp", 2500, Dimension.TIME)
                .with("exponent", 1.7, Dimension.NONE);
    }

    static Thruster solar(Engine engine) {
        return new SolarModel().create("test", engine);
    }

    /** Thrust and mass flow that change with time and place, each in its own way. */
    static Thruster ageing() {
        return new Thruster() {
            private final double[] thrustDecay = {4e-12, -2e-12, 6e-12, 2e-8};
            private final double[] flowDecay = {-3e-12, 5e-12, 1e-12, -3e-8};

            @Override
            public void evaluate(double t, double[] fromSun, Expansion thrust, Expansion massFlow) {
                exponential(1.2, thrustDecay, t, fromSun, thrust);
                exponential(1e-5, flowDecay, t, fromSun, massFlow);
            }

            @Override
            public boolean isConstant() {
                return false;
            }

            @Override
            public OptionalDouble exhaustVelocity() {
                return OptionalDouble.empty();
            }
        };
    }

    private static void exponential(double size, double[] decay, double t, double[] position, Expansion out) {
        double value = size * Math.exp(-Vectors.dot(decay, 0, position, 0) - decay[Expansion.TIME] * t);
        out.setConstant(value);
        for (int i = 0; i < Expansion.VARIABLES; i++) {
            out.setFirst(i, -decay[i] * value);
            for (int j = 0; j <= i; j++) {
                out.setSecond(i, j, decay[i] * decay[j] * value);
            }
        }
    }

    static double[] fly(Flow flow, double t, double duration, double[] start) {
        double[] end = new double[Flow.SIZE];
        flow.propagate(t, duration, start, end);
        return end;
    }

    /** The same point about another centre. */
    static double[] recentre(double[] z, Ephemeris ephemeris, Body from, Body to, double t) {
        double[] moved = new double[Flow.SIZE];
        ephemeris.track(from, to).evaluate(t, 1, moved);
        for (int i = 0; i < Flow.SIZE; i++) {
            moved[i] += z[i];
        }
        return moved;
    }

    /** For each entry of z, the norm of the vector that it belongs to. */
    static double[] sizes(double[] z) {
        double[] sizes = new double[Flow.SIZE];
        for (int block = 0; block + 1 < BLOCKS.length; block++) {
            double norm = 0;
            for (int i = BLOCKS[block]; i < BLOCKS[block + 1]; i++) {
                norm = Math.hypot(norm, z[i]);
            }
            Arrays.fill(sizes, BLOCKS[block], BLOCKS[block + 1], norm);
        }
        return sizes;
    }

    static void assertClose(double[] actual, double[] expected, double tolerance) {
        double[] sizes = sizes(expected);
        for (int i = 0; i < Flow.SIZE; i++) {
            assertThat(Math.abs(actual[i] - expected[i])).as("entry %d", i).isLessThanOrEqualTo(tolerance * sizes[i]);
        }
    }
}
