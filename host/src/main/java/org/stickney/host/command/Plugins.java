package org.stickney.host.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stickney.common.Providers;
import org.stickney.sweeps.Cluster;

/** Where commands find providers, and add them. */
public interface Plugins extends Providers {

    /** Adds the plug-ins in a folder; called again, takes up what has changed there. */
    void install(Path folder);

    /** The jars of the running bundles, by symbolic name, but for those that only make up the framework. */
    Map<String, Path> jars();

    /** Present if the cluster module has started this host. */
    Optional<Cluster> cluster();
}
