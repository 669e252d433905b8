package org.stickney.optimizer.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.stickney.api.search.Transfer;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.ocp.Bodies;
import org.stickney.optimizer.ocp.EscapeSpiral;
import org.stickney.optimizer.ocp.Leg;
import org.stickney.optimizer.ocp.Rv;

/** A local minimum of the search, for all the legs of a mission. */
public final class Candidate {
    /** The shares by which patched conics misjudge impulses, with half as much again for each flyby, and by which shapes and impulses misjudge low thrust. */
    private static final double IMPULSIVE_ERROR = 0.006;

    private static final double LOW_THRUST_ERROR = 0.1;

    private final Flight last;
    private final double tide;

    Candidate(Flight last) {
        this.last = last;
        tide = last.legs().stream().mapToDouble(Candidate::tide).sum();
    }

    /** About the delta-v that heavier bodies than a leg's centre give along its conics: half of mu r t / R^3 for each. */
    private static double tide(Flight flight) {
        Leg leg = flight.leg();
        Bodies bodies = flight.course().problem.bodies();
        Transfer transfer = flight.transfer();
        double start = flight.ends().departure();
        double gradient = leg.gravity().stream()
                .filter(body -> bodies.mu(body) > leg.field().mu())
                .mapToDouble(body -> bodies.mu(body)
                        / Math.pow(bodies.state(body, leg.centre(), start).r().getNorm(), 3))
                .sum();
        double duration = transfer.end() - start;
        double highest =
                leg.field().highest(Rv.of(transfer.arcs().get(0).state()), Rv.of(transfer.arrival()), duration);
        return transfer.thrust().isPresent() ? 0 : gradient * highest * duration / 2;
    }

    /** Its cost if the gravity that the search leaves out is all to its good. */
    public double promise() {
        return cost() - tide;
    }

    public List<Flight> legs() {
        return last.legs();
    }

    /** What candidates are ranked by: the mission's objective as a speed, with penalties. */
    public double cost() {
        return last.cost();
    }

    /** About how far the exact solution's cost may be from this one. */
    public double uncertainty() {
        Account account = last.account();
        long flybys =
                legs().stream().filter(leg -> leg.leg().to().target().isFlyby()).count();
        return IMPULSIVE_ERROR * (1 + flybys / 2.0) * cost()
                + LOW_THRUST_ERROR * account.lowThrust()
                + account.penalty() / 2
                + tide;
    }

    /** Whether it might turn out better than another. */
    public boolean competesWith(Candidate other) {
        return cost() - uncertainty() <= other.cost() + other.uncertainty();
    }

    /** What it costs to move the start (1) or the end (-1) of a leg's transfer, for each metre: its position costate. */
    public Vector3D slope(int leg, int sense) {
        return Chain.slope(legs(), leg, sense, Refinement.SHARPEST);
    }

    /** An estimate. */
    public double deltaV() {
        return last.account().deltaV();
    }

    public double departure() {
        return last.times()[0];
    }

    /** Candidates of different kinds rest on different approximations. */
    public int kind() {
        return Refinement.kind(last);
    }

    /** Whether any leg is a low-thrust shape. Its cost is then not well compared with that of conics. */
    public boolean thrusts() {
        return last.thrusts();
    }

    /** The revolutions of its longest spiral, whether between the targets or about one of them. */
    public int spiralTurns() {
        return Math.max(
                legs().stream()
                        .filter(leg -> leg.transfer().thrust().isPresent())
                        .mapToInt(leg -> leg.transfer().revolutions())
                        .max()
                        .orElse(0),
                escapes().mapToInt(EscapeSpiral::turns).max().orElse(0));
    }

    /** Whether it spirals out from a lesser body, or down to one. */
    public boolean hasEscapeSpiral() {
        return escapes().findAny().isPresent();
    }

    private Stream<EscapeSpiral> escapes() {
        return legs().stream()
                .flatMap(leg -> Stream.concat(leg.leg().from().spiral().stream(), leg.leg().to().spiral().stream()));
    }

    /** Whether it is the same minimum as another, perhaps less well converged. */
    public boolean repeats(Candidate other) {
        return Refinement.repeats(last, other.last);
    }

    /** Whether each of its legs begins and ends at about the same time as another's. */
    public boolean sharesDatesWith(Candidate other) {
        return Refinement.sameDates(last, other.last, 1.0 / 12);
    }

    /** For each leg its model, revolutions, days and impulses on the way, for a trace. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%.1f m/s, penalty %.1f, %s",
                cost(),
                last.account().penalty(),
                Dates.utcText(Dates.ofTdbSeconds(departure())).substring(0, 10)));
        for (Flight leg : legs()) {
            Transfer transfer = leg.transfer();
            text.append(String.format(
                    Locale.ROOT,
                    " | %s(%d) %.5g d, %.0f to %.0f",
                    leg.model().id(),
                    transfer.revolutions(),
                    (transfer.end() - leg.ends().departure()) / Constants.JULIAN_DAY,
                    leg.out().getNorm(),
                    leg.in().getNorm()));
            transfer.arcs().stream()
                    .skip(1)
                    .forEach(arc -> text.append(String.format(
                            Locale.ROOT,
                            " [%.1f at %.4g]",
                            arc.deltaV().getNorm(),
                            (arc.start() - leg.ends().departure()) / Constants.JULIAN_DAY)));
        }
        return text.toString();
    }
}
