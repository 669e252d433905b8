package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Page;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/** A solution sampled for plotting, with the bodies that it flies among. */
public final class Flight {
    private final Solution solution;
    private final Toolkit toolkit;
    private final List<Passage> passages;
    private final List<Stretch> stretches;
    private final Body centre;
    private final Map<List<Body>, Track> tracks = new HashMap<>();

    /** The solution must have events and arcs. */
    public Flight(Solution solution, Toolkit toolkit) {
        this.solution = solution;
        this.toolkit = toolkit.forMission(solution.mission());
        passages = Passage.of(solution, this.toolkit);
        stretches = Sampler.stretches(solution, this.toolkit, passages);
        centre = commonCentre();
    }

    /** The path as a whole, the close-ups, the elements of spirals, and the histories. A section that would be empty is left out. */
    public List<Page.Section> sections() {
        List<Page.Section> sections = new ArrayList<>(List.of(
                new Page.Section("Trajectory", new Overview(this).blocks()),
                new Page.Section("Close-ups", new CloseUps(this).blocks()),
                new Page.Section("Elements", Elements.blocks(this)),
                new Page.Section("Control", new Histories(this).blocks())));
        sections.removeIf(section -> section.blocks().isEmpty());
        return sections;
    }

    Solution solution() {
        return solution;
    }

    Mission mission() {
        return solution.mission();
    }

    Toolkit toolkit() {
        return toolkit;
    }

    List<Passage> passages() {
        return passages;
    }

    /** Whether only some revolutions of a spiral are drawn. */
    boolean isExcerpted() {
        return stretches.stream().anyMatch(Stretch::resumes);
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** The innermost body that all the arcs' centres are, or orbit. */
    Body centre() {
        return centre;
    }

    double start() {
        return Dates.tdbSeconds(solution.events().get(0).date());
    }

    double duration() {
        return solution.totals().map(Solution.Totals::duration).orElseGet(() -> end() - start());
    }

    /** The latest instant of any event or arc. */
    private double end() {
        return Stream.concat(
                        solution.events().stream().map(Event::date),
                        solution.arcs().stream().map(arc -> arc.end().date()))
                .mapToDouble(Dates::tdbSeconds)
                .max()
                .orElseThrow();
    }

    /** Whether a burn is too short to be seen in a plot of the whole mission. */
    boolean isBrief(Stretch stretch) {
        return stretch.engine().isPresent() && stretch.revolution() < 0 && stretch.duration() < duration() / 50;
    }

    BodyConstants constants(Body body) {
        return mission().constants(body, toolkit.ephemeris());
    }

    /** The body, what it orbits, what that orbits, and so on. */
    List<Body> lineage(Body body) {
        List<Body> lineage = new ArrayList<>();
        Optional<Body> next = Optional.of(body);
        while (next.isPresent() && !lineage.contains(next.get())) {
            lineage.add(next.get());
            next = constants(next.get()).primary();
        }
        return lineage;
    }

    Vector3D position(Moment moment, Body origin) {
        return moment.centre().equals(origin)
                ? moment.position()
                : moment.position()
                        .add(state(moment.centre(), origin, moment.time()).getPosition());
    }

    PVCoordinates state(Body body, Body origin, double time) {
        List<Body> pair = List.of(body, origin);
        Track track = tracks.get(pair);
        if (track == null) {
            track = toolkit.ephemeris().track(body, origin);
            tracks.put(pair, track);
        }
        double[] out = new double[6];
        track.evaluate(time, 1, out);
        return new PVCoordinates(new Vector3D(out[0], out[1], out[2]), new Vector3D(out[3], out[4], out[5]));
    }

    private Body commonCentre() {
        List<Body> common = lineage(solution.arcs().get(0).centre());
        Body first = common.get(0);
        for (Arc arc : solution.arcs()) {
            common.retainAll(lineage(arc.centre()));
        }
        return common.isEmpty() ? first : common.get(0);
    }
}
