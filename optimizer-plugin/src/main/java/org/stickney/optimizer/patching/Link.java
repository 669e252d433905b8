package org.stickney.optimizer.patching;

import org.stickney.optimizer.ocp.Motion;

/** An impulse of a guess, with the motion that follows it. */
record Link(double time, Motion after) {}
