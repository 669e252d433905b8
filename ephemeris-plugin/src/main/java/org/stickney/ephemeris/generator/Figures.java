package org.stickney.ephemeris.generator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.ephemeris.body.LunarAxes;

/**
 * What the shapes of the Sun, the Earth and the Moon add to their attraction, with DE405's constants. Each result is an
 * acceleration per unit of gravitational parameter.
 */
record Figures(Vector3D earthPole, LunarAxes lunarAxes) {

    private static final double SUN_J2 = 2e-7;
    private static final double SUN_RADIUS = 696000e3;
    private static final Vector3D SUN_POLE = new Vector3D(Math.toRadians(286.13), Math.toRadians(63.87));

    private static final double EARTH_J2 = 0.001082626;
    private static final double EARTH_RADIUS = 6378.137e3;
    private static final double EARTH_SPIN = 7.292115e-5;
    private static final double LOVE_NUMBER = 0.3;
    private static final double TIDE_LAG = 0.006941785584052303 * 86400;

    private static final double MOON_J2 = 2.0431200665465293e-4;
    private static final double MOON_C22 = 2.251782439166225e-5;
    private static final double MOON_RADIUS = 1738e3;

    /** The Earth's pole follows precession and the 18.6-year nutation. */
    static Figures at(double tdbSeconds) {
        double days = tdbSeconds / 86400;
        double t = days / 36525;
        double node = Math.toRadians(125.04452 - 1934.136261 * t);
        double x = Math.toRadians((2004.191898 * t - 0.4297829 * t * t - 6.844318 * StrictMath.sin(node)) / 3600);
        double y = Math.toRadians((-22.4072747 * t * t + 9.205236 * StrictMath.cos(node)) / 3600);
        return new Figures(new Vector3D(x, y, Math.sqrt(1 - x * x - y * y)), LunarAxes.at(days));
    }

    static Vector3D ofSun(Vector3D r) {
        return oblateness(SUN_J2, SUN_RADIUS, SUN_POLE, r);
    }

    Vector3D ofEarth(Vector3D r) {
        return oblateness(EARTH_J2, EARTH_RADIUS, earthPole, r);
    }

    Vector3D ofMoon(Vector3D r) {
        double square = r.getNormSq();
        double x = dot(r, lunarAxes.x());
        double y = dot(r, lunarAxes.y());
        double scale = 3 * MOON_C22 * MOON_RADIUS * MOON_RADIUS / (square * square * Math.sqrt(square));
        return oblateness(MOON_J2, MOON_RADIUS, lunarAxes.z(), r)
                .add(2 * scale * x, lunarAxes.x())
                .add(-2 * scale * y, lunarAxes.y())
                .add(-5 * scale * (x * x - y * y) / square, r);
    }

    /** The pull on the Moon of the tide that it raises on the Earth, which lags by a fixed time. */
    Vector3D ofTide(Vector3D r, Vector3D v) {
        double square = r.getNormSq();
        double ratio = EARTH_RADIUS * EARTH_RADIUS / square;
        double scale = -3 * LOVE_NUMBER * EARTH_RADIUS * ratio * ratio / (square * square);
        return v.add(EARTH_SPIN, r.crossProduct(earthPole))
                .scalarMultiply(scale * TIDE_LAG)
                .add(scale * (1 + 2 * TIDE_LAG * dot(r, v) / square), r);
    }

    private static Vector3D oblateness(double j2, double radius, Vector3D pole, Vector3D r) {
        double square = r.getNormSq();
        double height = dot(r, pole);
        double scale = -1.5 * j2 * radius * radius / (square * square * Math.sqrt(square));
        return r.scalarMultiply(scale * (1 - 5 * height * height / square)).add(2 * scale * height, pole);
    }

    /** Hipparchus's product is compensated, which these small terms need not pay for. */
    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
