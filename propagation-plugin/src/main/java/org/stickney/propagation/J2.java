package org.stickney.propagation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.FieldStaticTransform;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;

/** The oblateness of each attracting body that the mission gives a J2, about its pole of date. */
@Component(property = Provider.ID + "=j2")
public final class J2 implements ForceTerm {
    @Override
    public String id() {
        return "j2";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        Force[] bulges =
                oblate(environment).map(body -> new Bulge(environment, body)).toArray(Force[]::new);
        return bulges.length == 0
                ? Optional.empty()
                : Optional.of((t, z, order, sum) -> {
                    for (Force bulge : bulges) {
                        bulge.add(t, z, order, sum);
                    }
                });
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return oblate(environment).map(body -> model(environment, body)).toList();
    }

    private static Stream<Body> oblate(Environment environment) {
        return environment.gravity().stream()
                .filter(body -> environment.mission().settings(body).j2() != 0);
    }

    private static BodyForce model(Environment environment, Body body) {
        BodyConstants constants = environment.mission().constants(body, environment.ephemeris());
        BodyFrame about = BodyFrame.icrf(body, environment.ephemeris());
        Frame equator = new Frame(about.frame(), new Equator(body, environment.ephemeris()), body + "/equator", true);
        double j2 = environment.mission().settings(body).j2();
        return new BodyForce(new J2OnlyPerturbation(constants.mu(), constants.radius(), j2, equator), about);
    }

    /** Turns the Z axis to a body's pole. Only positions pass through it, so it gives no rates. */
    private static final class Equator implements TransformProvider {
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

        @Override
        public Transform getTransform(AbsoluteDate date) {
            return new Transform(date, getStaticTransform(date).getRotation());
        }

        @Override
        public StaticTransform getStaticTransform(AbsoluteDate date) {
            double time = date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH);
            Span span = span(time);
            return StaticTransform.of(
                    date, new Rotation(span.pole.add(time - span.start, span.drift), Vector3D.PLUS_K));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            return new FieldTransform<>(date, getStaticTransform(date).getRotation());
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldStaticTransform<T> getStaticTransform(
                FieldAbsoluteDate<T> date) {
            T time = date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH);
            Span span = span(time.getReal());
            FieldVector3D<T> pole = new FieldVector3D<>(time.subtract(span.start), span.drift).add(span.pole);
            return FieldStaticTransform.of(date, new FieldRotation<>(pole, FieldVector3D.getPlusK(date.getField())));
        }
    }
}
