package org.stickney.optimizer.scan;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.control.heuristics.lambert.LambertBoundaryConditions;
import org.orekit.control.heuristics.lambert.LambertBoundaryVelocities;
import org.orekit.control.heuristics.lambert.LambertSolver;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.scan.Loss;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanOptions;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.ConicScanner;
import org.stickney.optimizer.Installed;

/** Runs scans, and prices transfers without them, by Orekit's Lambert solver. */
final class Scans {
    static final double DAY = 86_400;
    static final Toolkit TOOLKIT = Installed.toolkit();

    private Scans() {}

    static Scan scan(Mission mission) {
        return scan(mission, ScanOptions.defaults());
    }

    static Scan scan(Mission mission, ScanOptions options) {
        return new ConicScanner().scan(mission, TOOLKIT.ephemeris(), TOOLKIT.conics(), options);
    }

    static ScanOptions options(double stepDays, int revolutions, int minima, int threads) {
        return new ScanOptions(OptionalDouble.of(stepDays * DAY), revolutions, minima, new Loss(0.05, 0), threads);
    }

    /** The velocities, relative to the two bodies, of the prograde arc about the Sun with no whole turn. */
    static Vector3D[] excess(Body from, Body to, double departure, double arrival) {
        Ephemeris ephemeris = TOOLKIT.ephemeris();
        PVCoordinates start = ephemeris.state(from, Body.SUN, Dates.ofTdbSeconds(departure));
        PVCoordinates end = ephemeris.state(to, Body.SUN, Dates.ofTdbSeconds(arrival));
        boolean shortWay = start.getPosition().crossProduct(end.getPosition()).dotProduct(start.getMomentum()) > 0;
        LambertBoundaryVelocities arc = new LambertSolver(
                        ephemeris.constants(Body.SUN).mu())
                .solve(
                        shortWay,
                        0,
                        new LambertBoundaryConditions(
                                Dates.ofTdbSeconds(0),
                                start.getPosition(),
                                Dates.ofTdbSeconds(0).shiftedBy(arrival - departure),
                                end.getPosition(),
                                Frame.getRoot()));
        return new Vector3D[] {
            arc.getInitialVelocity().subtract(start.getVelocity()),
            arc.getTerminalVelocity().subtract(end.getVelocity())
        };
    }

    static double outbound(double departure, double arrival) {
        Vector3D[] excess = excess(Body.EARTH, Body.MARS, departure, arrival);
        return excess[0].getNorm() + excess[1].getNorm();
    }

    static double homeward(double departure, double arrival) {
        return excess(Body.MARS, Body.EARTH, departure, arrival)[0].getNorm();
    }
}
