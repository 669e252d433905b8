package org.stickney.api.solution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stickney.api.mission.Mission;

/**
 * All that is needed to verify, report on or restart from a solve.
 *
 * @param totals empty if no rung was reached, or if a failed solve's path does not join up
 * @param events in timeline order
 * @param arcs in time order; a stay has none
 * @param certificate empty if the solve ended before one was computed
 * @param failure present unless the status is the best that the optimizer claims. Of an estimate it names the rung
 * @param optima the distinct local optima that were found, this solution first and then the better first
 * @param search empty if the solve made no global search, as when a guess led to the solution
 */
public record Solution(
        Status status,
        Mission mission,
        Optional<Totals> totals,
        List<Event> events,
        List<Arc> arcs,
        Optional<Certificate> certificate,
        List<Rung> ladder,
        Optional<Failure> failure,
        List<Service> services,
        List<Optimum> optima,
        List<Sensitivity> sensitivities,
        Optional<SearchCoverage> search) {
    public Solution {
        events = List.copyOf(events);
        arcs = List.copyOf(arcs);
        ladder = List.copyOf(ladder);
        services = List.copyOf(services);
        optima = List.copyOf(optima);
        sensitivities = List.copyOf(sensitivities);
    }

    /** With no record of a search. */
    public Solution(
            Status status,
            Mission mission,
            Optional<Totals> totals,
            List<Event> events,
            List<Arc> arcs,
            Optional<Certificate> certificate,
            List<Rung> ladder,
            Optional<Failure> failure,
            List<Service> services,
            List<Optimum> optima,
            List<Sensitivity> sensitivities) {
        this(
                status,
                mission,
                totals,
                events,
                arcs,
                certificate,
                ladder,
                failure,
                services,
                optima,
                sensitivities,
                Optional.empty());
    }

    /** With no other optima and no sensitivities. */
    public Solution(
            Status status,
            Mission mission,
            Optional<Totals> totals,
            List<Event> events,
            List<Arc> arcs,
            Optional<Certificate> certificate,
            List<Rung> ladder,
            Optional<Failure> failure,
            List<Service> services) {
        this(status, mission, totals, events, arcs, certificate, ladder, failure, services, List.of(), List.of());
    }

    /** The mass with which a step of the timeline begins. Less that of a drop's event, it is what leaves there. */
    public double massBefore(int step) {
        // The mass never grows, so the last is the least.
        return Stream.concat(
                        events.stream().filter(event -> event.step() < step).map(Event::mass),
                        arcs.stream()
                                .filter(arc -> arc.step() < step)
                                .map(arc -> arc.end().mass()))
                .reduce(mission.mass().orElse(1), Math::min);
    }

    /**
     * The figures of the whole mission.
     *
     * @param finalMass after the last step, or the payload's if that is released; empty if the mission has no mass,
     *     and in an estimate that has no path
     * @param deltaV the impulses, and the thrust acceleration integrated over time
     * @param duration TDB seconds from departure to the end of the last step
     */
    public record Totals(OptionalDouble finalMass, double deltaV, double duration) {}
}
