package org.stickney.quasisatellite.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.page.Series;
import org.stickney.api.quasisatellite.Flight;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.QuasiSatellite;

/** The plots of an orbit. */
final class OrbitPage {
    private static final int OUTLINE_POINTS = 72;

    private OrbitPage() {}

    /** @param radius the moon's, m */
    static Page of(QuasiSatellite orbit, double radius) {
        Flight flight = orbit.corrected();
        HillOrbit hill = orbit.hill();
        Block facts = new Block.Facts(List.of(
                new Block.Fact("Least distance", km(flight.leastDistance())),
                new Block.Fact("Greatest distance", km(flight.greatestDistance())),
                new Block.Fact("Greatest miss of " + flight.passes().size() + " passes", km(flight.deviation())),
                new Block.Fact("Ring width (Hill)", km(hill.ringWidth() * orbit.hillLength())),
                new Block.Fact("Quasi-period (Hill)", hill.quasiPeriod() + " revolutions")));
        Axis days = new Axis("days from the overflight");
        List<Series> misses = new ArrayList<>(List.of(misses("corrected", flight)));
        if (orbit.uncorrected().holds()) {
            misses.add(misses("uncorrected", orbit.uncorrected()));
        }
        return new Page(
                "A quasi-synchronous orbit of " + orbit.overflight().moon(),
                Summary.heading(orbit),
                List.of(new Page.Section(
                        "Flown with the ephemeris",
                        List.of(
                                facts,
                                plane(orbit, radius),
                                new Block.Chart("Passes over the longitude", days, new Axis("miss (km)"), misses),
                                new Block.Chart(
                                        "Distance and height",
                                        days,
                                        List.of(
                                                panel(orbit, "from the centre (km)", Vector3D::getNorm),
                                                panel(orbit, "above the moon's orbit (km)", Vector3D::getZ)),
                                        List.of())))));
    }

    /** Seen from the north, with the moon moving to the right and so the planet above. */
    private static Block plane(QuasiSatellite orbit, double radius) {
        List<Series.Point> path = orbit.corrected().offsets().stream()
                .map(offset -> new Series.Point(offset.getY() / 1e3, -offset.getX() / 1e3))
                .toList();
        List<Series.Point> outline = IntStream.rangeClosed(0, OUTLINE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / OUTLINE_POINTS)
                .mapToObj(angle -> new Series.Point(radius / 1e3 * Math.cos(angle), radius / 1e3 * Math.sin(angle)))
                .toList();
        return new Block.Plane(
                "In axes that turn with the moon's orbit",
                "along its motion (km)",
                "towards " + orbit.planet() + " (km)",
                List.of(
                        new Series("corrected", Series.Style.LINE, path),
                        new Series("", Series.Style.SHAPE, outline),
                        new Series("overflight", Series.Style.POINTS, List.of(path.get(0)))));
    }

    private static Block.Panel panel(QuasiSatellite orbit, String label, ToDoubleFunction<Vector3D> length) {
        List<Vector3D> offsets = orbit.corrected().offsets();
        double days = orbit.overflight().duration() / Constants.JULIAN_DAY / (offsets.size() - 1);
        List<Series.Point> points = IntStream.range(0, offsets.size())
                .mapToObj(i -> new Series.Point(i * days, length.applyAsDouble(offsets.get(i)) / 1e3))
                .toList();
        return new Block.Panel(new Axis(label), List.of(new Series("corrected", Series.Style.LINE, points)));
    }

    private static Series misses(String name, Flight flight) {
        return new Series(
                name,
                Series.Style.LINE_AND_POINTS,
                flight.passes().stream()
                        .map(pass -> new Series.Point(pass.elapsed() / Constants.JULIAN_DAY, pass.miss() / 1e3))
                        .toList());
    }

    private static String km(double metres) {
        return Summary.format("%.2f km", metres / 1e3);
    }
}
