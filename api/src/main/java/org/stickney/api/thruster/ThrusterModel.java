package org.stickney.api.thruster;

import org.stickney.api.Provider;
import org.stickney.api.mission.Engine;

/** A kind of engine. Its id is what a mission gives as an engine's {@code model}. */
public interface ThrusterModel extends Provider {
    /**
     * Makes the thruster that an engine's parameters describe.
     *
     * @throws org.stickney.api.mission.MissionException if a parameter is missing, unknown or out of range; its
     *     path is {@code engines.NAME} or {@code engines.NAME.KEY}
     */
    Thruster create(String name, Engine engine);
}
