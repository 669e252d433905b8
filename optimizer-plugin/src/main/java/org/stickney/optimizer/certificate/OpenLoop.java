package org.stickney.optimizer.certificate;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.integration.AdditionalDerivativesProvider;
import org.orekit.propagation.integration.CombinedDerivatives;

/** Flies an arc from any state, with the solution's thrust directions as a function of time. */
record OpenLoop(Trajectory trajectory) {
    /** The state at the end of the arc that has this index in the chain. */
    State fly(int index, State start) {
        Link.Segment segment = (Link.Segment) trajectory.chain().get(index);
        Setting setting = trajectory.setting();
        Dynamics dynamics = setting.dynamics(segment);
        Propulsion propulsion = dynamics.propulsion();
        return new Flight(
                        setting.about(segment.after().centre(), start),
                        segment.duration(),
                        trajectory.scales().smallest(index),
                        1,
                        dynamics,
                        propulsion == null ? null : new Replay(propulsion, steering(segment)),
                        new double[1])
                .end();
    }

    /** The arc's steering law, or else the directions of its earlier flight. */
    private DoubleFunction<Vector3D> steering(Link.Segment segment) {
        Optional<Course> course = segment.course();
        Aim aim = trajectory.setting().propulsion(segment).aim();
        Flight flight = trajectory.flight(segment);
        return course.isPresent() ? course.get()::direction : elapsed -> aim.direction(flight.at(elapsed));
    }

    /** Thrust in directions that are given against time. Its own variable is the time since the start. */
    private record Replay(Propulsion propulsion, DoubleFunction<Vector3D> steering)
            implements AdditionalDerivativesProvider {
        @Override
        public String getName() {
            return "elapsed";
        }

        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public CombinedDerivatives combinedDerivatives(SpacecraftState state) {
            Vector3D direction = steering.apply(state.getAdditionalState(getName())[0]);
            Propulsion.Output output = propulsion.at(Flight.time(state), state.getPosition());
            return new CombinedDerivatives(new double[] {1}, Dynamics.push(output, direction, state.getMass()));
        }
    }
}
