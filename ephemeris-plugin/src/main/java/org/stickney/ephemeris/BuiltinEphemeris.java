package org.stickney.ephemeris;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.body.BodyCatalogue;
import org.stickney.ephemeris.body.Poles;
import org.stickney.ephemeris.body.UnknownBodyException;
import org.stickney.ephemeris.track.ChebyshevTrack;
import org.stickney.ephemeris.track.TrackSum;
import org.stickney.ephemeris.track.TrackSum.Term;

/** The Sun, the planets, Pluto, the Moon, Phobos and Deimos from 1960 to 2100, with no data file. */
@Component(property = Provider.ID + "=" + BuiltinEphemeris.NAME)
@ServiceProvider(value = Ephemeris.class, resolution = Resolution.OPTIONAL)
public final class BuiltinEphemeris implements Ephemeris {

    static final String NAME = "builtin";

    private static final String SOURCE = "the built-in ephemeris";
    /** 1960-01-01 TDB. */
    private static final double START = -14610.5 * BuiltinTable.DAY;
    /** 2101-01-01 TDB. */
    private static final double END = 36889.5 * BuiltinTable.DAY;

    /** For each body, the tracks and weights that sum to its position about the Sun. */
    private final Map<Body, Map<Track, Double>> heliocentric = new HashMap<>();

    public BuiltinEphemeris() {
        heliocentric.put(Body.SUN, Map.of());
        for (BuiltinTable table : BuiltinTable.values()) {
            Track track = new ChebyshevTrack(table.records(), table::load);
            add(table.target(), table.centre(), track, 1);
            if (table == BuiltinTable.MOON) {
                double moonShare = BodyCatalogue.MOON_MU / (BodyCatalogue.EARTH_MU + BodyCatalogue.MOON_MU);
                add(Body.EARTH_MOON_BARYCENTRE, Body.EARTH, track, moonShare);
            }
        }
        add(Body.PHOBOS, Body.MARS, MarsMoons.PHOBOS, 1);
        add(Body.DEIMOS, Body.MARS, MarsMoons.DEIMOS, 1);
    }

    @Override
    public String id() {
        return NAME;
    }

    @Override
    public List<Body> bodies() {
        return BodyCatalogue.bodies();
    }

    @Override
    public BodyConstants constants(Body body) {
        return BodyCatalogue.constants(body).orElseThrow(() -> unknown(body));
    }

    @Override
    public Track track(Body target, Body centre) {
        Map<Track, Double> weights = new LinkedHashMap<>(chain(target));
        for (Map.Entry<Track, Double> link : chain(centre).entrySet()) {
            weights.put(link.getKey(), weights.getOrDefault(link.getKey(), 0.0) - link.getValue());
        }
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Track, Double> link : weights.entrySet()) {
            // What the two chains share cancels here, before any rounding.
            if (link.getValue() != 0) {
                terms.add(new Term(link.getKey(), link.getValue()));
            }
        }
        Track sum = TrackSum.of(terms);
        return terms.isEmpty() ? sum : new Covered(target, sum);
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        if (!heliocentric.containsKey(body)) {
            throw unknown(body);
        }
        return Poles.of(body, date);
    }

    private void add(Body body, Body centre, Track track, double weight) {
        Map<Track, Double> chain = new LinkedHashMap<>();
        chain.put(track, weight);
        chain.putAll(chain(centre));
        heliocentric.put(body, chain);
    }

    private Map<Track, Double> chain(Body body) {
        Map<Track, Double> chain = heliocentric.get(body);
        if (chain == null) {
            throw unknown(body);
        }
        return chain;
    }

    private UnknownBodyException unknown(Body body) {
        return new UnknownBodyException(SOURCE, body, bodies());
    }

    private record Covered(Body target, Track track) implements Track {
        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            if (!(tdbSeconds >= START && tdbSeconds <= END)) {
                throw new CoverageException(SOURCE, target, tdbSeconds, START, END);
            }
            track.evaluate(tdbSeconds, order, out);
        }

        @Override
        public double start() {
            return START;
        }

        @Override
        public double end() {
            return END;
        }
    }
}
