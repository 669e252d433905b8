package org.stickney.optimizer.ocp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;

/** Makes a problem, which stops at its first mistake, and then looks for those that do not depend on that one. */
public final class Problems {
    private Problems() {}

    /** A mistake has the others in engines, bodies and targets as its suppressed exceptions. */
    public static Problem of(Mission mission, Toolkit providers) {
        Toolkit toolkit = providers.forMission(mission);
        try {
            return new Problem(mission, toolkit);
        } catch (MissionException first) {
            Set<String> told = new HashSet<>(Set.of(first.reason()));
            for (MissionException other : mistakes(mission, toolkit)) {
                if (told.add(other.reason())) {
                    first.addSuppressed(other);
                }
            }
            throw first;
        }
    }

    private static List<MissionException> mistakes(Mission mission, Toolkit toolkit) {
        List<MissionException> found = new ArrayList<>();
        for (String name : mission.engines().keySet()) {
            attempt("engines." + name, () -> toolkit.thruster(mission, name), found);
        }
        for (Body body : mission.gravity()) {
            attempt("gravity", () -> toolkit.ephemeris().constants(body), found);
        }
        for (int i = 0; i < mission.timeline().size(); i++) {
            int index = i;
            Step step = mission.timeline().get(i);
            String path = "timeline." + i + "." + step.kind();
            if (step instanceof Step.Target) {
                attempt(path, () -> toolkit.constraints(mission, index), found);
            }
            for (Body body : mission.gravity(i)) {
                attempt(path + ".gravity", () -> toolkit.ephemeris().constants(body), found);
            }
        }
        return found;
    }

    private static void attempt(String path, Runnable check, List<MissionException> found) {
        try {
            check.run();
        } catch (MissionException e) {
            found.add(e);
        } catch (InputException e) {
            found.add(new MissionException(path, String.valueOf(e.getMessage())));
        }
    }
}
