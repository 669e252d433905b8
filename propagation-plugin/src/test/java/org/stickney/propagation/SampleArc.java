package org.stickney.propagation;

import static org.stickney.api.ephemeris.Body.EARTH;
import static org.stickney.api.ephemeris.Body.MARS;
import static org.stickney.api.ephemeris.Body.SUN;

import org.orekit.forces.gravity.Relativity;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.mission.Parameter.Dimension;

/** One arc for each kind of term in the equations. */
enum SampleArc {
    TWO_BODY_COAST,
    HIGH_THRUST,
    PLANET_CENTRED_COAST,
    UNACCELERATED_SUN,
    BACKWARD_LOW_THRUST,
    SOLAR_THRUST,
    SOLAR_THRUST_ON_THE_CAPS_CORNER,
    PLANET_CENTRED_SOLAR_THRUST,
    AGEING_THRUSTER,
    PLANET_CENTRED_AGEING_THRUSTER,
    OBLATE_CENTRE,
    OBLATE_DISTANT_BODY,
    DRAG_UNDER_THRUST,
    DRAG_AND_RELATIVITY_OF_A_DISTANT_BODY;

    static final double EPOCH = 3e6;

    Dynamics dynamics() {
        return switch (this) {
            case TWO_BODY_COAST -> Arcs.coast(EARTH, EARTH);
            case HIGH_THRUST -> Arcs.burn(Arcs.coast(EARTH, SUN, EARTH), 2e4, 330, 1);
            case PLANET_CENTRED_COAST -> Arcs.coast(EARTH, MARS, EARTH, SUN);
            case UNACCELERATED_SUN ->
                Arcs.coast(Arcs.mission(SUN, EARTH, MARS).withoutIndirectTerms().build(), new CircularSystem(), MARS);
            case BACKWARD_LOW_THRUST -> Arcs.burn(Arcs.coast(SUN, SUN, EARTH, MARS), 0.8, 2700, 0.5);
            case SOLAR_THRUST -> Arcs.burn(SUN, Arcs.solar(Arcs.solarEngine()));
            case SOLAR_THRUST_ON_THE_CAPS_CORNER ->
                Arcs.burn(EARTH, Arcs.solar(Arcs.solarEngine().with("max-thrust", 0.6, Dimension.FORCE)));
            case PLANET_CENTRED_SOLAR_THRUST -> Arcs.burn(MARS, Arcs.solar(Arcs.solarEngine()));
            case AGEING_THRUSTER -> Arcs.burn(SUN, Arcs.ageing());
            case PLANET_CENTRED_AGEING_THRUSTER -> Arcs.burn(EARTH, Arcs.ageing());
            case OBLATE_CENTRE -> Perturbed.oblate(EARTH, 6e6);
            case OBLATE_DISTANT_BODY -> Perturbed.oblate(SUN, 5e10);
            case DRAG_UNDER_THRUST -> Arcs.burn(Perturbed.under(EARTH, Perturbed.drag(EARTH, 6e6, 1e-6)), 2e4, 330, 1);
            case DRAG_AND_RELATIVITY_OF_A_DISTANT_BODY ->
                Perturbed.under(SUN, Perturbed.drag(SUN, 1e11, 1e-10), new Relativity(3e23));
        };
    }

    double[] start() {
        return switch (this) {
            case TWO_BODY_COAST, HIGH_THRUST, OBLATE_CENTRE, DRAG_UNDER_THRUST -> Arcs.lowOrbit();
            case BACKWARD_LOW_THRUST, SOLAR_THRUST, AGEING_THRUSTER -> Arcs.cruise();
            default -> Arcs.escape();
        };
    }

    double duration() {
        return switch (this) {
            case TWO_BODY_COAST, OBLATE_CENTRE -> 7000;
            case HIGH_THRUST, DRAG_UNDER_THRUST -> 1000;
            case BACKWARD_LOW_THRUST -> -8e6;
            case SOLAR_THRUST, AGEING_THRUSTER -> 1e7;
            case SOLAR_THRUST_ON_THE_CAPS_CORNER -> 1e5;
            default -> 1e6;
        };
    }
}
