package org.stickney.benchmarks.witness;

import java.util.List;
import java.util.function.BiFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.Attitude;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FieldAttitude;
import org.orekit.forces.ForceModel;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.FieldPVCoordinatesProvider;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;

/** A spacecraft that Orekit flies about a point mass, to check a witness. Times are seconds from {@link #EPOCH}. */
public final class OrekitFlight {
    static final AbsoluteDate EPOCH = AbsoluteDate.ARBITRARY_EPOCH;

    private final double mu;
    private PVCoordinates state;
    private double time;
    private double mass;

    public OrekitFlight(double mu, double time, PVCoordinates state, double mass) {
        this.mu = mu;
        this.time = time;
        this.state = new PVCoordinates(state.getPosition(), state.getVelocity());
        this.mass = mass;
    }

    public OrekitFlight coastTo(double end) {
        return moveTo(end, orbit().shiftedBy(end - time).getPVCoordinates());
    }

    public OrekitFlight apply(List<Impulse> impulses) {
        for (Impulse impulse : impulses) {
            coastTo(impulse.time());
            state = new PVCoordinates(state.getPosition(), state.getVelocity().add(impulse.deltaV()));
        }
        return this;
    }

    /** The direction of the thrust is a function of the time and the velocity. */
    OrekitFlight burnTo(double end, Rocket rocket, BiFunction<Double, Vector3D, Vector3D> direction) {
        return flyTo(
                end,
                List.of(new ConstantThrustManeuver(
                        EPOCH.shiftedBy(time - 1),
                        end - time + 2,
                        rocket.thrust(),
                        rocket.isp(),
                        new Pointing(direction),
                        Vector3D.PLUS_I)));
    }

    OrekitFlight flyTo(double end, List<ForceModel> forces) {
        NumericalPropagator propagator =
                new NumericalPropagator(new DormandPrince853Integrator(1e-6, 1e6, 1e-9, 1e-13));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(new SpacecraftState(new CartesianOrbit(orbit())).withMass(mass));
        forces.forEach(propagator::addForceModel);
        SpacecraftState last = propagator.propagate(EPOCH.shiftedBy(end));
        mass = last.getMass();
        return moveTo(end, last.getPVCoordinates());
    }

    private OrekitFlight moveTo(double end, PVCoordinates there) {
        time = end;
        state = new PVCoordinates(there.getPosition(), there.getVelocity());
        return this;
    }

    public KeplerianOrbit orbit() {
        return new KeplerianOrbit(state, Frame.getRoot(), EPOCH.shiftedBy(time), mu);
    }

    public PVCoordinates state() {
        return state;
    }

    double mass() {
        return mass;
    }

    private record Pointing(BiFunction<Double, Vector3D, Vector3D> direction) implements AttitudeProvider {
        @Override
        public Attitude getAttitude(PVCoordinatesProvider path, AbsoluteDate date, Frame frame) {
            Vector3D thrust = direction.apply(
                    date.durationFrom(EPOCH), path.getPVCoordinates(date, frame).getVelocity());
            return new Attitude(date, frame, new Rotation(thrust, Vector3D.PLUS_I), Vector3D.ZERO, Vector3D.ZERO);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldAttitude<T> getAttitude(
                FieldPVCoordinatesProvider<T> path, FieldAbsoluteDate<T> date, Frame frame) {
            throw new UnsupportedOperationException();
        }
    }
}
