package org.stickney.ephemeris.spk;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Ephemeris;

/** Opens each file as what its content shows it to be. Indexes are checked at once, and records when first needed. */
final class Kernels {

    /** How the binary kernels of pointing, orientation, shapes and events begin. */
    private static final List<String> OTHER_KINDS = List.of("DAF/CK", "DAF/PCK", "DAS/", "NAIF/DAS");

    private static final int ID_WORD_BYTES = 8;

    private final List<Segment> segments = new ArrayList<>();
    private final HorizonsNames names = new HorizonsNames();
    private final KernelPool pool = new KernelPool();
    private String id = SpkLoader.NAME;

    private Kernels() {}

    static Ephemeris load(List<Path> paths, Optional<Ephemeris> fallback) {
        if (paths.isEmpty()) {
            throw new InputException("this ephemeris needs at least one kernel");
        }
        Kernels kernels = new Kernels();
        paths.forEach(path -> kernels.open(KernelFile.of(path), false));
        return new SpkEphemeris(kernels.id, kernels.segments, kernels.names.aliases(), kernels.pool, fallback);
    }

    /**
     * Returns whether the file had anything to use.
     *
     * @param listed whether a meta-kernel names it; those list clocks, frames and pointing too, which are passed over
     */
    private boolean open(KernelFile file, boolean listed) {
        Optional<DeFile> de = DeFile.open(file);
        if (de.isPresent()) {
            id = JplDeLoader.NAME;
            segments.addAll(DeSegments.of(de.get()));
        } else if (TextKernel.isOne(file)) {
            return openText(file, listed);
        } else if (listed && isOfAnotherKind(file)) {
            return false;
        } else {
            Daf daf = Daf.open(file);
            daf.summaries().forEach(summary -> segments.add(Segment.open(daf, summary)));
            names.read(daf.comments());
        }
        return true;
    }

    private boolean openText(KernelFile file, boolean listed) {
        List<TextKernel.Assignment> assignments = TextKernel.read(file);
        boolean used = pool.load(file, assignments);
        for (Path path : MetaKernel.files(file, assignments)) {
            if (listed) {
                throw file.refusal("is a meta-kernel that another lists, which SPICE does not allow either");
            }
            used |= open(KernelFile.of(path), true);
        }
        if (!used && !listed) {
            throw file.refusal(
                    "is not an SPK file but another kind of SPICE kernel, which gives no SPK file, GM, radius or name of a body");
        }
        return used;
    }

    private static boolean isOfAnotherKind(KernelFile file) {
        byte[] head = file.read(0, (int) Math.min(file.size(), ID_WORD_BYTES));
        return OTHER_KINDS.stream().anyMatch(new String(head, StandardCharsets.ISO_8859_1)::startsWith);
    }
}
