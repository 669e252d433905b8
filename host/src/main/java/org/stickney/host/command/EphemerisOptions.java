package org.stickney.host.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.solution.Service;
import org.stickney.common.EphemerisChoice;
import picocli.CommandLine.Option;

/** The options that choose the ephemeris. */
final class EphemerisOptions {
    @Option(
            names = "--kernel",
            paramLabel = "FILE",
            description = "Take the bodies that this kernel holds from it. Repeatable.")
    List<Path> kernels = new ArrayList<>();

    @Option(names = "--ephemeris", paramLabel = "ID", description = "The ephemeris, or the loader for the kernels.")
    @Nullable
    String id;

    EphemerisChoice choice() {
        return new EphemerisChoice(kernels, id);
    }

    /** What the options ask for, and where they are silent what {@code recorded} holds, and else the default. */
    Ephemeris choose(Plugins plugins, List<Service> recorded) {
        return choice().choose(plugins, recorded).ephemeris();
    }
}
