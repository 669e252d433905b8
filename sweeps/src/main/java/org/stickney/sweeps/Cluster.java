package org.stickney.sweeps;

import java.nio.file.Path;
import java.util.List;

/** Other machines that solve chains. */
public interface Cluster {
    /** Sends them the settings, and the files: the kernels and then the plug-ins. */
    Runner connect(Settings settings, List<Path> files);
}
