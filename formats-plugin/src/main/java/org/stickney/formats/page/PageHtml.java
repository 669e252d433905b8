package org.stickney.formats.page;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;

/** The markup of a page. Text and tables are plain HTML; each plot is a figure with its data, drawn by plots.js. */
public final class PageHtml {
    /** The policy forbids every request, so the page is the same with a network as without. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; \
            style-src 'unsafe-inline'; img-src data:">
            """;

    private static final Pattern NUMBER = Pattern.compile("(?:[-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?(?: \\S+)?|-)?");

    private static final int LONGEST_UNBROKEN = 34;

    private final OutputStream out;
    private final StringBuilder html = new StringBuilder();

    private PageHtml(OutputStream out) {
        this.out = out;
    }

    public static void write(Page page, OutputStream out) throws IOException {
        new PageHtml(out).page(page);
    }

    private void page(Page page) throws IOException {
        html.append(HEAD);
        element("title", "", page.title());
        embed("style", "page.css");
        html.append("</head>\n<body>\n<header>\n");
        element("h1", "", page.title());
        element("p", "", page.subtitle());
        html.append("</header>\n");
        List<Page.Section> sections = page.sections();
        if (sections.size() > 2) {
            html.append("<nav>\n");
            for (int i = 0; i < sections.size(); i++) {
                element(
                        "a",
                        " href=\"#section-" + (i + 1) + "\"",
                        sections.get(i).title());
            }
            html.append("</nav>\n");
        }
        html.append("<main>\n");
        for (int i = 0; i < sections.size(); i++) {
            html.append("<section id=\"section-").append(i + 1).append("\">\n");
            element("h2", "", sections.get(i).title());
            for (Block block : sections.get(i).blocks()) {
                block(block);
            }
            html.append("</section>\n");
        }
        html.append("</main>\n<footer>Written by Stickney. Plots by Apache ECharts (Apache License 2.0).")
                .append("<noscript> The plots need JavaScript.</noscript></footer>\n");
        embed("script", "echarts.min.js");
        embed("script", "figure.js");
        embed("script", "plots.js");
        html.append("</body>\n</html>\n");
        drain();
        out.flush();
    }

    private void block(Block block) throws IOException {
        if (block instanceof Block.Text text) {
            element("p", " class=\"" + text.tone().name().toLowerCase(Locale.ROOT) + "\"", text.text());
        } else if (block instanceof Block.Facts facts) {
            html.append("<dl>\n");
            for (Block.Fact fact : facts.facts()) {
                html.append("<div>");
                element("dt", "", fact.label());
                element("dd", "", fact.value());
                html.append("</div>\n");
            }
            html.append("</dl>\n");
        } else if (block instanceof Block.Table table) {
            table(table);
        } else {
            html.append("<figure><script type=\"application/json\">");
            drain();
            PlotJson.write(block, out);
            html.append("</script></figure>\n");
        }
    }

    private void table(Block.Table table) {
        String[] alignments = new String[table.headings().size()];
        for (int column = 0; column < alignments.length; column++) {
            alignments[column] = kind(table, column);
        }
        if (!table.title().isEmpty()) {
            element("h3", "", table.title());
        }
        html.append("<div class=\"table\"><table>\n<thead>");
        row("th", alignments, table.headings());
        html.append("</thead>\n<tbody>\n");
        for (List<String> row : table.rows()) {
            row("td", alignments, row);
        }
        html.append("</tbody></table></div>\n");
    }

    /** The attribute that aligns a column of numbers, and keeps dates and names on one line. */
    private static String kind(Block.Table table, int column) {
        boolean numbers = true;
        for (List<String> row : table.rows()) {
            String cell = row.get(column);
            if (cell.length() > LONGEST_UNBROKEN) {
                return "";
            }
            numbers = numbers && NUMBER.matcher(cell).matches();
        }
        return numbers ? " class=\"number\"" : " class=\"short\"";
    }

    private void row(String tag, String[] alignments, List<String> cells) {
        html.append("<tr>");
        for (int column = 0; column < alignments.length; column++) {
            element(tag, alignments[column], cells.get(column));
        }
        html.append("</tr>\n");
    }

    private void element(String tag, String attributes, String text) {
        html.append('<').append(tag).append(attributes).append('>');
        html.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        html.append("</").append(tag).append('>');
    }

    private void embed(String tag, String resource) throws IOException {
        html.append("\n<").append(tag).append(">\n");
        drain();
        try (InputStream in = PageHtml.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new FileNotFoundException(resource + " is missing from the formats plug-in");
            }
            in.transferTo(out);
        }
        html.append("</").append(tag).append(">\n");
    }

    private void drain() throws IOException {
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
        html.setLength(0);
    }
}
