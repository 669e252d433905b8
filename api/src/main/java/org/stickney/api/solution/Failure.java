package org.stickney.api.solution;

/**
 * Why a solve did not end as its optimizer intends.
 *
 * @param reason the condition that was missed, or why the solve was stopped
 */
public record Failure(String rung, String reason) {}
