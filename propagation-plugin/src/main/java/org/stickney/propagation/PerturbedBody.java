package org.stickney.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.BodyOrbit;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.time.Dates;

/** A body that coasts in a mission's gravity, from the state that its elements give at their epoch. */
final class PerturbedBody {

    /** On each side of the epoch. It is two years in low orbit, and takes 50 MB if all are flown. */
    private static final int MOST_KNOTS = 500_000;

    private static final double TOLERANCE = 1e-13;

    /** The knots of a field of point masses resolve harmonics up to this degree. */
    private static final double RESOLVED_DEGREE = 4;

    private final Flow flow;
    private final double epoch;
    private final double spacing;

    /** Each is flown from the one before, so none depends on the order in which they are asked for. */
    private final List<double[]> later = new ArrayList<>();

    private final List<double[]> earlier = new ArrayList<>();

    private PerturbedBody(Flow flow, double epoch, double spacing, double[] state) {
        this.flow = flow;
        this.epoch = epoch;
        this.spacing = spacing;
        later.add(withAcceleration(epoch, state));
        earlier.add(later.get(0));
    }

    static Track track(Body body, Mission mission, Ephemeris ephemeris) {
        BodyOrbit orbit = mission.settings(body).orbit().orElseThrow();
        BodyConstants centre = mission.constants(orbit.around(), ephemeris);
        double periapsis = orbit.semiMajorAxis() * (1 - orbit.eccentricity());
        if (periapsis < centre.radius()) {
            throw new MissionException(
                    "bodies." + body + ".orbit",
                    "its periapsis is inside " + orbit.around()
                            + ", where it cannot be flown; raise it, or set 'perturbed: false'");
        }
        Environment environment = new Environment(mission, ephemeris, mission.gravity(), orbit.around());
        List<Force> gravity = Stream.of(new PointMasses(), new J2(), new Harmonics())
                .flatMap(term -> term.bind(environment).stream())
                .toList();
        double degree = mission.settings(orbit.around())
                .harmonics()
                .map(GravityField::degree)
                .orElse(0);
        double speed = Math.sqrt(centre.mu() * (1 + orbit.eccentricity()) / periapsis);
        double spacing = KnotTrack.spacing(periapsis / speed / Math.max(1, degree / RESOLVED_DEGREE));
        double epoch = Dates.tdbSeconds(orbit.epoch());
        double[] state = new double[Flow.SIZE];
        ephemeris.track(body, orbit.around()).evaluate(epoch, 1, state);
        Flow flow = new FastPropagator().open(new Dynamics(gravity, Optional.empty()), TOLERANCE);
        return new KnotTrack(
                "the flight from its elements",
                body,
                new KnotTrack.Grid(epoch, spacing, -MOST_KNOTS, MOST_KNOTS),
                new PerturbedBody(flow, epoch, spacing, state)::knot);
    }

    private double[] knot(int index) {
        List<double[]> side = index < 0 ? earlier : later;
        double step = index < 0 ? -spacing : spacing;
        while (side.size() <= Math.abs(index)) {
            double time = epoch + (side.size() - 1) * step;
            double[] z = new double[Flow.SIZE];
            System.arraycopy(side.get(side.size() - 1), 0, z, 0, Flow.MASS);
            flow.coast(time, step, z, z);
            side.add(withAcceleration(time + step, z));
        }
        return side.get(Math.abs(index));
    }

    private double[] withAcceleration(double time, double[] z) {
        double[] rates = new double[Flow.SIZE];
        z[Flow.MASS] = 1;
        flow.rates(time, z, rates);
        double[] knot = Arrays.copyOf(z, 9);
        System.arraycopy(rates, Flow.VELOCITY, knot, 6, 3);
        return knot;
    }
}
