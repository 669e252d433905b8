package org.stickney.optimizer.conditions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.condition.Constraints;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.BodySettings;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Place;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.BuiltinEphemeris;

/** Evaluates the rows of a place. */
record Probe(Constraints constraints) {
    static final double MU = 4e14;
    static final double SURFACE = 6e6;
    static final Ephemeris EPHEMERIS = new BuiltinEphemeris();

    static Probe of(Place place) {
        Mission mission = Mission.builder("probe")
                .objective(Objective.MIN_DELTA_V)
                .gravity(Body.EARTH)
                .body(Body.EARTH, BodySettings.DEFAULT.withMu(MU).withRadius(SURFACE))
                .body(Body.MOON, BodySettings.DEFAULT.withMu(MU))
                .depart(place)
                .reach(place)
                .build();
        List<Constraints> bound = Stream.of(new BodyCondition(), new StateCondition(), new OrbitCondition())
                .flatMap(condition -> condition.bind(place, mission, EPHEMERIS).stream())
                .toList();
        if (bound.size() != 1) {
            throw new AssertionError(bound.size() + " conditions handle " + place);
        }
        return new Probe(bound.get(0));
    }

    /** A state from Orekit's conversion of Keplerian elements. */
    static PVCoordinates state(double a, double e, double i, double node, double argument, double anomaly) {
        return new KeplerianOrbit(
                        a,
                        e,
                        i,
                        argument,
                        node,
                        anomaly,
                        PositionAngleType.TRUE,
                        Frame.getRoot(),
                        Dates.ofTdbSeconds(0),
                        MU)
                .getPVCoordinates();
    }

    List<String> names() {
        return constraints.rows().stream().map(Constraints.Row::name).toList();
    }

    /** The variables are time, and position and velocity in units of their own sizes. */
    DerivativeStructure[] evaluate(double time, PVCoordinates state, int order) {
        DSFactory factory = new DSFactory(7, order);
        return constraints.evaluate(
                factory.variable(0, time),
                vary(factory, 1, state.getPosition()),
                vary(factory, 4, state.getVelocity()));
    }

    double miss(double time, PVCoordinates state) {
        DerivativeStructure[] values = evaluate(time, state, 0);
        double miss = 0;
        for (int i = 0; i < values.length; i++) {
            double value = values[i].getValue();
            miss = Math.max(
                    miss, Math.abs(value - constraints.rows().get(i).bounds().clamp(value)));
        }
        return miss;
    }

    double miss(PVCoordinates state) {
        return miss(0, state);
    }

    /** The singular values of the equations' gradients with respect to the state, the greatest first. */
    double[] singularValues(PVCoordinates state) {
        DerivativeStructure[] values = evaluate(0, state, 1);
        double[][] gradients = IntStream.range(0, values.length)
                .filter(i -> constraints.rows().get(i).bounds().isFixed())
                .mapToObj(i -> Arrays.copyOfRange(values[i].getAllDerivatives(), 2, 8))
                .toArray(double[][]::new);
        return gradients.length == 0
                ? new double[0]
                : new SingularValueDecomposition(new Array2DRowRealMatrix(gradients)).getSingularValues();
    }

    private static FieldVector3D<DerivativeStructure> vary(DSFactory factory, int first, Vector3D value) {
        return new FieldVector3D<>(
                        factory.variable(first, 0), factory.variable(first + 1, 0), factory.variable(first + 2, 0))
                .scalarMultiply(value.getNorm())
                .add(value);
    }
}
