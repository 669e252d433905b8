package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    private final String id;

    /** @param names other names for bodies; one that a body already has is not taken from it */
    SpkEphemeris(String id, List<Segment> loaded, Map<Body, Body> names, Optional<Ephemeris> fallback) {
        this.id = id;
        this.fallback = fallback;
        for (Segment segment : loaded) {
            segments.computeIfAbsent(segment.summary().target(), b -> new ArrayList<>())
                    .add(segment);
        }
        segments.forEach((body, stack) -> {
            if (!tree.offer(body, centreOf(stack), Source.KERNEL)) {
                throw circular(stack);
            }
        });
        Set<Body> named = new LinkedHashSet<>(segments.keySet());
        loaded.forEach(segment -> named.add(segment.summary().centre()));
        // Barycentres are tied to their planets first, so that a moon reaches its planet without going by the Sun.
        named.forEach(this::linkToPlanet);
        fallback.ifPresent(other -> {
            for (Body body : other.bodies()) {
                other.constants(body).primary().ifPresent(primary -> tree.offer(body, primary, Source.FALLBACK));
            }
            bodies.addAll(other.bodies());
        });
        bodies.addAll(tree.bodies());
        aliases = new LinkedHashMap<>(names);
        aliases.keySet().removeAll(bodies);
        aliases.values().retainAll(segments.keySet());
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
        return fallbackWith(body)
                .map(other -> other.constants(body))
                .or(() -> BodyCatalogue.constants(body))
                .orElseGet(() -> {
                    List<Segment> stack = segments.get(body);
                    Body primary = stack == null ? Body.SUN : PlanetSystems.primary(body, centreOf(stack));
                    return new BodyConstants(0, 0, Optional.of(primary));
                });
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
        List<Link> path = tree.path(target, centre)
                .orElseThrow(() -> new InputException("the kernels do not connect " + target + " with " + centre
                        + "; add one that holds the bodies between them"));
        List<Term> terms = new ArrayList<>();
        Body runStart = target;
        for (int i = 0; i < path.size(); i++) {
            Link link = path.get(i);
            if (link.source() == Source.KERNEL) {
                Body held = link.reversed() ? link.centre() : link.body();
                terms.add(new Term(stack(held, resolving), link.reversed() ? -1 : 1));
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

    /** The body about the centre of its last segment. Segments about another centre are moved to that one. */
    private Track stack(Body body, Set<Body> resolving) {
        List<Segment> stack = Objects.requireNonNull(segments.get(body));
        Set<Body> waiting = new HashSet<>(resolving);
        if (!waiting.add(body)) {
            throw circular(stack);
        }
        List<SegmentStack.Layer> layers = new ArrayList<>();
        for (Segment segment : stack) {
            List<Term> terms = new ArrayList<>(List.of(new Term(segment.track(), 1)));
            terms.addAll(terms(segment.summary().centre(), centreOf(stack), waiting));
            layers.add(new SegmentStack.Layer(segment, TrackSum.of(terms)));
        }
        return new SegmentStack(layers);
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

    private static Body centreOf(List<Segment> stack) {
        return stack.get(stack.size() - 1).summary().centre();
    }

    private static InputException circular(List<Segment> stack) {
        Segment last = stack.get(stack.size() - 1);
        return last.file()
                .refusal("holds " + last.summary().target() + " about a centre whose own position depends on it");
    }
}
