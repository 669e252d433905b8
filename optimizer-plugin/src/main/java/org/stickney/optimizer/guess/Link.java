package org.stickney.optimizer.guess;

/** An impulse of a guess, with the motion that follows it. */
record Link(double time, Motion after) {}
