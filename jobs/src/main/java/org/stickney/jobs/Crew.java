package org.stickney.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.ProviderException;
import org.stickney.api.mission.Engine;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.search.LegModel;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.solution.Service;
import org.stickney.api.thruster.ThrusterModel;
import org.stickney.jobs.Lease.Held;

/** The providers of one job, and the words that name the one to blame. */
record Crew(Optimizer optimizer, Toolkit toolkit, Lease lease, Roster roster) {
    @SuppressWarnings("ReferenceEquality") // asks whether the adapter put another in its place
    static Crew choose(Lease lease, JobRequest request, Map<String, String> configured) {
        Map<String, String> ids = new HashMap<>(configured);
        ids.putAll(request.providers());
        Set<String> models =
                request.mission().engines().values().stream().map(Engine::model).collect(Collectors.toSet());
        Optimizer optimizer = lease.one("optimizer", Optimizer.class, ids.get("optimizer"));
        Toolkit chosen = new Toolkit(
                lease.one("ephemeris", Ephemeris.class, ids.get("ephemeris")),
                lease.one("propagator", ArcPropagator.class, ids.get("propagator")),
                lease.one("conics", Conics.class, ids.get("conics")),
                lease.one("solver", ShootingSolver.class, ids.get("solver")),
                lease.each("force", ForceTerm.class, Optional.empty()),
                lease.each("thruster", ThrusterModel.class, Optional.of(models)),
                lease.each("condition", Condition.class, Optional.empty()),
                lease.each("leg-model", LegModel.class, Optional.empty()));
        Roster roster = Roster.of(lease.held().stream().map(Held::service).toList());
        Toolkit adapted = request.adapter().apply(chosen);
        if (adapted.ephemeris() != chosen.ephemeris()) {
            lease.adopt("ephemeris", adapted.ephemeris());
        }
        return new Crew(optimizer, adapted, lease, roster);
    }

    /** As the toolkit has them, which is after the caller's changes. */
    List<Service> services() {
        List<Service> services = new ArrayList<>(List.of(
                Service.of("optimizer", optimizer),
                Service.of("solver", toolkit.solver()),
                Service.of("propagator", toolkit.propagator()),
                Service.of("conics", toolkit.conics()),
                Service.of("ephemeris", toolkit.ephemeris())));
        toolkit.forces().forEach(force -> services.add(Service.of("force", force)));
        toolkit.conditions().forEach(condition -> services.add(Service.of("condition", condition)));
        toolkit.thrusterModels().forEach(model -> services.add(Service.of("thruster", model)));
        toolkit.legModels().forEach(model -> services.add(Service.of("leg-model", model)));
        return List.copyOf(services);
    }

    /** The optimizer is taken first. */
    Held leader() {
        return lease.held().get(0);
    }

    /** Why the job cannot go on without a bundle; nothing if it can. */
    Optional<String> loss(Bundle bundle) {
        List<Held> lost = from(bundle);
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(lost.get(0).origin() + " went away, and with it "
                        + lost.stream().map(Held::name).distinct().collect(Collectors.joining(", ")));
    }

    /** Names the plug-in that is innermost in the trace. The throwable is not kept, as it would keep its classes. */
    ProviderException blame(Throwable thrown) {
        ProviderException fault = new ProviderException(culprit(thrown)
                + lease.nans().first().map(nan -> "; before that, " + nan).orElse(""));
        fault.setStackTrace(thrown.getStackTrace());
        return fault;
    }

    private String culprit(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String type = frame.getClassName();
            for (Held one : lease.held()) {
                if (holds(one.bundle(), type)) {
                    List<Held> suspects = from(one.bundle());
                    String name = suspects.stream()
                            .filter(suspect -> suspects.size() == 1 || type.startsWith(suspect.type()))
                            .findFirst()
                            .map(Held::fullName)
                            .orElse(one.origin());
                    return name + " threw " + thrown + " (in " + type + ")";
                }
            }
        }
        return leader().fullName() + " threw " + thrown;
    }

    private static boolean holds(Bundle bundle, String type) {
        try {
            return bundle.getEntry(type.replace('.', '/') + ".class") != null;
        } catch (IllegalStateException uninstalled) {
            return false;
        }
    }

    private List<Held> from(Bundle bundle) {
        return lease.held().stream().filter(one -> one.bundle().equals(bundle)).toList();
    }
}
