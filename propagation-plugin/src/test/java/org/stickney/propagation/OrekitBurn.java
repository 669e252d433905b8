package org.stickney.propagation;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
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
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.Flow;

/** A burn about one body, flown by Orekit's own equations. The costate must be large enough to keep the engine on. */
final class OrekitBurn {
    private static final String COSTATE = "costate";

    private OrekitBurn() {}

    static double[] fly(double mu, double thrust, double exhaustVelocity, double[] z, double duration) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 10, 1e-12, 1e-14), new FrameAlignedProvider(Frame.getRoot()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addAdditionalDerivativesProvider(new CartesianAdjointDerivativesProvider(
                new CartesianFuelCost(COSTATE, 1 / exhaustVelocity, thrust), new CartesianAdjointKeplerianTerm(mu)));
        PVCoordinates state = new PVCoordinates(new Vector3D(z[0], z[1], z[2]), new Vector3D(z[3], z[4], z[5]));
        propagator.setInitialState(
                new SpacecraftState(new CartesianOrbit(state, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, mu))
                        .withMass(z[Flow.MASS])
                        .addAdditionalData(COSTATE, Arrays.copyOfRange(z, Flow.COSTATE, Flow.SIZE)));

        SpacecraftState last = propagator.propagate(AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(duration));
        double[] end = new double[Flow.SIZE];
        System.arraycopy(last.getPosition().toArray(), 0, end, Flow.POSITION, 3);
        System.arraycopy(last.getPVCoordinates().getVelocity().toArray(), 0, end, Flow.VELOCITY, 3);
        end[Flow.MASS] = last.getMass();
        System.arraycopy(last.getAdditionalState(COSTATE), 0, end, Flow.COSTATE, Flow.SIZE - Flow.COSTATE);
        return end;
    }
}
