package org.stickney.ephemeris.spk;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;

/** Loads SPK kernels. Their indexes are read and checked at once, and their records when first needed. */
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
        if (kernels.isEmpty()) {
            throw new InputException("the spk ephemeris needs at least one kernel");
        }
        List<Segment> segments = new ArrayList<>();
        for (Path kernel : kernels) {
            Daf daf = Daf.open(kernel);
            for (Summary summary : daf.summaries()) {
                segments.add(Segment.open(daf, summary));
            }
        }
        return new SpkEphemeris(segments, fallback);
    }
}
