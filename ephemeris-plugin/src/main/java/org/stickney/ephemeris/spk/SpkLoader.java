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

/** Loads SPK kernels, and any JPL DE binaries that are given with them. */
@Component(property = Provider.ID + "=" + SpkLoader.NAME)
@ServiceProvider(value = KernelLoader.class, resolution = Resolution.OPTIONAL)
public final class SpkLoader implements KernelLoader {

    static final String NAME = "spk";

    @Override
    public String id() {
        return NAME;
    }

    @Override
    public Ephemeris load(List<Path> kernels, Optional<Ephemeris> fallback) {
        return Kernels.load(kernels, fallback);
    }
}
