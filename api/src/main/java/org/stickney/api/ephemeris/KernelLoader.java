package org.stickney.api.ephemeris;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stickney.api.Provider;

/** Makes an ephemeris from data files. */
public interface KernelLoader extends Provider {

    /**
     * Lays the kernels over the fallback. As in SPICE, a later file wins over an earlier one, and a later segment over
     * an earlier one. A body that the kernels hold comes from them alone: outside their span it is a
     * {@link CoverageException}, because changing to the fallback there would put a jump in a trajectory. Other bodies,
     * constants and poles come from the fallback.
     *
     * @throws org.stickney.api.InputException naming a file that is missing, truncated, corrupt or of another kind
     */
    Ephemeris load(List<Path> kernels, Optional<Ephemeris> fallback);
}
