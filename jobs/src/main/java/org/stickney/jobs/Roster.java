package org.stickney.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stickney.api.job.JobRequest;
import org.stickney.api.solution.Service;

/**
 * The providers of a solve whatever their versions. A job goes on after an update only with all of them.
 *
 * @param ids by role
 */
record Roster(Map<String, Set<String>> ids) {

    static Roster of(List<Service> services) {
        return new Roster(services.stream()
                .collect(Collectors.groupingBy(Service::role, Collectors.mapping(Service::id, Collectors.toSet()))));
    }

    boolean includes(Roster other) {
        return other.ids.entrySet().stream()
                .allMatch(role -> ids.getOrDefault(role.getKey(), Set.of()).containsAll(role.getValue()));
    }

    /** The request with each of these named, so that no ranking puts another in its place. */
    JobRequest pin(JobRequest request) {
        Map<String, String> named = new HashMap<>();
        JobRequest.ROLES.forEach(role -> ids.getOrDefault(role, Set.of()).forEach(id -> named.put(role, id)));
        return new JobRequest(request.mission(), request.options(), named, request.adapter());
    }
}
