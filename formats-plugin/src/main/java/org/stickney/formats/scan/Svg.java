package org.stickney.formats.scan;

import java.util.Locale;

/** The text of a picture. Whatever goes in as words stays words. */
final class Svg {
    private final StringBuilder markup = new StringBuilder();

    Svg(int width, int height, String title) {
        markup.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='12'>",
                width, height);
        add("<title>%s</title>", escape(title));
        rectangle(0, 0, width, height, "fill='white'");
    }

    void rectangle(double x, double y, double width, double height, String style) {
        add("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' %s/>", x, y, width, height, style);
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        add("<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' %s/>", x1, y1, x2, y2, style);
    }

    void circle(double x, double y, double radius, String style, String tooltip) {
        add("<circle cx='%.1f' cy='%.1f' r='%.1f' %s><title>%s</title></circle>", x, y, radius, style, escape(tooltip));
    }

    void path(CharSequence data, String style) {
        add("<path d='%s' %s/>", data, style);
    }

    void text(double x, double y, String style, String words) {
        add("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, style, escape(words));
    }

    /** Centred, and reading upwards. */
    void uprightText(double x, double y, String words) {
        add("<text transform='translate(%.1f %.1f) rotate(-90)' text-anchor='middle'>%s</text>", x, y, escape(words));
    }

    String finish() {
        return markup + "</svg>\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        markup.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** XML has no way to write most control characters, lone surrogates, U+FFFE or U+FFFF. */
    private static String escape(String words) {
        return words.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
