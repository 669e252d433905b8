package org.stickney.benchmarks.families;

import java.util.List;
import java.util.Locale;
import org.stickney.benchmarks.witness.Impulse;

/**
 * A known way to fly a mission.
 *
 * @param cost the delta-v in m/s, the propellant in kg, or the time in s, as the objective asks
 * @param outline how it flies, for someone who wonders why the optimizer did worse
 * @param impulses those that fly it exactly, if it is an impulsive rendezvous about one point mass; otherwise none
 */
public record Witness(double cost, String outline, List<Impulse> impulses) {
    public Witness(double cost, String outline) {
        this(cost, outline, List.of());
    }

    static Witness of(List<Impulse> impulses, double departure) {
        StringBuilder outline = new StringBuilder("Departure at " + Schedule.text(departure) + ". Impulses:");
        for (Impulse impulse : impulses) {
            outline.append(String.format(
                    Locale.ROOT, " %.3f m/s at %.0f s;", impulse.deltaV().getNorm(), impulse.time() - departure));
        }
        outline.setCharAt(outline.length() - 1, '.');
        return new Witness(Impulse.total(impulses), outline.toString(), impulses);
    }
}
