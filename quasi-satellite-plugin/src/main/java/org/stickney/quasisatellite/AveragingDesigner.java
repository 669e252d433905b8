package org.stickney.quasisatellite;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.quasisatellite.Flight;
import org.stickney.api.quasisatellite.HillOrbit;
import org.stickney.api.quasisatellite.HillPoint;
import org.stickney.api.quasisatellite.NoOrbitException;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.quasisatellite.QuasiSatellite;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;
import org.stickney.quasisatellite.flight.Correction;
import org.stickney.quasisatellite.flight.MoonOrbit;
import org.stickney.quasisatellite.hill.AveragedOrbit;
import org.stickney.quasisatellite.hill.HillDesign;

/** From the averaged orbit to Hill's problem, and from there to the real bodies. */
@Component(property = Provider.ID + "=averaging")
@ServiceProvider(value = QuasiSatelliteDesigner.class, resolution = Resolution.OPTIONAL)
public final class AveragingDesigner implements QuasiSatelliteDesigner {
    /** The largest orbit, over the moon's distance from the planet, for which Hill's problem is a guide. */
    private static final double GREATEST_REACH = 0.06;

    @Override
    public String id() {
        return "averaging";
    }

    @Override
    public HillOrbit design(HillPoint point, int revolutions) {
        return HillDesign.through(point, revolutions);
    }

    @Override
    public QuasiSatellite design(Overflight overflight, Ephemeris ephemeris) {
        MoonOrbit moon = MoonOrbit.of(overflight.moon(), overflight.date(), ephemeris);
        HillPoint point = moon.point(overflight.distance(), overflight.longitude());
        checkRange(overflight, moon, point);
        Correction correction = new Correction(overflight, moon, ephemeris, HillDesign.stepsPerRevolution(point));
        HillOrbit hill = design(point, overflight.revolutions());
        Flight corrected = correction.corrected(hill);
        if (!corrected.holds()) {
            throw new NoOrbitException(reason(overflight, moon, corrected));
        }
        return new QuasiSatellite(
                overflight,
                moon.planet(),
                moon.state(),
                moon.j2(),
                moon.hillLength(),
                hill,
                correction.uncorrected(hill),
                corrected);
    }

    private static String reason(Overflight overflight, MoonOrbit moon, Flight failed) {
        // An orbit that wanders off may cross the moon too, but that is not its trouble.
        if (failed.leastDistance() <= moon.constants().radius()
                && failed.greatestDistance() < 3 * overflight.distance()) {
            return String.format(
                    Locale.ROOT,
                    "the orbit through that point comes within %.1f km of the centre of %s, whose radius"
                            + " is %.1f km; go farther out",
                    failed.leastDistance() / 1e3,
                    moon.body(),
                    moon.constants().radius() / 1e3);
        }
        return "none through that point was found that stays about " + moon.body()
                + " to the end of the flight; try another distance or a shorter flight"
                + (overflight.forces() == Overflight.Forces.LISTED ? ", or more than the listed forces" : "");
    }

    private static void checkRange(Overflight overflight, MoonOrbit moon, HillPoint point) {
        double perSize = overflight.distance() / AveragedOrbit.size(point);
        double least = Math.max(moon.constants().radius(), HillDesign.LEAST_SIZE * perSize);
        double greatest = GREATEST_REACH / moon.massRatioRoot() * perSize;
        if (least >= greatest) {
            throw new InputException(moon.body() + " is too large beside " + moon.planet() + " for Hill's problem");
        }
        if (overflight.distance() <= least || overflight.distance() > greatest) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "at that longitude the distance from the centre of %s must be between %.1f and %.1f km, not %.6g km",
                    moon.body(),
                    least / 1e3,
                    greatest / 1e3,
                    overflight.distance() / 1e3));
        }
    }
}
