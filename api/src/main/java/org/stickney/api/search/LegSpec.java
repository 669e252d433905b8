package org.stickney.api.search;

import java.util.List;
import java.util.OptionalInt;
import org.stickney.api.conics.Conics;
import org.stickney.api.mission.Bounds;

/**
 * What a {@link LegModel} knows of a leg. Lesser bodies are points, and the search prices what happens near them.
 *
 * @param mu of the leg's centre
 * @param floor the least distance allowed from the centre
 * @param farthest the greatest; infinite if there is no limit
 * @param manoeuvres the steps that can change the velocity, in order
 * @param revolutions the whole revolutions that the mission asks for, if it does
 */
public record LegSpec(
        Conics conics,
        double mu,
        double floor,
        double farthest,
        End from,
        End to,
        List<Manoeuvre> manoeuvres,
        OptionalInt revolutions) {
    public LegSpec {
        manoeuvres = List.copyOf(manoeuvres);
    }

    /** What an end of a leg is. */
    public enum Kind {
        /** A point that is left or met with some excess velocity: a planet, a moon, or a body that is only passed. */
        BODY,
        /** A position and a velocity to be matched. */
        STATE,
        /** Any state that meets some conditions about the leg's own centre. */
        ORBIT
    }

    /**
     * One end.
     *
     * @param size its typical distance from the centre
     * @param c3 the values that an {@code ORBIT} allows
     * @param anyPhase whether it may as well be met a little earlier or later along the same conic
     * @param impulsive whether a manoeuvre that is not low thrust is made there
     * @param coast the time that may pass between the target and the nearest manoeuvre, or the other end
     */
    public record End(Kind kind, double size, Bounds c3, boolean anyPhase, boolean impulsive, Bounds coast) {}

    /**
     * A step that can change the velocity.
     *
     * @param step its index in the timeline
     * @param acceleration about what its engine gives; infinite for impulses
     * @param exhaustVelocity infinite if it spends no mass
     * @param repeats whether it may make any number of manoeuvres, and coast between them
     * @param midCourse whether it is free for a manoeuvre on the way, and not needed at an end
     * @param lowThrust whether it must act over much of a revolution
     * @param tangential whether it can push only along the velocity
     * @param coast the time that may pass between the manoeuvre before it, or the departure, and its start
     */
    public record Manoeuvre(
            int step,
            double acceleration,
            double exhaustVelocity,
            boolean repeats,
            boolean midCourse,
            boolean lowThrust,
            boolean tangential,
            Bounds coast) {}
}
