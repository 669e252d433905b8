package org.stickney.api.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.stickney.api.InputException;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;

/**
 * What a job is to solve, and with what.
 *
 * @param providers ids by role; a role that is absent is left to the host
 * @param adapter changes the chosen toolkit, as to add the caller's own bodies or forces. It runs during
 *     {@link Jobs#submit}, and again, on any thread, whenever the job takes its providers anew.
 */
public record JobRequest(
        Mission mission, SolveOptions options, Map<String, String> providers, UnaryOperator<Toolkit> adapter) {
    /** The services of which a job uses one provider. It uses all forces and conditions, and its engines' models. */
    public static final List<String> ROLES = List.of("optimizer", "solver", "propagator", "conics", "ephemeris");

    public JobRequest {
        providers = Map.copyOf(providers);
        for (String role : providers.keySet()) {
            if (!ROLES.contains(role)) {
                throw new InputException("unknown role '" + role + "'; the roles are " + String.join(", ", ROLES));
            }
        }
    }

    /** With the default options and the host's choice of providers. */
    public static JobRequest of(Mission mission) {
        return new JobRequest(mission, SolveOptions.defaults(), Map.of(), UnaryOperator.identity());
    }

    public JobRequest withOptions(SolveOptions other) {
        return new JobRequest(mission, other, providers, adapter);
    }

    public JobRequest withProvider(String role, String id) {
        Map<String, String> more = new HashMap<>(providers);
        more.put(role, id);
        return new JobRequest(mission, options, more, adapter);
    }

    public JobRequest withAdapter(UnaryOperator<Toolkit> other) {
        return new JobRequest(mission, options, providers, other);
    }
}
