package org.stickney.ephemeris;

/** An angle that grows at a constant rate, given in degrees and days from J2000 and read in radians and seconds. */
record UniformAngle(double degrees, double degreesPerDay) {

    /**
     * Phobos turns ten million degrees in 25 years, where a double resolves only 0.3 mm of its orbit. So whole days are
     * multiplied by the leading 24 bits of the rate, which is exact, and whole turns are dropped before the rest is
     * added.
     */
    double at(double tdbSeconds) {
        double days = Math.rint(tdbSeconds / BuiltinTable.DAY);
        double fraction = (tdbSeconds - days * BuiltinTable.DAY) / BuiltinTable.DAY;
        double leading = (float) degreesPerDay;
        double bulk = leading * days;
        double withinTurn = bulk - 360 * Math.rint(bulk / 360);
        return Math.toRadians(degrees + withinTurn + (degreesPerDay - leading) * days + degreesPerDay * fraction);
    }

    double rate() {
        return Math.toRadians(degreesPerDay) / BuiltinTable.DAY;
    }
}
