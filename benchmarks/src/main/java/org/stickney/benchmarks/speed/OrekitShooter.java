package org.stickney.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.control.indirect.adjoint.CartesianAdjointKeplerianTerm;
import org.orekit.control.indirect.shooting.NewtonFixedBoundaryCartesianSingleShooting;
import org.orekit.control.indirect.shooting.ShootingBoundaryOutput;
import org.orekit.control.indirect.shooting.boundary.FixedTimeCartesianBoundaryStates;
import org.orekit.control.indirect.shooting.boundary.NormBasedCartesianConditionChecker;
import org.orekit.control.indirect.shooting.propagation.AdjointDynamicsProvider;
import org.orekit.control.indirect.shooting.propagation.CartesianAdjointDynamicsProviderFactory;
import org.orekit.control.indirect.shooting.propagation.ShootingIntegrationSettingsFactory;
import org.orekit.control.indirect.shooting.propagation.ShootingPropagationSettings;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.events.EventDetectionSettings;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.PVCoordinates;

/**
 * Least propellant by Orekit's indirect shooter, from a near-zero adjoint: the energy cost without mass, the bounded
 * energy cost, and then the fuel cost with a shrinking quadratic penalty. It does not converge with no penalty.
 *
 * <p>The units make the first distance, the gravitational parameter and the thrust 1. The bounded energy cost is then
 * the fuel cost with a penalty of 1.
 */
final class OrekitShooter {
    private static final String ADJOINT = "adjoint";
    private static final CartesianAdjointKeplerianTerm GRAVITY = new CartesianAdjointKeplerianTerm(1);
    private static final EventDetectionSettings SWITCHES = new EventDetectionSettings(0.1, 1e-10, 100);
    private static final double[] PENALTIES = {0.5, 0.2, 0.1, 0.01};

    /** A longer trial step across a switch takes the mass below zero, and Orekit stops. */
    private static final double LONGEST_STEP = 0.2;

    /** A step that only starts the next needs little. */
    private static final Accuracy ROUGH = new Accuracy(1e-7, 1e-2);

    private static final Accuracy FINAL = new Accuracy(1e-10, 5e-9);

    private record Accuracy(double integration, double boundary) {}

    /** Where the flight ends, in SI units. */
    record Arrival(PVCoordinates state, double mass) {}

    private final double length;
    private final double speed;
    private final double massUnit;
    private final double mass;
    private final double flow;
    private final FixedTimeCartesianBoundaryStates boundaries;

    OrekitShooter(Rendezvous problem) {
        length = problem.start().getPosition().getNorm();
        speed = Math.sqrt(problem.mu() / length);
        massUnit = problem.thrust() * length / (speed * speed);
        mass = problem.mass() / massUnit;
        flow = speed / problem.exhaustVelocity();
        boundaries = new FixedTimeCartesianBoundaryStates(
                scaled(problem.start(), 0), scaled(problem.end(), problem.duration()));
    }

    Arrival solve() {
        double[] guess = new double[6];
        Arrays.fill(guess, 1e-6);
        SpacecraftState start = shoot(
                        CartesianAdjointDynamicsProviderFactory.buildUnboundedEnergyProviderNeglectingMass(
                                ADJOINT, GRAVITY),
                        guess,
                        ROUGH)
                .getInitialState();
        // The adjoint was the acceleration, and becomes the mass times the force.
        ShootingBoundaryOutput step = shoot(
                CartesianAdjointDynamicsProviderFactory.buildBoundedEnergyProvider(ADJOINT, flow, 1, SWITCHES, GRAVITY),
                adjoint(start, mass * mass),
                ROUGH);
        double previous = 1;
        for (double penalty : PENALTIES) {
            // Rescaled so that half throttle stays where it was.
            step = shoot(
                    CartesianAdjointDynamicsProviderFactory.buildQuadraticPenaltyFuelCostProvider(
                            ADJOINT, flow, 1, penalty, SWITCHES, GRAVITY),
                    adjoint(step.getInitialState(), (2 - penalty) / (2 - previous)),
                    penalty == PENALTIES[PENALTIES.length - 1] ? FINAL : ROUGH);
            previous = penalty;
        }
        SpacecraftState end = step.getTerminalState();
        return new Arrival(
                new PVCoordinates(
                        end.getPosition().scalarMultiply(length),
                        end.getPVCoordinates().getVelocity().scalarMultiply(speed)),
                end.getMass() * massUnit);
    }

    private ShootingBoundaryOutput shoot(AdjointDynamicsProvider dynamics, double[] guess, Accuracy accuracy) {
        NewtonFixedBoundaryCartesianSingleShooting shooting = new NewtonFixedBoundaryCartesianSingleShooting(
                new ShootingPropagationSettings(
                        List.of(new NewtonianAttraction(1)),
                        dynamics,
                        Frame.getRoot(),
                        ShootingIntegrationSettingsFactory.getDormandPrince853IntegratorSettings(
                                1e-10,
                                LONGEST_STEP,
                                ToleranceProvider.of(accuracy.integration(), accuracy.integration())),
                        new FrameAlignedProvider(Frame.getRoot())),
                boundaries,
                new NormBasedCartesianConditionChecker(30, accuracy.boundary(), accuracy.boundary()));
        shooting.setToleranceMassAdjoint(mass * accuracy.boundary());
        ShootingBoundaryOutput output = shooting.solve(mass, guess);
        if (!output.isConverged()) {
            throw new IllegalStateException("Orekit's shooter did not converge");
        }
        return output;
    }

    /** With the mass's adjoint, which is zero if the state has none. */
    private static double[] adjoint(SpacecraftState state, double factor) {
        return Arrays.stream(Arrays.copyOf(state.getAdditionalState(ADJOINT), 7))
                .map(value -> factor * value)
                .toArray();
    }

    private AbsolutePVCoordinates scaled(PVCoordinates state, double time) {
        return new AbsolutePVCoordinates(
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(time * speed / length),
                state.getPosition().scalarMultiply(1 / length),
                state.getVelocity().scalarMultiply(1 / speed));
    }
}
