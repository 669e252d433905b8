package org.stickney.reports;

import java.util.Locale;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Objective;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;

/** What an analyst could trade: the sensitivities, and the other local optima. */
final class TradeText {
    private TradeText() {}

    static String of(Solution solution) {
        return (solution.sensitivities().isEmpty() ? "" : "\n" + sensitivities(solution))
                + (solution.optima().size() < 2 ? "" : "\n" + optima(solution));
    }

    static Table sensitivities(Solution solution) {
        Objective objective = solution.mission().objective();
        String unit = objective == Objective.MAX_MASS ? "kg" : objective == Objective.MIN_DELTA_V ? "m/s" : "s";
        Table table = new Table().left("sensitivity to").right("change").left("unit");
        for (Sensitivity sensitivity : solution.sensitivities()) {
            String per = sensitivity.per().symbol();
            boolean curved = sensitivity.curvature().isPresent();
            double change = curved ? sensitivity.curvature().getAsDouble() / 2 : sensitivity.rate();
            table.row(
                    sensitivity.path(),
                    String.format(Locale.ROOT, "%+.4g", change),
                    unit + " per " + per + (curved ? " squared, either way" : ""));
        }
        return table;
    }

    static Table optima(Solution solution) {
        Table table = new Table()
                .right("optimum")
                .left("leaves")
                .right("days")
                .right("delta-v m/s")
                .right("mass kg")
                .left("figures");
        int rank = 1;
        for (Optimum optimum : solution.optima()) {
            Solution.Totals totals = optimum.totals();
            table.row(
                    Integer.toString(rank++),
                    Dates.utcText(optimum.departure()).substring(0, 10),
                    Table.fixed(totals.duration() / Constants.JULIAN_DAY, 2),
                    Table.fixed(totals.deltaV(), 2),
                    totals.finalMass().isPresent()
                            ? Table.fixed(totals.finalMass().getAsDouble(), 3)
                            : "",
                    optimum.exact() ? "exact" : "approximate");
        }
        return table;
    }
}
