package org.stickney.ephemeris;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.body.BodyCatalogue;
import org.stickney.ephemeris.body.PlanetSystems;
import org.stickney.ephemeris.body.Poles;
import org.stickney.ephemeris.track.Derivatives;
import org.stickney.ephemeris.track.Derivatives.Axis;

/** Planets and moons on fixed circles, each at the two-body rate for its radius, with the poles of J2000. */
@Component(
        service = Ephemeris.class,
        property = {Provider.ID + "=" + CircularEphemeris.NAME, "service.ranking:Integer=-1"})
@ServiceProvider(value = Ephemeris.class, resolution = Resolution.OPTIONAL)
public final class CircularEphemeris extends ChainedEphemeris {

    static final String NAME = "circular";

    private static final double AU = Constants.IAU_2012_ASTRONOMICAL_UNIT;

    private static final int FIRST_GIANT = 5;

    public CircularEphemeris() {
        super("the circular ephemeris");
        circle(Body.MERCURY, 0.38709893 * AU, Body.SUN, 7.00487, 48.33167, 252.25084);
        circle(Body.VENUS, 0.72333199 * AU, Body.SUN, 3.39471, 76.68069, 181.97973);
        circle(Body.EARTH, AU, Body.SUN, 0, 0, 100.46435);
        circle(Body.MARS, 1.5236878 * AU, Body.SUN, 1.85061, 49.57854, 355.45332);
        circle(Body.JUPITER, 5.20336301 * AU, Body.SUN, 1.30530, 100.55615, 34.40438);
        circle(Body.SATURN, 9.53707032 * AU, Body.SUN, 2.48446, 113.71504, 49.94432);
        circle(Body.URANUS, 19.19126393 * AU, Body.SUN, 0.76986, 74.22988, 313.23218);
        circle(Body.NEPTUNE, 30.06896348 * AU, Body.SUN, 1.76917, 131.72169, 304.88003);
        circle(Body.PLUTO, 39.48168677 * AU, Body.SUN, 17.14175, 110.30347, 238.92881);
        circle(Body.MOON, 384400e3, Body.SUN, 5.145, 125.045, 218.316);
        circle(Body.PHOBOS, 9376e3, Body.MARS, 0, 0, 215.188);
        circle(Body.DEIMOS, 23458e3, Body.MARS, 0, 0, 259.399);
        addBarycentres();
    }

    @Override
    public String id() {
        return NAME;
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        return super.pole(body, Dates.ofTdbSeconds(0));
    }

    /**
     * @param plane the body whose pole is that of the reference plane
     * @param longitude the node plus the angle from it at J2000, in degrees like the other angles
     */
    private void circle(Body body, double radius, Body plane, double inclination, double node, double longitude) {
        BodyConstants own = BodyCatalogue.constants(body).orElseThrow();
        Body primary = own.primary().orElseThrow();
        // A planet from Jupiter outwards stands for its system here.
        Body mover = PlanetSystems.barycentreOf(body)
                .filter(system -> system.naifId().orElseThrow() >= FIRST_GIANT)
                .orElse(body);
        double mu = BodyCatalogue.constants(mover).orElseThrow().mu();
        double rate = Math.sqrt((constants(primary).mu() + mu) / Math.pow(radius, 3));
        UniformAngle fromNode = new UniformAngle(longitude - node, Math.toDegrees(rate) * BuiltinTable.DAY);
        Vector3D pole = Poles.of(plane, Dates.ofTdbSeconds(0));
        double tilt = Math.PI / 2 - pole.getDelta();
        double crossing = Math.PI / 2 + pole.getAlpha();
        add(
                body,
                primary,
                new Circle(radius, fromNode, Math.toRadians(inclination), Math.toRadians(node), tilt, crossing),
                1);
    }

    /** {@code tilt} and {@code crossing} are the reference plane's own inclination and node on the ICRF equator. */
    private record Circle(
            double radius, UniformAngle fromNode, double inclination, double node, double tilt, double crossing)
            implements Track {
        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            Arrays.fill(out, 0, 3 * order + 3, 0);
            out[0] = radius;
            Derivatives.rotate(out, order, Axis.Z, fromNode.at(tdbSeconds), fromNode.rate());
            Derivatives.rotate(out, order, Axis.X, inclination, 0);
            Derivatives.rotate(out, order, Axis.Z, node, 0);
            Derivatives.rotate(out, order, Axis.X, tilt, 0);
            Derivatives.rotate(out, order, Axis.Z, crossing, 0);
        }

        @Override
        public double start() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double end() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
