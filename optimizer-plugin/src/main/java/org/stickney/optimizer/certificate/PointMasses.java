package org.stickney.optimizer.certificate;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.ParameterDriver;
import org.stickney.api.ephemeris.Track;

/**
 * The gravity of point masses, as seen from one centre. The motion is defined about the heaviest body. Another centre
 * is only a change of coordinates, so its acceleration about the heaviest comes from the ephemeris.
 */
final class PointMasses implements ForceModel {
    private static final Vector3D[] AT_REST = {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO};

    private final List<Source> sources;
    private final boolean indirectTerms;
    private final int heaviest;
    private final Vector3D[][] motions;
    private double time = Double.NaN;

    /**
     * An attracting body.
     *
     * @param track its motion about the centre; null for the centre itself
     */
    record Source(double mu, @Nullable Track track) {}

    /** The derivatives of {@code primer . acceleration}. */
    record Slope(Vector3D byPosition, double byTime) {}

    /** The distance and the circular speed of the body whose tide is strongest. */
    record Neighbourhood(double distance, double speed) {}

    PointMasses(List<Source> sources, boolean indirectTerms) {
        this.sources = sources;
        this.indirectTerms = indirectTerms;
        int found = 0;
        for (int i = 1; i < sources.size(); i++) {
            found = sources.get(i).mu() > sources.get(found).mu() ? i : found;
        }
        heaviest = found;
        motions = new Vector3D[sources.size()][];
    }

    static Vector3D[] motion(Track track, double time, int order) {
        double[] out = new double[3 * order + 3];
        track.evaluate(time, order, out);
        Vector3D[] motion = new Vector3D[order + 1];
        for (int k = 0; k <= order; k++) {
            motion[k] = new Vector3D(out[3 * k], out[3 * k + 1], out[3 * k + 2]);
        }
        return motion;
    }

    Vector3D acceleration(double at, Vector3D position) {
        moveTo(at);
        Vector3D sum = motions[heaviest][2];
        for (int i = 0; i < motions.length; i++) {
            sum = sum.add(pull(i, motions[i][0].subtract(position)));
            if (indirectTerms && i != heaviest) {
                sum = sum.subtract(pull(i, motions[i][0].subtract(motions[heaviest][0])));
            }
        }
        return sum;
    }

    Slope slope(double at, Vector3D position, Vector3D primer) {
        moveTo(at);
        Vector3D byPosition = Vector3D.ZERO;
        double byTime = primer.dotProduct(motions[heaviest][3]);
        for (int i = 0; i < motions.length; i++) {
            Vector3D tide = tide(i, motions[i][0].subtract(position), primer);
            byPosition = byPosition.subtract(tide);
            byTime += tide.dotProduct(motions[i][1]);
            if (indirectTerms && i != heaviest) {
                byTime -= tide(i, motions[i][0].subtract(motions[heaviest][0]), primer)
                        .dotProduct(motions[i][1].subtract(motions[heaviest][1]));
            }
        }
        return new Slope(byPosition, byTime);
    }

    Neighbourhood neighbourhood(double at, Vector3D position) {
        moveTo(at);
        Neighbourhood nearest = new Neighbourhood(1, 0);
        for (int i = 0; i < motions.length; i++) {
            double distance = motions[i][0].distance(position);
            double speed = Math.sqrt(sources.get(i).mu() / distance);
            // A spacecraft at a body's very centre is riding it, not attracted by it.
            if (distance > 1 && speed / distance >= nearest.speed() / nearest.distance()) {
                nearest = new Neighbourhood(distance, speed);
            }
        }
        return nearest;
    }

    private Vector3D pull(int source, Vector3D towards) {
        double squared = towards.getNormSq();
        return towards.scalarMultiply(sources.get(source).mu() / (squared * Math.sqrt(squared)));
    }

    /** The derivative of {@code primer . pull} with respect to {@code towards}. */
    private Vector3D tide(int source, Vector3D towards, Vector3D primer) {
        double squared = towards.getNormSq();
        double strength = sources.get(source).mu() / (squared * Math.sqrt(squared));
        return primer.scalarMultiply(strength)
                .subtract(towards.scalarMultiply(3 * strength * towards.dotProduct(primer) / squared));
    }

    private void moveTo(double at) {
        if (at != time) {
            time = Double.NaN;
            for (int i = 0; i < motions.length; i++) {
                Track track = sources.get(i).track();
                motions[i] = track == null ? AT_REST : motion(track, at, i == heaviest ? 3 : 1);
            }
            time = at;
        }
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        return acceleration(Flight.time(state), state.getPosition());
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("the certificate flies in real numbers");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return true;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }
}
