package org.stickney.optimizer.guess;

import java.util.List;
import java.util.stream.Stream;
import org.stickney.optimizer.ocp.Trajectory;

/** A local minimum of the conic search, for all the legs of a mission. */
public final class Candidate {
    private final List<Router> routers;
    private final List<Route> routes;

    Candidate(List<Router> routers, List<Route> routes) {
        this.routers = routers;
        this.routes = routes;
    }

    List<Router> routers() {
        return routers;
    }

    List<Route> routes() {
        return routes;
    }

    /** What candidates are ranked by. */
    public double cost() {
        return routes.stream().mapToDouble(Route::cost).sum();
    }

    /** An estimate. */
    public double deltaV() {
        return routes.stream().mapToDouble(Route::deltaV).sum();
    }

    public double departure() {
        return routes.get(0).times()[0];
    }

    /** Whether any leg is a low-thrust shape. Its cost is then not well compared with that of Lambert arcs. */
    public boolean spirals() {
        return routes.stream().anyMatch(route -> route.shape() instanceof Shape.Winding);
    }

    /** The revolutions of its longest spiral, whether between the targets or about one of them. */
    public int turns() {
        return Math.max(
                routes.stream().mapToInt(Route::turns).max().orElse(0),
                wells().mapToInt(Well::turns).max().orElse(0));
    }

    /** Whether it has a long spiral beside a strong engine. That saves mass, which its cost in delta-v does not show. */
    public boolean isHybrid() {
        return turns() > Trajectory.MANY_TURNS && routers.stream().anyMatch(Router::kicksASpiral);
    }

    /** Whether it spirals out from a lesser body, or down to one. */
    public boolean unwinds() {
        return wells().findAny().isPresent();
    }

    private Stream<Well> wells() {
        return routers.stream().flatMap(router -> Stream.concat(router.well(1).stream(), router.well(-1).stream()));
    }
}
