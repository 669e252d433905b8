package org.stickney.api.mission;

import java.util.List;

/**
 * A tank or a stage. It is filled with just the propellant that is burned from it, and its dry mass is the sum of a
 * fixed part, a part for its tank and a part for its engines.
 *
 * @param engines those that it feeds; empty for all
 * @param propellant in kg, with what its own disposal burns
 * @param dryMass the fixed part
 * @param dryPerPropellant the dry mass that each kg of propellant adds
 * @param dryPerThrust the weight of its engines at standard gravity, as a share of their thrust
 */
public record Stage(
        List<String> engines, Bounds propellant, double dryMass, double dryPerPropellant, double dryPerThrust) {
    public Stage {
        engines = List.copyOf(engines);
    }

    public boolean feeds(String engine) {
        return engines.isEmpty() || engines.contains(engine);
    }
}
