package org.stickney.propagation;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;

/** Turns the Z axis to a body's pole. Only positions pass through it, so it gives no rates. */
final class Equator implements TransformProvider {
    /** The pole is asked for at most this often, in seconds, and drifts evenly between. */
    private static final double SPAN = 1200;

    private final Body body;
    private final Ephemeris ephemeris;
    private volatile Span known = new Span(Double.NaN, Vector3D.ZERO, Vector3D.ZERO);

    private record Span(double start, Vector3D pole, Vector3D drift) {}

    Equator(Body body, Ephemeris ephemeris) {
        this.body = body;
        this.ephemeris = ephemeris;
    }

    Body body() {
        return body;
    }

    private Span span(double time) {
        double start = SPAN * Math.floor(time / SPAN);
        Span span = known;
        if (span.start != start) {
            Vector3D pole = ephemeris.pole(body, AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(start));
            Vector3D later = ephemeris.pole(body, AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(start + SPAN));
            span = new Span(start, pole, later.subtract(pole).scalarMultiply(1 / SPAN));
            known = span;
        }
        return span;
    }

    /** The angular velocity with which the pole drifts. */
    Vector3D drift(AbsoluteDate date) {
        Span span = span(date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH));
        return span.pole.crossProduct(span.drift);
    }

    @Override
    public Transform getTransform(AbsoluteDate date) {
        return new Transform(date, getStaticTransform(date).getRotation());
    }

    @Override
    public StaticTransform getStaticTransform(AbsoluteDate date) {
        double time = date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH);
        Span span = span(time);
        return StaticTransform.of(date, new Rotation(span.pole.add(time - span.start, span.drift), Vector3D.PLUS_K));
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        T time = date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH);
        Span span = span(time.getReal());
        FieldVector3D<T> pole = new FieldVector3D<>(time.subtract(span.start), span.drift).add(span.pole);
        return new FieldTransform<>(date, new FieldRotation<>(pole, FieldVector3D.getPlusK(date.getField())));
    }
}
