package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.ParameterDriver;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;

/** The forces other than point masses, as seen from one centre: Orekit's models, differentiated by Hipparchus. */
record Perturbations(List<Source> sources) implements ForceModel {
    static final Perturbations NONE = new Perturbations(List.of());

    /** The id of the term that the certificate flies by {@link PointMasses}. */
    private static final String POINT_MASSES = "point-masses";

    private static final Vector3D[] AT_REST = {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO};

    // Time comes first. Given the position first, Orekit's drag would take the density's slope by differences.
    private static final int TIME = 0;
    private static final int POSITION = 1;
    private static final int VELOCITY = 4;
    private static final int MASS = 7;
    private static final int VARIABLES = 8;

    /**
     * One model.
     *
     * @param centre the centre's motion about the model's origin; null if they are the same
     */
    record Source(BodyForce force, @Nullable Track centre) {
        Vector3D[] motion(double time) {
            return centre == null ? AT_REST : PointMasses.motion(centre, time, 2);
        }
    }

    /** The derivatives of {@code primer . acceleration}. */
    record Slope(Vector3D byPosition, Vector3D byVelocity, double byMass, double byTime) {
        static final Slope ZERO = new Slope(Vector3D.ZERO, Vector3D.ZERO, 0, 0);
    }

    /** Refuses a term that acts and gives no model. */
    static Perturbations of(Mission mission, Toolkit toolkit, List<Body> gravity, Body centre) {
        Ephemeris ephemeris = toolkit.ephemeris();
        Environment environment =
                new Environment(mission, ephemeris, gravity, gravity.contains(centre) ? centre : gravity.get(0));
        List<Source> sources = new ArrayList<>();
        for (ForceTerm term : toolkit.forces()) {
            if (term.id().equals(POINT_MASSES)) {
                continue;
            }
            List<BodyForce> models = term.models(environment);
            if (models.isEmpty() && term.bind(environment).isPresent()) {
                throw new InputException("the force '" + term.id() + "' gives no Orekit model to fly");
            }
            for (BodyForce model : models) {
                Body origin = model.about().origin();
                sources.add(new Source(model, origin.equals(centre) ? null : ephemeris.track(centre, origin)));
            }
        }
        return new Perturbations(sources);
    }

    Vector3D acceleration(State state) {
        return acceleration(state.time(), state.position(), state.velocity(), state.mass());
    }

    private Vector3D acceleration(double time, Vector3D position, Vector3D velocity, double mass) {
        Vector3D sum = Vector3D.ZERO;
        for (Source source : sources) {
            Vector3D[] centre = source.motion(time);
            sum = sum.add(source.force().acceleration(time, position.add(centre[0]), velocity.add(centre[1]), mass));
        }
        return sum;
    }

    Slope slope(SpacecraftState state, Vector3D primer) {
        if (sources.isEmpty()) {
            return Slope.ZERO;
        }
        double time = Flight.time(state);
        Gradient delay = Gradient.variable(VARIABLES, TIME, 0);
        Gradient work = Gradient.constant(VARIABLES, 0);
        for (Source source : sources) {
            Vector3D[] centre = source.motion(time);
            FieldVector3D<Gradient> acceleration = source.force()
                    .acceleration(
                            time,
                            delay,
                            variables(POSITION, state.getPosition().add(centre[0]))
                                    .add(delay, centre[1]),
                            variables(VELOCITY, state.getVelocity().add(centre[1]))
                                    .add(delay, centre[2]),
                            Gradient.variable(VARIABLES, MASS, state.getMass()));
            work = work.add(acceleration.dotProduct(primer));
        }
        double[] slope = work.getGradient();
        return new Slope(
                new Vector3D(Arrays.copyOfRange(slope, POSITION, VELOCITY)),
                new Vector3D(Arrays.copyOfRange(slope, VELOCITY, MASS)),
                slope[MASS],
                slope[TIME]);
    }

    private static FieldVector3D<Gradient> variables(int first, Vector3D value) {
        return new FieldVector3D<>(
                Gradient.variable(VARIABLES, first, value.getX()),
                Gradient.variable(VARIABLES, first + 1, value.getY()),
                Gradient.variable(VARIABLES, first + 2, value.getZ()));
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        return acceleration(Flight.time(state), state.getPosition(), state.getVelocity(), state.getMass());
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("the certificate flies in real numbers");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }
}
