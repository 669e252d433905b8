package org.stickney.optimizer.transcription;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stickney.api.dynamics.PropagationException;

/**
 * The motion of mean equinoctial elements. A revolution is sampled at stations of equal true longitude, each of
 * which stands for the thrust near it on all the revolutions of a cell.
 */
final class MeanRates {
    static final int STATIONS = 24;
    static final double SPACING = 2 * Math.PI / STATIONS;

    /** Shadows are blurred by this angle, so that they slide smoothly over the stations. */
    private static final double BLUR = 0.7 * SPACING;

    /** The light that is left in a shadow, so that the throttle there still shows what the engine would do. */
    private static final double GLIMMER = 0.01;

    private static final DSFactory NUMBERS = new DSFactory(1, 0);

    private MeanRates() {}

    /** Plain numbers, as the inputs of these formulas. */
    static DerivativeStructure[] numbers(double... values) {
        return Arrays.stream(values).mapToObj(NUMBERS::constant).toArray(DerivativeStructure[]::new);
    }

    /**
     * Gauss's equations: the change of the slow elements for a small change of velocity at a station.
     *
     * @param in the slow elements, then the change along the radius, across it and along the normal
     */
    static DerivativeStructure[] gauss(double mu, int station, DerivativeStructure[] in) {
        double cos = Math.cos(station * SPACING);
        double sin = Math.sin(station * SPACING);
        DerivativeStructure ex = in[Equinoctial.EX];
        DerivativeStructure ey = in[Equinoctial.EY];
        DerivativeStructure hx = in[Equinoctial.HX];
        DerivativeStructure hy = in[Equinoctial.HY];
        DerivativeStructure flat = flatness(ex, ey);
        DerivativeStructure slowness =
                in[Equinoctial.LOG_AXIS].exp().multiply(flat).divide(mu).sqrt();
        DerivativeStructure w = ex.multiply(cos).add(ey.multiply(sin)).add(1);
        DerivativeStructure radial = in[5].multiply(slowness);
        DerivativeStructure level = in[6].multiply(slowness);
        DerivativeStructure lever = level.divide(w);
        DerivativeStructure normal = in[7].multiply(slowness).divide(w);
        DerivativeStructure twist = hx.multiply(sin).subtract(hy.multiply(cos)).multiply(normal);
        DerivativeStructure tilt = hx.square().add(hy.square()).add(1).multiply(normal);
        return Cursor.outputs(
                ex.multiply(sin)
                        .subtract(ey.multiply(cos))
                        .multiply(radial)
                        .add(w.multiply(level))
                        .divide(flat)
                        .multiply(2),
                radial.multiply(sin)
                        .add(level.multiply(cos))
                        .add(ex.add(cos).multiply(lever))
                        .subtract(twist.multiply(ey)),
                radial.multiply(-cos)
                        .add(level.multiply(sin))
                        .add(ey.add(sin).multiply(lever))
                        .add(twist.multiply(ex)),
                tilt.multiply(cos / 2),
                tilt.multiply(sin / 2));
    }

    /** 1 - e^2. */
    private static DerivativeStructure flatness(DerivativeStructure ex, DerivativeStructure ey) {
        if (!Equinoctial.isEllipse(ex.getValue(), ey.getValue())) {
            throw new PropagationException("a long spiral must keep to ellipses");
        }
        return ex.square().add(ey.square()).negate().add(1);
    }

    /** The share of a period that is spent near a station. */
    static DerivativeStructure dwell(int station, DerivativeStructure ex, DerivativeStructure ey) {
        DerivativeStructure w = ex.multiply(Math.cos(station * SPACING))
                .add(ey.multiply(Math.sin(station * SPACING)))
                .add(1);
        return flatness(ex, ey).pow(1.5).divide(w.square()).divide(STATIONS);
    }

    /**
     * The secular change of the slow elements, about the body's own pole.
     *
     * @param strength J2 R^2
     * @param in the slow elements, then the time that passes
     */
    static DerivativeStructure[] oblateness(double mu, double strength, DerivativeStructure[] in) {
        DerivativeStructure steep = in[Equinoctial.HX].square().add(in[Equinoctial.HY].square());
        DerivativeStructure cosine = steep.negate().add(1).divide(steep.add(1));
        DerivativeStructure angle = in[Equinoctial.LOG_AXIS]
                .multiply(-3.5)
                .exp()
                .multiply(in[Equinoctial.SLOW])
                .divide(flatness(in[Equinoctial.EX], in[Equinoctial.EY]).square())
                .multiply(0.75 * strength * Math.sqrt(mu));
        DerivativeStructure node = angle.multiply(cosine).multiply(-2);
        DerivativeStructure apsis =
                angle.multiply(cosine.square().multiply(5).subtract(1)).add(node);
        return Cursor.outputs(
                angle.getField().getZero(),
                apsis.multiply(in[Equinoctial.EY]).negate(),
                apsis.multiply(in[Equinoctial.EX]),
                node.multiply(in[Equinoctial.HY]).negate(),
                node.multiply(in[Equinoctial.HX]));
    }

    /**
     * Where an orbit meets its centre's shadow, taken as a cylinder: the shadow's direction along the two equinoctial
     * axes, and half the angle that it covers. That angle fades smoothly at the end of a season.
     *
     * @param night the unit vector away from the Sun, in the elements' frame
     */
    static DerivativeStructure[] shadow(
            double radius, DerivativeStructure[] e, FieldVector3D<DerivativeStructure> night) {
        DerivativeStructure hx = e[Equinoctial.HX];
        DerivativeStructure hy = e[Equinoctial.HY];
        DerivativeStructure size = hx.square().add(hy.square()).add(1);
        DerivativeStructure uneven = hx.square().subtract(hy.square());
        DerivativeStructure mixed = hx.multiply(hy).multiply(2);
        DerivativeStructure x = night.dotProduct(new FieldVector3D<>(uneven.add(1), mixed, hy.multiply(-2)))
                .divide(size);
        DerivativeStructure y = night.dotProduct(
                        new FieldVector3D<>(mixed, uneven.negate().add(1), hx.multiply(2)))
                .divide(size);
        DerivativeStructure inPlane = x.square().add(y.square());
        DerivativeStructure w = x.multiply(e[Equinoctial.EX])
                .add(y.multiply(e[Equinoctial.EY]))
                .divide(inPlane.sqrt())
                .add(1);
        DerivativeStructure widest = w.multiply(radius)
                .divide(e[Equinoctial.LOG_AXIS].exp().multiply(flatness(e[Equinoctial.EX], e[Equinoctial.EY])))
                .square();
        DerivativeStructure squaredSine = widest.subtract(1).divide(inPlane).add(1);
        DerivativeStructure fade = widest.multiply(0.1);
        DerivativeStructure faded =
                squaredSine.divide(fade).exp().log1p().multiply(fade).add(1e-8);
        return Cursor.outputs(x, y, faded.sqrt().asin());
    }

    /** The share of a station that is lit, given the three outputs of {@link #shadow}. Blurring keeps their sum. */
    static DerivativeStructure light(
            int station, DerivativeStructure x, DerivativeStructure y, DerivativeStructure half) {
        double cos = Math.cos(station * SPACING);
        double sin = Math.sin(station * SPACING);
        DerivativeStructure away =
                y.multiply(cos).subtract(x.multiply(sin)).atan2(x.multiply(cos).add(y.multiply(sin)));
        return away.add(half)
                .divide(BLUR)
                .tanh()
                .subtract(away.subtract(half).divide(BLUR).tanh())
                .multiply((GLIMMER - 1) / 2)
                .add(1);
    }

    /** The impulses of least energy that make a change of the elements. */
    static Vector3D[] leastDeltaVs(double mu, double[] elements, double[] dwells, double[] change) {
        RealMatrix[] gains = new RealMatrix[dwells.length];
        RealMatrix gram = MatrixUtils.createRealMatrix(Equinoctial.SLOW, Equinoctial.SLOW);
        for (int k = 0; k < dwells.length; k++) {
            double[][] rows = new double[3][];
            for (int axis = 0; axis < 3; axis++) {
                double[] in = Arrays.copyOf(elements, Equinoctial.SLOW + 3);
                in[Equinoctial.SLOW + axis] = 1;
                rows[axis] = Arrays.stream(gauss(mu, k, numbers(in)))
                        .mapToDouble(DerivativeStructure::getValue)
                        .toArray();
            }
            gains[k] = new Array2DRowRealMatrix(rows, false);
            gram = gram.add(gains[k].transposeMultiply(gains[k]).scalarMultiply(dwells[k]));
        }
        double[] costate = new LUDecomposition(gram, 0).getSolver().getInverse().operate(change);
        Vector3D[] changes = new Vector3D[dwells.length];
        Arrays.setAll(changes, k -> new Vector3D(gains[k].operate(costate)).scalarMultiply(dwells[k]));
        return changes;
    }
}
