package org.stickney.ephemeris;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.stickney.api.ephemeris.Body;
import org.stickney.ephemeris.track.ChebyshevRecords;

/**
 * The Chebyshev tables that the build generates. Each block of each table is one resource of little-endian doubles, so
 * that a solve reads only the years and bodies that it needs.
 */
@SuppressWarnings("ImmutableEnumChecker") // Body is a record of one string
public enum BuiltinTable {
    BARYCENTRE(Body.SOLAR_SYSTEM_BARYCENTRE, Body.SUN, 32, 14),
    MERCURY(Body.MERCURY, Body.SUN, 8, 16),
    VENUS(Body.VENUS, Body.SUN, 16, 14),
    EARTH(Body.EARTH, Body.SUN, 8, 17),
    MOON(Body.MOON, Body.EARTH, 4, 14),
    MARS(Body.MARS, Body.SUN, 16, 14),
    JUPITER(Body.JUPITER, Body.SUN, 32, 14),
    SATURN(Body.SATURN, Body.SUN, 32, 14),
    URANUS(Body.URANUS, Body.SUN, 32, 14),
    NEPTUNE(Body.NEPTUNE, Body.SUN, 32, 14),
    PLUTO(Body.PLUTO, Body.SUN, 32, 14),
    CERES(Body.of("ceres"), Body.SUN, 32, 14),
    PALLAS(Body.of("pallas"), Body.SUN, 32, 14),
    VESTA(Body.of("vesta"), Body.SUN, 32, 14);

    public static final double DAY = 86400;

    /** 2020-01-01 TDB, the time of the initial conditions, in seconds from J2000. Every table has a joint here. */
    public static final double EPOCH = 7304.5 * DAY;

    /** The longest record, which the length of every other divides. */
    public static final double SPAN = 32 * DAY;

    /** Spans before the epoch: back to the last days of 1959. */
    public static final int SPANS_BEFORE = 685;

    /** Spans after the epoch: up to the first days of 2101. */
    public static final int SPANS_AFTER = 925;

    private static final int BLOCK_DAYS = 2048;

    private final Body target;
    private final Body centre;
    private final int days;
    private final int terms;

    BuiltinTable(Body target, Body centre, int days, int terms) {
        this.target = target;
        this.centre = centre;
        this.days = days;
        this.terms = terms;
    }

    public Body target() {
        return target;
    }

    public Body centre() {
        return centre;
    }

    public ChebyshevRecords records() {
        int count = (SPANS_BEFORE + SPANS_AFTER) * (int) (SPAN / (days * DAY));
        return new ChebyshevRecords(EPOCH - SPANS_BEFORE * SPAN, days * DAY, count, terms, false, BLOCK_DAYS / days);
    }

    /** The name of a block's resource, from the root of the class path. */
    public String resource(int block) {
        // Not the + operator, whose first use here costs more start-up time than reading the table.
        return String.join("/", "org/stickney/ephemeris/tables", target.name(), Integer.toString(block));
    }

    double[] load(int block) {
        ChebyshevRecords records = records();
        double[] data = new double[records.countIn(block) * records.size()];
        byte[] bytes = new byte[data.length * Double.BYTES];
        try (InputStream in = BuiltinTable.class.getClassLoader().getResourceAsStream(resource(block))) {
            if (in == null || in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new IOException("it is missing or cut short; build the plug-in again with Maven");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the table " + resource(block) + ": " + e.getMessage(), e);
        }
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(data);
        return data;
    }
}
