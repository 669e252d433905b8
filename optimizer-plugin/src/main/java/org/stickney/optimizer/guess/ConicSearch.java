package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;

/** The first rung: transfers on conic arcs over all the allowed dates, leg by leg, keeping the distinct minima. */
public final class ConicSearch {
    /** How many minima go on to the next leg. */
    private static final int BEAM = 12;

    /** How many combinations of shapes are tried for legs that flybys join. */
    private static final int MOST_FAMILIES = 32;

    /** Times that differ by less than this share of a transfer are the same. */
    private static final double NEAR = 0.05;

    private final List<Router> routers;
    private final Runnable checkpoint;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Partial(List<Shape> shapes, double[] at, List<Route> routes) {
        double cost() {
            return routes.stream().mapToDouble(Route::cost).sum();
        }
    }

    /** The checkpoint runs often, and may throw. */
    public ConicSearch(Problem problem, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        routers = Leg.of(problem).stream().map(leg -> new Router(problem, leg)).toList();
    }

    /** The cheapest comes first. */
    public List<Candidate> minima(Workers workers) {
        List<Partial> beam = List.of(new Partial(List.of(), new double[0], List.of()));
        List<List<Shape>> families = List.of(List.of());
        for (Router router : routers) {
            families = families.stream()
                    .flatMap(family -> router.shapes().stream().map(shape -> joined(family, List.of(shape))))
                    .limit(MOST_FAMILIES)
                    .toList();
            // A leg to a flyby has no minima of its own, so it is searched together with the next.
            if (!router.endsInFlyby()) {
                List<Supplier<List<Partial>>> searches = new ArrayList<>();
                for (Partial partial : beam) {
                    families.forEach(family -> searches.add(() -> extend(partial, family)));
                }
                beam = best(workers.map(searches, Supplier::get).stream()
                        .flatMap(List::stream)
                        .toList());
                families = List.of(List.of());
            }
        }
        return beam.stream()
                .map(partial -> new Candidate(routers, partial.routes()))
                .toList();
    }

    private static List<Shape> joined(List<Shape> first, List<Shape> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private List<Partial> extend(Partial partial, List<Shape> family) {
        List<Shape> shapes = joined(partial.shapes(), family);
        ToDoubleFunction<Draw> cost = draw -> {
            double sum = 0;
            for (Route route : routes(draw, shapes)) {
                sum += route.cost();
            }
            return sum;
        };
        return new Search(shapes.size() * Router.COORDINATES, cost, checkpoint)
                .minima(partial.at()).stream()
                        .map(point -> new Partial(shapes, point.at(), routes(point.draw(), shapes)))
                        .toList();
    }

    private List<Route> routes(Draw draw, List<Shape> shapes) {
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            routes.add(routers.get(i)
                    .draw(draw, i * Router.COORDINATES, shapes.get(i), i == 0 ? null : routes.get(i - 1)));
        }
        return routes;
    }

    private static List<Partial> best(List<Partial> found) {
        List<Partial> kept = new ArrayList<>();
        for (Partial partial :
                found.stream().sorted(Comparator.comparingDouble(Partial::cost)).toList()) {
            List<Partial> family = kept.stream()
                    .filter(other -> spirals(other) == spirals(partial))
                    .toList();
            if (family.size() < BEAM && family.stream().noneMatch(better -> repeats(partial, better))) {
                kept.add(partial);
            }
        }
        return kept;
    }

    /** The same minimum less well converged, or its image under a symmetry, or its like at another date. */
    private static boolean repeats(Partial partial, Partial better) {
        double excess = partial.cost() / better.cost() - 1;
        boolean alike = partial.shapes().equals(better.shapes());
        boolean together = true;
        for (int leg = 0; alike && leg < partial.routes().size(); leg++) {
            List<Link> own = partial.routes().get(leg).links();
            List<Link> theirs = better.routes().get(leg).links();
            double near =
                    NEAR * (theirs.get(theirs.size() - 1).time() - theirs.get(0).time());
            double shift = own.get(0).time() - theirs.get(0).time();
            together &= Math.abs(shift) <= near;
            for (int k = 1; k < own.size(); k++) {
                alike &= Math.abs(own.get(k).time() - theirs.get(k).time() - shift) <= near;
            }
        }
        return excess <= 1e-4 || (alike && excess <= (together ? 0.02 : 0.002));
    }

    private static boolean spirals(Partial partial) {
        return partial.shapes().stream().anyMatch(Shape.Winding.class::isInstance);
    }
}
