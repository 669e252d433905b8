package org.stickney.api.mission;

/**
 * What sets the drag of the Earth's atmosphere on the spacecraft.
 *
 * @param area that faces the flow, in m2
 * @param solarFlux F10.7, in solar flux units
 * @param ap the geomagnetic index
 */
public record Drag(double area, double coefficient, double solarFlux, double ap) {

    /** Of moderate solar activity. */
    public static final double USUAL_SOLAR_FLUX = 150;

    public static final double USUAL_AP = 15;

    /** At moderate solar activity. */
    public Drag(double area, double coefficient) {
        this(area, coefficient, USUAL_SOLAR_FLUX, USUAL_AP);
    }
}
