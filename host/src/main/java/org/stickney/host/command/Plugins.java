package org.stickney.host.command;

import java.nio.file.Path;
import org.stickney.api.study.Sweeps;
import org.stickney.common.Providers;

/** Where commands find providers, and add them. */
public interface Plugins extends Providers {

    /** Adds the plug-ins in a folder; called again, takes up what has changed there. */
    void install(Path folder);

    Sweeps sweeps();

    /** Whether the cluster module has started this host. */
    boolean hasCluster();
}
