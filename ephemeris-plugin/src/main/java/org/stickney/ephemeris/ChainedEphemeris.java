package org.stickney.ephemeris;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.ephemeris.TrackSum.Term;
import org.stickney.api.ephemeris.UnknownBodyException;
import org.stickney.ephemeris.body.BodyCatalogue;
import org.stickney.ephemeris.body.Meridians;
import org.stickney.ephemeris.body.PlanetSystems;
import org.stickney.ephemeris.body.Poles;

/** Bodies of the catalogue, each hung by a track from one that came before it, from 1960 to 2100. */
abstract class ChainedEphemeris implements Ephemeris {

    /** 1960-01-01 TDB. */
    private static final double START = -14610.5 * BuiltinTable.DAY;
    /** 2101-01-01 TDB. */
    private static final double END = 36889.5 * BuiltinTable.DAY;

    /** For each body, the tracks and weights that sum to its position about the Sun. */
    private final Map<Body, Map<Track, Double>> heliocentric = new HashMap<>();

    private final String source;

    /** @param source the name of this ephemeris in messages */
    ChainedEphemeris(String source) {
        this.source = source;
        heliocentric.put(Body.SUN, Map.of());
    }

    @Override
    public List<Body> bodies() {
        return BodyCatalogue.bodies().stream().filter(heliocentric::containsKey).toList();
    }

    @Override
    public BodyConstants constants(Body body) {
        return BodyCatalogue.constants(body)
                .filter(known -> heliocentric.containsKey(body))
                .orElseThrow(() -> unknown(body));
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
        return terms.isEmpty() ? sum : new Covered(source, target, sum);
    }

    @Override
    public Vector3D pole(Body body, AbsoluteDate date) {
        if (!heliocentric.containsKey(body)) {
            throw unknown(body);
        }
        return Poles.of(body, date);
    }

    @Override
    public double primeMeridian(Body body, AbsoluteDate date) {
        return Meridians.of(body, date);
    }

    /** JPL's planetary kernels hold Mercury, Venus and the Earth, but only the barycentres from Mars outwards. */
    @Override
    public OptionalInt naifId(Body body) {
        return List.of(Body.MERCURY, Body.VENUS, Body.EARTH).contains(body)
                ? body.naifId()
                : PlanetSystems.barycentreOf(body).orElse(body).naifId();
    }

    /** Puts each planet's barycentre at the planet, but for the Earth's, which is 4700 km from it. */
    final void addBarycentres() {
        for (Body barycentre : PlanetSystems.barycentres()) {
            if (!barycentre.equals(Body.EARTH_MOON_BARYCENTRE)) {
                heliocentric.put(
                        barycentre, chain(PlanetSystems.planetOf(barycentre).orElseThrow()));
            }
        }
    }

    /** Puts a body at a multiple of a track from a centre that is already there. */
    final void add(Body body, Body centre, Track track, double weight) {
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
        return new UnknownBodyException(source, body, bodies());
    }

    private record Covered(String source, Body target, Track track) implements Track {
        @Override
        public void evaluate(double tdbSeconds, int order, double[] out) {
            if (!(tdbSeconds >= START && tdbSeconds <= END)) {
                throw new CoverageException(source, target, tdbSeconds, START, END);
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
