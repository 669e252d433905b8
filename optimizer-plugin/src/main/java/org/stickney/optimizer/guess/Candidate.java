package org.stickney.optimizer.guess;

import java.util.List;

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

    /** The revolutions of its longest spiral that stays about one body. */
    public int turns() {
        return routes.stream().mapToInt(Route::turns).max().orElse(0);
    }
}
