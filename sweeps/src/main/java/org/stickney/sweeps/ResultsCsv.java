package org.stickney.sweeps;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orekit.utils.Constants;
import org.stickney.api.study.Factor;

/** {@code results.csv}: a row for each case, written as it is read from the journal. */
final class ResultsCsv {
    private static final String FIGURES = "status,final_mass_kg,delta_v_km_s,duration_days,departure_utc,burns,"
            + "impulses,pareto,started_from,solution,reason,solved_by";

    private ResultsCsv() {}

    static void write(Results results, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Grid grid = results.grid();
        out.write("case,");
        for (Factor axis : grid.axes()) {
            out.write(text(title(axis)) + ",");
        }
        out.write(FIGURES + "\n");
        for (int index = 0; index < grid.size(); index++) {
            Row row = results.row(index);
            List<String> cells = new ArrayList<>(List.of(Integer.toString(index)));
            for (int axis = 0; axis < grid.axes().size(); axis++) {
                boolean number =
                        grid.isNumeric(axis) && !grid.axes().get(axis).unit().equals(Factor.DATE);
                cells.add(number ? number(grid.number(index, axis)) : text(grid.value(index, axis)));
            }
            cells.addAll(List.of(
                    row.status(),
                    number(row.mass()),
                    number(row.deltaV() / 1000),
                    number(row.duration() / Constants.JULIAN_DAY),
                    row.departure()));
            cells.addAll(
                    row.solved()
                            ? List.of(
                                    Integer.toString(row.burns()),
                                    Integer.toString(row.impulses()),
                                    Boolean.toString(results.isOnFront(index)),
                                    row.start() == Row.COLD ? "cold" : Integer.toString(row.start()))
                            : Collections.nCopies(4, ""));
            cells.addAll(List.of(results.file(index).orElse(""), text(row.reason()), text(results.solvedBy(index))));
            out.write(String.join(",", cells) + "\n");
        }
        out.flush();
    }

    /** The path, and the unit of its numbers. */
    static String title(Factor axis) {
        return axis.unit().isEmpty() || axis.unit().equals(Factor.DATE)
                ? axis.path()
                : axis.path() + " (" + axis.unit() + ")";
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    /**
     * An apostrophe keeps a spreadsheet from taking text for a formula: at its start, and after a semicolon, at which
     * some split a row whatever the quotes.
     */
    static String text(String text) {
        String inert = text.replaceAll("\\p{Cc}", " ").replaceAll("(^|;)(?=[\\s\"]*[-=+@])", "$1'");
        return inert.matches("[^\",;]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
