package org.stickney.optimizer.ocp;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.optimizer.conditions.ClassicalOrbits;
import org.stickney.optimizer.conditions.OrbitPlanes;

/**
 * The states on an orbit that is asked for an entry, an asymptote or a B-plane. A state is drawn from its classical
 * elements, and moved to a near one that meets the rest.
 */
final class ProjectedTerminal implements Terminal {

    /** Enough to turn an orbit right round, in steps of 0.4 radians. */
    private static final int ITERATIONS = 24;

    /** Far below the differences by which the search takes its slopes. */
    private static final double MET = 1e-10;

    private final Problem problem;
    private final Place.OnOrbit orbit;
    private final Body centre;
    private final OrbitTerminal classical;
    private final Projection projection;
    private final Vector3D[] axes;

    ProjectedTerminal(Problem problem, int step, Place.OnOrbit orbit, Body centre, double otherSize, double time) {
        this.problem = problem;
        this.orbit = orbit;
        this.centre = centre;
        TwoBody own = TwoBody.of(problem, orbit.around());
        classical = new OrbitTerminal(
                problem,
                likely(
                        orbit,
                        own.mu(),
                        problem.bodies().constants(orbit.around()).radius()),
                orbit.around(),
                otherSize,
                time);
        projection = new Projection(problem.constraints(step).orElseThrow(), own, ITERATIONS, MET);
        axes = OrbitPlanes.axes(
                aims() ? orbit : orbit.in(Place.Plane.ICRF), problem.toolkit().ephemeris(), time);
    }

    private boolean aims() {
        return !orbit.bounds(OrbitElement.DECLINATION).isFree()
                || !orbit.bounds(OrbitElement.RIGHT_ASCENSION).isFree();
    }

    /** An entry is drawn as on a parabola, where the true anomaly is twice the flight-path angle. */
    private static Place.OnOrbit likely(Place.OnOrbit orbit, double mu, double surface) {
        Place.OnOrbit likely = ClassicalOrbits.of(orbit, mu);
        if (!ClassicalOrbits.isEntry(orbit)) {
            return likely;
        }
        Bounds angle = orbit.bounds(OrbitElement.FLIGHT_PATH_ANGLE);
        if (likely.bounds(OrbitElement.TRUE_ANOMALY).isFree()) {
            likely = likely.with(OrbitElement.TRUE_ANOMALY, new Bounds(2 * angle.clamp(-1), 2 * angle.clamp(1)));
        }
        Bounds distance = ClassicalOrbits.distance(orbit, surface);
        boolean low = likely.elements().containsKey(OrbitElement.PERIAPSIS_ALTITUDE)
                || likely.elements().containsKey(OrbitElement.PERIAPSIS_RADIUS);
        return low || !distance.hasMax()
                ? likely
                : likely.with(OrbitElement.PERIAPSIS_RADIUS, distance.max() * Math.pow(Math.cos(angle.clamp(0)), 2));
    }

    @Override
    public Pick draw(Draw draw, double time) {
        return Pick.of(projection
                .nearest(classical.draw(draw, time).state(), time)
                .orElseThrow(() -> new PropagationException("no state near this one meets the orbit"))
                .plus(problem.bodies().state(orbit.around(), centre, time)));
    }

    @Override
    public int coordinates() {
        return classical.coordinates();
    }

    @Override
    public double size() {
        return classical.size();
    }

    @Override
    public Bounds c3() {
        return classical.c3();
    }

    @Override
    public boolean anyPhase() {
        return classical.anyPhase();
    }

    /** It also misses an asymptote by what that lacks of the direction asked, if that is of the same one. */
    @Override
    public Parking parking(Vector3D excess, double time, int sense) {
        Parking parking = classical.parking(excess, time, sense);
        if (!aims() || orbit.traits().contains(Place.Trait.INCOMING) != (sense < 0) || excess.getNormSq() == 0) {
            return parking;
        }
        Vector3D way = new Vector3D(excess.dotProduct(axes[0]), excess.dotProduct(axes[1]), excess.dotProduct(axes[2]))
                .scalarMultiply(sense);
        Bounds range = orbit.bounds(OrbitElement.RIGHT_ASCENSION);
        double alpha = range.hasMin() && range.hasMax()
                ? range.clamp(MathUtils.normalizeAngle(way.getAlpha(), (range.min() + range.max()) / 2))
                : way.getAlpha();
        double turn = Vectors3.angle(
                way, new Vector3D(alpha, orbit.bounds(OrbitElement.DECLINATION).clamp(way.getDelta())));
        return new Parking(parking.periapsis(), parking.c3(), Math.max(parking.turn(), turn));
    }
}
