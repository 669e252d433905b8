package org.stickney.api.solution;

/**
 * One rung of the ladder, as it was climbed.
 *
 * @param outcome what it reached, in words
 */
public record Rung(String name, String outcome) {}
