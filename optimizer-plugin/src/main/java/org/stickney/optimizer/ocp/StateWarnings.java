package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.mission.Timing;

/** State vectors that are possible, but look as if they were in other units or other axes. */
public final class StateWarnings {
    /** One au/d in km/s. */
    private static final double AU_PER_DAY = Constants.IAU_2012_ASTRONOMICAL_UNIT / Constants.JULIAN_DAY / 1000;

    /** In circular speeds, the range from the far end of a comet's orbit to a fast hyperbola. */
    private static final double SLOW = 0.1;

    private static final double FAST = 5;

    /** A state is near a body within this share of the body's distance: twice that of the Earth's libration points. */
    private static final double NEAR = 0.02;

    /** Turning the axes must bring the state this many times nearer. */
    private static final double NEARER = 3;

    private final Mission mission;
    private final Ephemeris ephemeris;

    private StateWarnings(Mission mission, Ephemeris ephemeris) {
        this.mission = mission;
        this.ephemeris = mission.ephemeris(ephemeris);
    }

    /** Each begins with the path of its step. The mission's bodies must be known to the ephemeris. */
    public static List<String> of(Mission mission, Ephemeris ephemeris) {
        StateWarnings checks = new StateWarnings(mission, ephemeris);
        List<String> warnings = new ArrayList<>();
        for (int step = 0; step < mission.timeline().size(); step++) {
            if (mission.timeline().get(step) instanceof Step.Target target
                    && target.place() instanceof Place.AtState state) {
                String path = "timeline." + step + "." + target.kind();
                checks.units(state).ifPresent(cause -> warnings.add(path + ".velocity-km-s: " + cause));
                checks.date(target.timing())
                        .flatMap(date -> checks.axes(state, date))
                        .ifPresent(cause -> warnings.add(path + ": " + cause));
            }
        }
        return warnings;
    }

    private Optional<String> units(Place.AtState state) {
        Body centre = state.around().equals(Body.SOLAR_SYSTEM_BARYCENTRE) ? Body.SUN : state.around();
        double circular = Math.sqrt(
                mission.constants(centre, ephemeris).mu() / state.position().getNorm());
        double speed = state.velocity().orElse(Vector3D.ZERO).getNorm();
        double meant = speed * AU_PER_DAY;
        if (!(meant > SLOW * circular && meant < FAST * circular)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the speed is only %.3g km/s, where a circular orbit has %.3g km/s; if the numbers are in au/d, which"
                        + " makes it %.3g km/s, write velocity-au-d",
                speed / 1000,
                circular / 1000,
                meant / 1000));
    }

    /** The date, if it is fixed by itself or by the time since a fixed departure. */
    private Optional<AbsoluteDate> date(Timing timing) {
        Timing departure = ((Step.Target) mission.timeline().get(0)).timing();
        Bounds elapsed = timing.elapsed();
        return fixed(timing)
                .or(() -> fixed(departure)
                        .filter(start -> elapsed.min() == elapsed.max())
                        .map(start -> start.shiftedBy(elapsed.min())));
    }

    private static Optional<AbsoluteDate> fixed(Timing timing) {
        return timing.earliest().filter(date -> timing.earliest().equals(timing.latest()));
    }

    private Optional<String> axes(Place.AtState state, AbsoluteDate date) {
        double obliquity = Vector3D.angle(Vector3D.PLUS_K, ephemeris.pole(Body.SUN, date));
        Rotation fromEcliptic = new Rotation(Vector3D.PLUS_I, obliquity, RotationConvention.VECTOR_OPERATOR);
        Vector3D position = state.position();
        Map<Body, Vector3D> bodies = positions(state.around(), date);
        if (bodies.values().stream().anyMatch(at -> position.distance(at) < NEAR * at.getNorm())) {
            return Optional.empty();
        }
        return nearOnlyIfTurned(bodies, position, fromEcliptic.applyTo(position))
                .map(body -> "the position would be near " + body + " if its axes were those of the ecliptic, as is the"
                        + " default of Horizons; if so, add 'plane: ecliptic'")
                .or(() -> nearOnlyIfTurned(bodies, position, fromEcliptic.applyInverseTo(position))
                        .map(body -> "the position would be near " + body + " if it were not turned from the ecliptic;"
                                + " if its axes are those of the ICRF, remove 'plane: ecliptic'"));
    }

    private static Optional<Body> nearOnlyIfTurned(Map<Body, Vector3D> bodies, Vector3D position, Vector3D turned) {
        return bodies.entrySet().stream()
                .filter(body -> turned.distance(body.getValue())
                        < Math.min(NEAR * body.getValue().getNorm(), position.distance(body.getValue()) / NEARER))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<Body, Vector3D> positions(Body centre, AbsoluteDate date) {
        Map<Body, Vector3D> positions = new LinkedHashMap<>();
        for (Body body : ephemeris.bodies()) {
            try {
                positions.put(body, ephemeris.state(body, centre, date).getPosition());
            } catch (InputException notCovered) {
                // The mission need not use this body, so its kernel need not cover the date.
            }
        }
        return positions;
    }
}
