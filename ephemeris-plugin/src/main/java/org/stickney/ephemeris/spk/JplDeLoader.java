package org.stickney.ephemeris.spk;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;

/** Loads JPL DE binaries, and any SPK kernels that are given with them. */
@Component(property = {Provider.ID + "=" + JplDeLoader.NAME, "service.ranking:Integer=-1"})
@ServiceProvider(value = KernelLoader.class, resolution = Resolution.OPTIONAL)
public final class JplDeLoader implements KernelLoader {

    static final String NAME = "jpl-de";

    @Override
    public String id() {
        return NAME;
    }

    @Override
    public Ephemeris load(List<Path> kernels, Optional<Ephemeris> fallback) {
        return Kernels.load(kernels, fallback);
    }
}
