package org.stickney.api.mission;

/**
 * What sets the push of sunlight on the spacecraft, which is straight away from the Sun.
 *
 * @param area that faces the Sun, in m2
 * @param coefficient 1 if all the light is absorbed, and 2 if all is sent back
 */
public record SolarPressure(double area, double coefficient) {}
