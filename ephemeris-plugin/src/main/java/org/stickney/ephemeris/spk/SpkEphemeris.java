package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.ephemeris.TrackSum;
import org.stickney.api.ephemeris.TrackSum.Term;
import org.stickney.api.ephemeris.UnknownBodyException;
import org.stickney.ephemeris.body.BodyCatalogue;
import org.stickney.ephemeris.body.Meridians;
import org.stickney.ephemeris.body.NaifBodies;
import org.stickney.ephemeris.body.PlanetSystems;
import org.stickney.ephemeris.body.Poles;
import org.stickney.ephemeris.spk.BodyTree.Link;
import org.stickney.ephemeris.spk.BodyTree.Source;

/** Kernels laid over a fallback. Which of the two serves a link is settled on loading, and never changes with time. */
final class SpkEphemeris implements Ephemeris {

    /** Each body's segments, in order of rising precedence. */
    private final Map<Body, List<Segment>> segments = new LinkedHashMap<>();

    private final Optional<Ephemeris> fallback;
    private final BodyTree tree = new BodyTree();
    private final Set<Body> bodies = new LinkedHashSet<>();

    private final Map<Body, Body> aliases;
    private final KernelPool pool;
    private final String id;

    /** The id that the kernels write for each body that they name. */
    private final Map<Body, Integer> writtenIds = new LinkedHashMap<>();

    /** @param names other names for bodies; one that a body already has is not taken from it */
    SpkEphemeris(
            String id, List<Segment> loaded, Map<Body, Body> names, KernelPool pool, Optional<Ephemeris> fallback) {
        this.pool = pool;
        this.id = id;
        this.fallback = fallback;
        for (Segment segment : loaded) {
            segments.computeIfAbsent(segment.summary().target(), b -> new ArrayList<>())
                    .add(segment);
            writtenIds.putIfAbsent(segment.summary().centre(), segment.summary().centreId());
            writtenIds.put(segment.summary().target(), segment.summary().targetId());
        }
        segments.forEach((body, stack) -> {
            if (!tree.offer(body, centreOf(stack), Source.KERNEL)) {
                throw circular(stack);
            }
        });
        // Barycentres are tied to their planets first, so that a moon reaches its planet without going by the Sun.
        PlanetSystems.barycentres().stream()
                .filter(body ->
                        writtenIds.containsKey(body) || fallbackWith(body).isPresent())
                .forEach(this::linkToPlanet);
        fallback.ifPresent(other -> {
            for (Body body : other.bodies()) {
                other.constants(body).primary().ifPresent(primary -> tree.offer(body, primary, Source.FALLBACK));
            }
            bodies.addAll(other.bodies());
        });
        bodies.addAll(tree.bodies());
        bodies.addAll(writtenIds.keySet());
        aliases = new LinkedHashMap<>();
        writtenIds.keySet().forEach(body -> NaifBodies.names(body).forEach(name -> aliases.put(name, body)));
        aliases.putAll(names);
        aliases.putAll(pool.names(writtenIds.keySet()));
        aliases.keySet().removeAll(bodies);
        aliases.values().retainAll(writtenIds.keySet());
        bodies.addAll(aliases.keySet());
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<Body> bodies() {
        return List.copyOf(bodies);
    }

    @Override
    public BodyConstants constants(Body name) {
        Body body = resolve(name);
        BodyConstants known = fallbackWith(body)
                .map(other -> other.constants(body))
                .or(() -> BodyCatalogue.constants(body))
                .orElseGet(() -> {
                    List<Segment> stack = segments.get(body);
                    Body primary = stack == null ? Body.SUN : PlanetSystems.primary(body, centreOf(stack));
                    return new BodyConstants(0, 0, Optional.of(primary));
                });
        return new BodyConstants(
                pool.mu(body).orElse(known.mu()), pool.radius(body).orElse(known.radius()), known.primary());
    }

    @Override
    public OptionalInt naifId(Body name) {
        Body body = aliases.getOrDefault(name, name);
        Body point = writtenIds.containsKey(body) || body.equals(Body.EARTH)
                ? body
                : PlanetSystems.barycentreOf(body)
                        .filter(writtenIds::containsKey)
                        .orElse(body);
        Integer written = writtenIds.get(point);
        if (written != null) {
            return OptionalInt.of(written);
        }
        return fallbackWith(body).map(other -> other.naifId(body)).orElse(body.naifId());
    }

    @Override
    public Track track(Body target, Body centre) {
        return TrackSum.of(terms(resolve(target), resolve(centre), Set.of()));
    }

    @Override
    public Vector3D pole(Body name, AbsoluteDate date) {
        Body body = resolve(name);
        return fallbackWith(body).map(other -> other.pole(body, date)).orElseGet(() -> Poles.of(body, date));
    }

    @Override
    public double primeMeridian(Body body, AbsoluteDate date) {
        return Meridians.of(body, date);
    }

    /**
     * Planetary kernels often hold only the barycentre of Mars or Jupiter, and it then stands for the planet. The Earth
     * is 4700 km from its barycentre with the Moon, so that one never does.
     */
    private void linkToPlanet(Body barycentre) {
        PlanetSystems.planetOf(barycentre).ifPresent(planet -> {
            if (fallbackWith(planet).isPresent() && fallbackWith(barycentre).isPresent()) {
                tree.offer(planet, barycentre, Source.FALLBACK);
            } else if (!planet.equals(Body.EARTH)) {
                tree.offer(planet, barycentre, Source.COINCIDENT);
            }
        });
    }

    /** @param resolving the bodies whose own segments are waiting for this result */
    private List<Term> terms(Body target, Body centre, Set<Body> resolving) {
        Optional<List<Link>> found = tree.path(target, centre);
        if (found.isEmpty() && changesCentre(target)) {
            return List.of(new Term(stack(target, centre, resolving), 1));
        }
        if (found.isEmpty() && changesCentre(centre)) {
            return List.of(new Term(stack(centre, target, resolving), -1));
        }
        List<Link> path = found.orElseThrow(() -> new InputException("the kernels do not connect " + target + " with "
                + centre + "; add one that holds the bodies between them"));
        List<Term> terms = new ArrayList<>();
        Body runStart = target;
        for (int i = 0; i < path.size(); i++) {
            Link link = path.get(i);
            if (link.source() == Source.KERNEL) {
                Body held = link.reversed() ? link.centre() : link.body();
                // Each segment of a body that changes centre finds its own way to the far end, as in SPICE.
                if (!changesCentre(held)) {
                    Body about = link.reversed() ? link.body() : link.centre();
                    terms.add(new Term(stack(held, about, resolving), link.reversed() ? -1 : 1));
                } else if (link.reversed()) {
                    terms.clear();
                    terms.add(new Term(stack(held, target, resolving), -1));
                } else {
                    terms.add(new Term(stack(held, centre, resolving), 1));
                    break;
                }
            } else if (link.source() == Source.FALLBACK) {
                if (i + 1 < path.size() && path.get(i + 1).source() == Source.FALLBACK) {
                    continue; // the fallback is asked once for a whole run of its links
                }
                terms.add(new Term(fallback.orElseThrow().track(runStart, link.centre()), 1));
            }
            runStart = link.centre();
        }
        return terms;
    }

    /** A held body about another. It is refused here only if none of its segments can be used. */
    private Track stack(Body body, Body about, Set<Body> resolving) {
        List<Segment> stack = Objects.requireNonNull(segments.get(body));
        Set<Body> waiting = new HashSet<>(resolving);
        if (!waiting.add(body)) {
            throw circular(stack);
        }
        List<SegmentStack.Layer> layers = new ArrayList<>();
        Map<Body, List<Term>> centres = new HashMap<>();
        List<InputException> refusals = new ArrayList<>();
        for (Segment segment : stack) {
            try {
                layers.add(SegmentStack.Layer.of(
                        segment,
                        centres.computeIfAbsent(segment.summary().centre(), centre -> terms(centre, about, waiting))));
            } catch (InputException e) {
                refusals.add(e);
                layers.add(SegmentStack.Layer.refused(segment, e));
            }
        }
        if (refusals.size() == stack.size()) {
            throw refusals.get(0);
        }
        return new SegmentStack(layers);
    }

    private boolean changesCentre(Body body) {
        List<Segment> stack = segments.getOrDefault(body, List.of());
        return stack.stream()
                .anyMatch(segment ->
                        segment.summary().centreId() != stack.get(0).summary().centreId());
    }

    private Optional<Ephemeris> fallbackWith(Body body) {
        return fallback.filter(other -> other.bodies().contains(body));
    }

    private Body resolve(Body body) {
        if (!bodies.contains(body)) {
            throw new UnknownBodyException("the ephemeris with these kernels", body, bodies());
        }
        return aliases.getOrDefault(body, body);
    }

    /** What a body hangs from in the tree: its last centre, passing over those of which nothing else is known. */
    private Body centreOf(List<Segment> stack) {
        List<Body> centres =
                stack.stream().map(segment -> segment.summary().centre()).toList();
        return centres.stream()
                .filter(centre -> segments.containsKey(centre)
                        || BodyCatalogue.constants(centre).isPresent()
                        || fallbackWith(centre).isPresent())
                .reduce((earlier, later) -> later)
                .orElse(centres.get(centres.size() - 1));
    }

    private static InputException circular(List<Segment> stack) {
        Segment last = stack.get(stack.size() - 1);
        return last.file()
                .refusal("holds " + last.summary().target() + " about a centre whose own position depends on it");
    }
}
