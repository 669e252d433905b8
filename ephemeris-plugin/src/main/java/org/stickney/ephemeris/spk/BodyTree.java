package org.stickney.ephemeris.spk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;

/**
 * Which bodies are known about which. A link is kept only if its ends are not yet connected, so links offered first take
 * precedence, and there is at most one path between two bodies.
 */
final class BodyTree {

    enum Source {
        KERNEL,
        FALLBACK,
        /** A planet taken to be at its system's barycentre. */
        COINCIDENT
    }

    /**
     * The position of {@code body} about {@code centre}.
     *
     * @param reversed whether the source gives it the other way round
     */
    record Link(Body body, Body centre, Source source, boolean reversed) {}

    private final Map<Body, List<Link>> links = new LinkedHashMap<>();

    /** Returns whether the link was kept. */
    boolean offer(Body body, Body centre, Source source) {
        if (path(body, centre).isPresent()) {
            return false;
        }
        links.computeIfAbsent(body, b -> new ArrayList<>()).add(new Link(body, centre, source, false));
        links.computeIfAbsent(centre, b -> new ArrayList<>()).add(new Link(centre, body, source, true));
        return true;
    }

    List<Body> bodies() {
        return List.copyOf(links.keySet());
    }

    /** The links that sum to the position of {@code target} about {@code centre}, from the target's end. */
    Optional<List<Link>> path(Body target, Body centre) {
        Map<Body, Link> arrivedBy = new HashMap<>();
        Deque<Body> frontier = new ArrayDeque<>(List.of(target));
        while (!frontier.isEmpty()) {
            Body body = frontier.remove();
            if (body.equals(centre)) {
                List<Link> path = new ArrayList<>();
                for (Link link = arrivedBy.get(body); link != null; link = arrivedBy.get(link.body())) {
                    path.add(0, link);
                }
                return Optional.of(path);
            }
            for (Link link : links.getOrDefault(body, List.of())) {
                if (!link.centre().equals(target) && arrivedBy.putIfAbsent(link.centre(), link) == null) {
                    frontier.add(link.centre());
                }
            }
        }
        return Optional.empty();
    }
}
