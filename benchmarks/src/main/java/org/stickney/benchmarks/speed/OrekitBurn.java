package org.stickney.benchmarks.speed;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.control.indirect.adjoint.CartesianAdjointDerivativesProvider;
import org.orekit.control.indirect.adjoint.CartesianAdjointKeplerianTerm;
import org.orekit.control.indirect.adjoint.cost.CartesianFuelCost;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.dynamics.Flow;

/** State and costate at full thrust by Orekit's adjoint equations, with one propagator for all flights and no events. */
final class OrekitBurn {
    private static final String COSTATE = "costate";

    private final NumericalPropagator propagator;
    private final SpacecraftState start;
    private final AbsoluteDate end;

    /** The tolerance is relative to the first distance, speed and mass. The costate in {@code z} must keep the engine on. */
    OrekitBurn(Rendezvous problem, double[] z, double duration, double tolerance) {
        double[] absolute = new double[Flow.COSTATE];
        Arrays.fill(
                absolute,
                Flow.POSITION,
                Flow.VELOCITY,
                tolerance * problem.start().getPosition().getNorm());
        Arrays.fill(
                absolute,
                Flow.VELOCITY,
                Flow.MASS,
                tolerance * problem.start().getVelocity().getNorm());
        absolute[Flow.MASS] = tolerance * problem.mass();
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(1e-3, duration, absolute, new double[Flow.COSTATE]);
        propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(Frame.getRoot()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addAdditionalDerivativesProvider(new CartesianAdjointDerivativesProvider(
                new CartesianFuelCost(COSTATE, 1 / problem.exhaustVelocity(), problem.thrust()),
                new CartesianAdjointKeplerianTerm(problem.mu())));
        start = new SpacecraftState(new CartesianOrbit(
                        problem.start(), Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, problem.mu()))
                .withMass(problem.mass())
                .addAdditionalData(COSTATE, Arrays.copyOfRange(z, Flow.COSTATE, Flow.SIZE));
        end = start.getDate().shiftedBy(duration);
    }

    /** The end, laid out as in {@link Flow}. */
    double[] fly() {
        propagator.resetInitialState(start);
        SpacecraftState last = propagator.propagate(end);
        double[] z = new double[Flow.SIZE];
        System.arraycopy(last.getPosition().toArray(), 0, z, Flow.POSITION, 3);
        System.arraycopy(last.getPVCoordinates().getVelocity().toArray(), 0, z, Flow.VELOCITY, 3);
        z[Flow.MASS] = last.getMass();
        System.arraycopy(last.getAdditionalState(COSTATE), 0, z, Flow.COSTATE, Flow.SIZE - Flow.COSTATE);
        return z;
    }
}
