package org.stickney.quasisatellite.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.command.Result;
import org.stickney.api.quasisatellite.Flight;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.quasisatellite.QuasiSatellite;
import org.stickney.api.time.Dates;

/** An orbit's figures as text and as JSON, in km, km/s and degrees. */
final class Summary {
    private Summary() {}

    static Result of(QuasiSatellite orbit) {
        return new Result(
                true,
                heading(orbit) + "\n\n" + hillText(orbit) + "\n" + flightText(orbit) + "\n"
                        + "The corrected state, in ICRF axes, as a step to paste into a mission:\n" + target(orbit),
                json(orbit));
    }

    static Result failure(String reason) {
        return new Result(false, "No orbit: " + reason + "\n", object("status", "failed", "reason", reason));
    }

    static String heading(QuasiSatellite orbit) {
        Overflight point = orbit.overflight();
        return format(
                "Over %.3f deg E of %s, %.3f km from its centre, at %s UTC",
                Math.toDegrees(point.longitude()), point.moon(), point.distance() / 1e3, Dates.utcText(point.date()));
    }

    private static String hillText(QuasiSatellite orbit) {
        HillOrbit hill = orbit.hill();
        double unit = orbit.hillLength() / 1e3;
        return format(
                        "Hill's problem over %d revolutions, in units of %.3f km\n",
                        orbit.overflight().revolutions(), unit)
                + format(
                        "  moon          eccentricity %.5f, true anomaly %.2f deg\n",
                        hill.point().eccentricity(), degrees(hill.point().trueAnomaly()))
                + format(
                        "  start         Q1 %.6f, P1 %.6f, P2 %.6f\n",
                        hill.point().q1(), hill.p1(), hill.p2())
                + format("  deviation     %.4f (%.3f km)\n", hill.deviation(), hill.deviation() * unit)
                + format("  ring width    %.4f (%.3f km)\n", hill.ringWidth(), hill.ringWidth() * unit)
                + format("  loops         %.4f in a revolution\n", hill.loopsPerRevolution())
                + format(
                        "  quasi-period  %d revolutions, after which it is %.3f km from the point\n",
                        hill.quasiPeriod(), hill.quasiPeriodMiss() * unit);
    }

    private static String flightText(QuasiSatellite orbit) {
        return format(
                        "Flown for %.2f d with the ephemeris%s%s\n",
                        orbit.overflight().duration() / Constants.JULIAN_DAY,
                        orbit.j2() == 0 ? ", without J2" : " and the J2 of " + orbit.planet(),
                        orbit.overflight().forces() == Overflight.Forces.LISTED ? ", by the listed forces alone" : "")
                + "               passes  deviation km  least km  greatest km\n"
                + row("uncorrected", orbit.uncorrected())
                + row("corrected", orbit.corrected())
                + format("  The correction is %.3f m/s.\n", correction(orbit));
    }

    private static String row(String name, Flight flight) {
        return format(
                "  %-11s %7d %13.3f %9.3f %12.3f%s\n",
                name,
                flight.passes().size(),
                flight.deviation() / 1e3,
                flight.leastDistance() / 1e3,
                flight.greatestDistance() / 1e3,
                flight.holds() ? "" : "  leaves or hits the moon");
    }

    private static String target(QuasiSatellite orbit) {
        PVCoordinates state = orbit.corrected().states().get(0);
        return "  - reach:\n"
                + "      date: " + Dates.utcText(orbit.overflight().date()) + "\n"
                + "      around: " + orbit.planet() + "\n"
                + format(
                        "      position-km: [%.6f, %.6f, %.6f]\n",
                        kilo(state.getPosition()).toArray())
                + format(
                        "      velocity-km-s: [%.10f, %.10f, %.10f]\n",
                        kilo(state.getVelocity()).toArray());
    }

    private static Map<String, Object> json(QuasiSatellite orbit) {
        Overflight point = orbit.overflight();
        PVCoordinates state = orbit.corrected().states().get(0);
        PVCoordinates fromMoon = new PVCoordinates(orbit.moon(), state);
        return object(
                "status",
                "designed",
                "moon",
                point.moon().name(),
                "distanceKm",
                point.distance() / 1e3,
                "longitudeDeg",
                Math.toDegrees(point.longitude()),
                "utc",
                Dates.utcText(point.date()),
                "tdbSeconds",
                Dates.tdbSeconds(point.date()),
                "centre",
                orbit.planet().name(),
                "positionKm",
                kilo(state.getPosition()),
                "velocityKmS",
                kilo(state.getVelocity()),
                "fromMoon",
                object("positionKm", kilo(fromMoon.getPosition()), "velocityKmS", kilo(fromMoon.getVelocity())),
                "hill",
                hillJson(orbit),
                "durationDays",
                point.duration() / Constants.JULIAN_DAY,
                "forces",
                point.forces().name().toLowerCase(Locale.ROOT),
                "j2",
                orbit.j2(),
                "uncorrected",
                flightJson(orbit.uncorrected()),
                "corrected",
                flightJson(orbit.corrected()));
    }

    private static Map<String, Object> hillJson(QuasiSatellite orbit) {
        HillOrbit hill = orbit.hill();
        return object(
                "revolutions", orbit.overflight().revolutions(),
                "unitKm", orbit.hillLength() / 1e3,
                "eccentricity", hill.point().eccentricity(),
                "trueAnomalyDeg", degrees(hill.point().trueAnomaly()),
                "q1", hill.point().q1(),
                "q2Deg", Math.toDegrees(hill.point().q2()),
                "p1", hill.p1(),
                "p2", hill.p2(),
                "deviation", hill.deviation(),
                "ringWidth", hill.ringWidth(),
                "loopsPerRevolution", hill.loopsPerRevolution(),
                "quasiPeriod", hill.quasiPeriod(),
                "quasiPeriodMiss", hill.quasiPeriodMiss());
    }

    private static Map<String, Object> flightJson(Flight flight) {
        return object(
                "velocityKmS",
                kilo(flight.states().get(0).getVelocity()),
                "holds",
                flight.holds(),
                "passes",
                flight.passes().size(),
                "deviationKm",
                flight.deviation() / 1e3,
                "leastDistanceKm",
                flight.leastDistance() / 1e3,
                "greatestDistanceKm",
                flight.greatestDistance() / 1e3);
    }

    private static double correction(QuasiSatellite orbit) {
        return orbit.corrected()
                .states()
                .get(0)
                .getVelocity()
                .distance(orbit.uncorrected().states().get(0).getVelocity());
    }

    private static double degrees(double angle) {
        return Math.toDegrees(MathUtils.normalizeAngle(angle, Math.PI));
    }

    private static List<Double> kilo(Vector3D si) {
        return List.of(si.getX() / 1e3, si.getY() / 1e3, si.getZ() / 1e3);
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return fields;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency at run time
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
