package org.stickney.api.page;

import java.util.List;

/**
 * A curve or a set of points. Series of one name have one colour throughout a page, and one entry in a legend.
 *
 * @param name empty to stay out of the legend
 */
public record Series(String name, Style style, List<Point> points) {
    public Series {
        points = List.copyOf(points);
    }

    /** How the points are drawn. */
    public enum Style {
        LINE,
        BOLD_LINE,
        /** A thin grey line, for reference. */
        GUIDE,
        /** The outline of a grey shape, such as a planet. */
        SHAPE,
        POINTS,
        LINE_AND_POINTS,
        /** Points with their notes written beside them. */
        LABELS
    }

    /**
     * A point that is not finite breaks a line.
     *
     * @param z used by {@link Block.Space} alone
     * @param note shown when the reader points at it, in the styles that draw points; may be empty
     */
    public record Point(double x, double y, double z, String note) {
        /** Lifts the pen. */
        public static final Point GAP = new Point(Double.NaN, Double.NaN);

        public Point(double x, double y) {
            this(x, y, 0, "");
        }

        public Point(double x, double y, double z) {
            this(x, y, z, "");
        }

        public Point withNote(String text) {
            return new Point(x, y, z, text);
        }
    }
}
