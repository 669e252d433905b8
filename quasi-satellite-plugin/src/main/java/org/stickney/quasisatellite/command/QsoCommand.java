package org.stickney.quasisatellite.command;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.command.Command;
import org.stickney.api.command.Invocation;
import org.stickney.api.command.Result;
import org.stickney.api.command.Syntax;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.exchange.StateSeries;
import org.stickney.api.exchange.StateWriter;
import org.stickney.api.job.ProviderException;
import org.stickney.api.page.PageWriter;
import org.stickney.api.quasisatellite.NoOrbitException;
import org.stickney.api.quasisatellite.Overflight;
import org.stickney.api.quasisatellite.QuasiSatellite;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;

/** {@code stickney qso}: designs an orbit, saves its ephemeris and plots, and prints its figures. */
@Component(property = Provider.ID + "=qso")
@ServiceProvider(value = Command.class, resolution = Resolution.OPTIONAL)
public final class QsoCommand implements Command {
    @Override
    public String id() {
        return "qso";
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                "Design a quasi-synchronous orbit about a small moon.",
                Arguments.ALL,
                Set.of(Syntax.Need.EPHEMERIS, Syntax.Need.OUTPUT),
                List.of(
                        "stickney qso phobos --altitude 50km --longitude 90 --at 2027-09-15",
                        "stickney qso deimos --distance 80km --longitude 90W --at 2027-09-15 --json"));
    }

    @Override
    public Result run(Invocation invocation) {
        Ephemeris ephemeris = invocation.ephemeris();
        Overflight overflight = Arguments.read(invocation::value, ephemeris);
        QuasiSatelliteDesigner designer = invocation.providers(QuasiSatelliteDesigner.class).stream()
                .findFirst()
                .orElseThrow(() -> new ProviderException("no designer of quasi-synchronous orbits is running"));
        QuasiSatellite orbit;
        try {
            orbit = designer.design(overflight, ephemeris);
        } catch (NoOrbitException none) {
            return Summary.failure(String.valueOf(none.getMessage()));
        }
        String name = "quasi-synchronous orbit of " + overflight.moon();
        StateSeries series =
                new StateSeries(orbit.planet(), name, orbit.corrected().states());
        writer(invocation, StateWriter.class, "oem")
                .ifPresent(oem -> invocation.save("orbit.oem", out -> oem.write(name, List.of(series), out)));
        double radius = ephemeris.constants(overflight.moon()).radius();
        writer(invocation, PageWriter.class, "html")
                .ifPresent(html -> invocation.save("orbit.html", out -> html.write(OrbitPage.of(orbit, radius), out)));
        return Summary.of(orbit);
    }

    private static <T extends Provider> Optional<T> writer(Invocation invocation, Class<T> service, String id) {
        Optional<T> writer = invocation.providers(service).stream()
                .filter(provider -> provider.id().equals(id))
                .findFirst();
        if (writer.isEmpty()) {
            invocation.progress("warning: no writer of " + id + " is running, so that file is not saved");
        }
        return writer;
    }
}
