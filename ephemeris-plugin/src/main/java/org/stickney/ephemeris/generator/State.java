package org.stickney.ephemeris.generator;

/** The coordinates of a second-order system, and their first two derivatives, at one time. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written once built
record State(double time, double[] position, double[] velocity, double[] acceleration) {}
