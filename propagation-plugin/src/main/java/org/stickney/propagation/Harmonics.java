package org.stickney.propagation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.dynamics.BodyForce;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.MissionException;
import org.stickney.api.time.Dates;

/** The spherical harmonics of each attracting body that the mission gives a field. */
@Component(property = Provider.ID + "=harmonics")
public final class Harmonics implements ForceTerm {
    /** Shared by all the arcs and threads of a solve. */
    private final Map<GravityField, HarmonicSeries> potentials = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public String id() {
        return "harmonics";
    }

    @Override
    public Optional<Force> bind(Environment environment) {
        Force[] pulls = fields(environment).entrySet().stream()
                .map(entry -> new HarmonicField(
                        environment,
                        entry.getKey(),
                        entry.getValue(),
                        potentials.computeIfAbsent(entry.getValue(), HarmonicSeries::of)))
                .toArray(Force[]::new);
        return pulls.length == 0
                ? Optional.empty()
                : Optional.of((t, z, order, sum) -> {
                    for (Force pull : pulls) {
                        pull.add(t, z, order, sum);
                    }
                });
    }

    @Override
    public List<BodyForce> models(Environment environment) {
        return fields(environment).entrySet().stream()
                .map(entry -> model(environment.ephemeris(), entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Map<Body, GravityField> fields(Environment environment) {
        Map<Body, GravityField> fields = new LinkedHashMap<>();
        for (Body body : environment.gravity()) {
            environment.mission().settings(body).harmonics().ifPresent(field -> {
                requireAxes(environment.ephemeris(), body, field);
                fields.put(body, field);
            });
        }
        return fields;
    }

    private static void requireAxes(Ephemeris ephemeris, Body body, GravityField field) {
        try {
            new Turning(body, ephemeris, field.order() > 0).getTransform(Dates.ofTdbSeconds(0));
        } catch (InputException e) {
            throw new MissionException("bodies." + body + ".harmonics", String.valueOf(e.getMessage()));
        }
    }

    private static BodyForce model(Ephemeris ephemeris, Body body, GravityField field) {
        BodyFrame about = BodyFrame.icrf(body, ephemeris);
        Frame fixed = new Frame(about.frame(), new Turning(body, ephemeris, field.order() > 0), body + "/fixed");
        return new BodyForce(TieredModel.of(field, part -> model(fixed, part)), about);
    }

    private static ForceModel model(Frame fixed, GravityField field) {
        double[][] cosines = new double[field.degree() + 1][];
        double[][] sines = new double[cosines.length][];
        int order = field.order();
        for (int n = 0; n < cosines.length; n++) {
            cosines[n] = new double[Math.min(n, order) + 1];
            sines[n] = cosines[n].clone();
        }
        for (GravityField.Harmonic term : field.terms()) {
            cosines[term.degree()][term.order()] = term.cosine();
            sines[term.degree()][term.order()] = term.sine();
        }
        return new HolmesFeatherstoneAttractionModel(
                fixed,
                GravityFieldFactory.getNormalizedProvider(
                        field.radius(), field.mu(), TideSystem.UNKNOWN, cosines, sines));
    }

    /** From ICRF to a body's own axes. Only positions pass through it, so it gives no rates. */
    private record Turning(Body body, Ephemeris ephemeris, boolean spins) implements TransformProvider {
        /** Half the span over which the drifts are measured. */
        private static final double LAG = 600;

        @Override
        public Transform getTransform(AbsoluteDate date) {
            Vector3D pole = ephemeris.pole(body, date);
            Rotation equator = new Rotation(pole, node(pole), Vector3D.PLUS_K, Vector3D.PLUS_I);
            return new Transform(
                    date,
                    new Rotation(Vector3D.PLUS_K, meridian(date), RotationConvention.FRAME_TRANSFORM).applyTo(equator));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            AbsoluteDate now = date.toAbsoluteDate();
            AbsoluteDate before = now.shiftedBy(-LAG);
            AbsoluteDate after = now.shiftedBy(LAG);
            T share = date.durationFrom(now).divide(2 * LAG);
            Vector3D[] poles = {ephemeris.pole(body, before), ephemeris.pole(body, now), ephemeris.pole(body, after)};
            FieldVector3D<T> up = FieldVector3D.getPlusK(date.getField());
            FieldRotation<T> equator = new FieldRotation<>(
                    new FieldVector3D<>(share, poles[2].subtract(poles[0])).add(poles[1]),
                    new FieldVector3D<>(share, node(poles[2]).subtract(node(poles[0]))).add(node(poles[1])),
                    up,
                    FieldVector3D.getPlusI(date.getField()));
            T angle = share.multiply(meridian(after) - meridian(before)).add(meridian(now));
            return new FieldTransform<>(
                    date, new FieldRotation<>(up, angle, RotationConvention.FRAME_TRANSFORM).applyTo(equator));
        }

        private double meridian(AbsoluteDate date) {
            return spins ? ephemeris.primeMeridian(body, date) : 0;
        }

        private static Vector3D node(Vector3D pole) {
            Vector3D node = Vector3D.PLUS_K.crossProduct(pole);
            return node.getNorm() == 0 ? Vector3D.PLUS_I : node.normalize();
        }
    }
}
