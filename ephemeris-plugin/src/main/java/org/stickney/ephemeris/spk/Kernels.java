package org.stickney.ephemeris.spk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;

/** Opens each file as what its content shows it to be. Indexes are checked at once, and records when first needed. */
final class Kernels {

    private Kernels() {}

    static Ephemeris load(List<Path> paths, Optional<Ephemeris> fallback) {
        if (paths.isEmpty()) {
            throw new InputException("this ephemeris needs at least one kernel");
        }
        String id = SpkLoader.NAME;
        List<Segment> segments = new ArrayList<>();
        HorizonsNames names = new HorizonsNames();
        for (Path path : paths) {
            KernelFile file = KernelFile.of(path);
            Optional<DeFile> de = DeFile.open(file);
            if (de.isPresent()) {
                id = JplDeLoader.NAME;
                segments.addAll(DeSegments.of(de.get()));
            } else {
                Daf daf = Daf.open(file);
                daf.summaries().forEach(summary -> segments.add(Segment.open(daf, summary)));
                names.read(daf.comments());
            }
        }
        return new SpkEphemeris(id, segments, names.aliases(), fallback);
    }
}
