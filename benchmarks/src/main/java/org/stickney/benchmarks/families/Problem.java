package org.stickney.benchmarks.families;

import org.stickney.api.mission.Mission;

/** A mission, and the witness that its solution is measured against. */
public record Problem(Mission mission, Witness witness) {}
