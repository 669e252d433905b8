package org.stickney.ephemeris;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.ephemeris.body.BodyCatalogue;
import org.stickney.ephemeris.track.ChebyshevTrack;

/** The Sun, the planets, Pluto, eight moons and three asteroids from 1960 to 2100, with no data file. */
@Component(service = Ephemeris.class, property = Provider.ID + "=" + BuiltinEphemeris.NAME)
@ServiceProvider(value = Ephemeris.class, resolution = Resolution.OPTIONAL)
public final class BuiltinEphemeris extends ChainedEphemeris {

    static final String NAME = "builtin";

    public BuiltinEphemeris() {
        super("the built-in ephemeris");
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
        add(Body.of("io"), Body.JUPITER, GiantMoons.IO, 1);
        add(Body.of("europa"), Body.JUPITER, GiantMoons.EUROPA, 1);
        add(Body.of("ganymede"), Body.JUPITER, GiantMoons.GANYMEDE, 1);
        add(Body.of("callisto"), Body.JUPITER, GiantMoons.CALLISTO, 1);
        add(Body.of("titan"), Body.SATURN, GiantMoons.TITAN, 1);
        addBarycentres();
    }

    @Override
    public String id() {
        return NAME;
    }
}
