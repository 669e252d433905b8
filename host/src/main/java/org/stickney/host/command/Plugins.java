package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import org.stickney.api.mission.Mission;
import org.stickney.api.study.Sweeps;
import org.stickney.common.Providers;

/** Where commands find providers, and add them. */
public interface Plugins extends Providers {

    /** Adds the plug-ins in a folder; called again, takes up what has changed there. */
    void install(Path folder);

    /** From now on, a jar that comes into this folder must solve these missions before any job may use it. */
    void tryOn(Path folder, List<Mission> missions);

    Sweeps sweeps();

    /** Whether the cluster module has started this host. */
    boolean hasCluster();
}
