package org.stickney.optimizer.transcription;

import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.FieldEquinoctialOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.FieldPVCoordinates;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.dynamics.PropagationException;

/**
 * Equinoctial elements of an ellipse, about a chosen pole: ln a, the eccentricity vector (ex, ey), the inclination
 * vector (hx, hy) and a longitude. They are regular unless the orbit turns the other way about the pole.
 *
 * @param toPlane takes the pole to Z
 */
public record Equinoctial(double mu, Rotation toPlane) {
    public static final int LOG_AXIS = 0;
    public static final int EX = 1;
    public static final int EY = 2;
    public static final int HX = 3;
    public static final int HY = 4;
    public static final int LONGITUDE = 5;

    /** How many elements only perturbations change. They come first. */
    public static final int SLOW = 5;

    /** Beyond this eccentricity the elements are no more linear than position and velocity. */
    private static final double MOST_ECCENTRIC = 0.98;

    public static Equinoctial about(double mu, Vector3D pole) {
        return new Equinoctial(mu, new Rotation(pole, pole.orthogonal(), Vector3D.PLUS_K, Vector3D.PLUS_I));
    }

    /** Whether the elements can describe a position and a velocity, which are the first six entries. */
    public boolean holds(double[] state) {
        PVCoordinates motion = inPlane(state);
        double c3 =
                motion.getVelocity().getNormSq() - 2 * mu / motion.getPosition().getNorm();
        return 1 + c3 * motion.getMomentum().getNormSq() / (mu * mu) < MOST_ECCENTRIC * MOST_ECCENTRIC
                && motion.getMomentum().getZ() > -0.9 * motion.getMomentum().getNorm();
    }

    public static boolean isEllipse(double ex, double ey) {
        return Math.hypot(ex, ey) < MOST_ECCENTRIC;
    }

    public double[] elements(double[] state, PositionAngleType longitude) {
        EquinoctialOrbit orbit = orbit(state);
        return new double[] {
            Math.log(orbit.getA()),
            orbit.getEquinoctialEx(),
            orbit.getEquinoctialEy(),
            orbit.getHx(),
            orbit.getHy(),
            orbit.getL(longitude)
        };
    }

    /** The true longitude. */
    public double longitude(double[] state) {
        return orbit(state).getLv();
    }

    /** The orbit, differentiably. */
    public FieldEquinoctialOrbit<DerivativeStructure> orbit(
            FieldVector3D<DerivativeStructure> r, FieldVector3D<DerivativeStructure> v) {
        require(holds(flat(r.toVector3D(), v.toVector3D())));
        return new FieldEquinoctialOrbit<>(
                new FieldPVCoordinates<>(FieldRotation.applyTo(toPlane, r), FieldRotation.applyTo(toPlane, v)),
                Frame.getRoot(),
                FieldAbsoluteDate.getArbitraryEpoch(r.getX().getField()),
                r.getX().newInstance(mu));
    }

    public double[] state(double[] e, PositionAngleType longitude) {
        require(isEllipse(e[EX], e[EY]));
        PVCoordinates motion = new EquinoctialOrbit(
                        Math.exp(e[LOG_AXIS]),
                        e[EX],
                        e[EY],
                        e[HX],
                        e[HY],
                        e[LONGITUDE],
                        longitude,
                        Frame.getRoot(),
                        AbsoluteDate.ARBITRARY_EPOCH,
                        mu)
                .getPVCoordinates();
        return flat(toPlane.applyInverseTo(motion.getPosition()), toPlane.applyInverseTo(motion.getVelocity()));
    }

    /** One row for each element: its gradient in position and velocity. */
    public double[][] gradients(double[] state, PositionAngleType longitude) {
        EquinoctialOrbit orbit = orbit(state);
        double[][] rows = new double[6][6];
        orbit.getJacobianWrtCartesian(longitude, rows);
        for (int i = 0; i < rows.length; i++) {
            double factor = i == LOG_AXIS ? 1 / orbit.getA() : 1;
            rows[i] = flat(
                    toPlane.applyInverseTo(vector(rows[i], 0)).scalarMultiply(factor),
                    toPlane.applyInverseTo(vector(rows[i], 3)).scalarMultiply(factor));
        }
        return rows;
    }

    /** The Cartesian costate that stands for costates of the first elements, given the elements' gradients. */
    public static double[] costate(double[][] gradients, double[] ofElements) {
        double[] costate = new double[6];
        for (int i = 0; i < ofElements.length; i++) {
            for (int j = 0; j < costate.length; j++) {
                costate[j] += ofElements[i] * gradients[i][j];
            }
        }
        return costate;
    }

    private EquinoctialOrbit orbit(double[] state) {
        require(holds(state));
        return new EquinoctialOrbit(inPlane(state), Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, mu);
    }

    private PVCoordinates inPlane(double[] state) {
        return new PVCoordinates(toPlane.applyTo(vector(state, 0)), toPlane.applyTo(vector(state, 3)));
    }

    static Vector3D vector(double[] all, int from) {
        return new Vector3D(all[from], all[from + 1], all[from + 2]);
    }

    private static double[] flat(Vector3D r, Vector3D v) {
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    private static void require(boolean elliptic) {
        if (!elliptic) {
            throw new PropagationException("a long spiral must keep to ellipses");
        }
    }
}
