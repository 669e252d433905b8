package org.stickney.reports;

import java.util.Locale;
import org.orekit.utils.Constants;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.common.Table;
import org.stickney.common.Verdicts;

/** A solution for an analyst: its timeline, totals and certificate. */
final class SolutionText {
    private SolutionText() {}

    static String of(Solution solution, Toolkit toolkit, boolean onlyFeasible, boolean everyCheck) {
        StringBuilder text = new StringBuilder(solution.mission().name()).append("\n\n");
        if (!solution.events().isEmpty()) {
            text.append(new TimelineTable(solution, toolkit).table()).append('\n');
        }
        text.append("Status:      ").append(solution.status().name().toLowerCase(Locale.ROOT));
        if (solution.status() == Status.ESTIMATE) {
            text.append(" (").append(estimateCaveat(solution)).append(')');
        } else if (Verdicts.isDisjoint(solution)) {
            text.append(" (the path of the best rung does not join up, so it has no totals)");
        } else if (solution.failure().isPresent() && solution.totals().isPresent()) {
            text.append(" (the figures are those of the best rung reached)");
        }
        text.append('\n');
        solution.totals().ifPresent(totals -> {
            totals.finalMass().ifPresent(mass -> text.append("Final mass:  " + Table.fixed(mass, 3) + " kg\n"));
            text.append("Delta-v:     " + Table.fixed(totals.deltaV() / 1000, 5) + " km/s\n");
            text.append("Duration:    " + Table.fixed(totals.duration() / Constants.JULIAN_DAY, 3) + " d\n");
        });
        solution.certificate()
                .ifPresent(certificate -> text.append(CertificateText.of(certificate, onlyFeasible, everyCheck)));
        solution.search().map(SearchText::limits).ifPresent(text::append);
        return text.append(TradeText.of(solution)).toString();
    }

    static String estimateCaveat(Solution estimate) {
        return estimate.failure()
                        .map(stop -> "stopped at rung '" + stop.rung() + "'; ")
                        .orElse("") + "not certified"
                + (estimate.arcs().isEmpty() ? "" : ", and its arcs need not join");
    }
}
