package org.stickney.reports;

import java.util.List;
import java.util.Locale;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Certificate.Check;
import org.stickney.common.Table;

/** A certificate's verdict, checks and advice. */
final class CertificateText {
    private CertificateText() {}

    /**
     * Lists the failed checks, and the others too if {@code everyCheck}.
     *
     * @param onlyFeasible whether the optimizer claims no optimum, so that a missed optimality check is no failure
     */
    static String of(Certificate certificate, boolean onlyFeasible, boolean everyCheck) {
        boolean asClaimed = onlyFeasible && certificate.feasible();
        StringBuilder text = new StringBuilder("Certificate: " + verdict(certificate, asClaimed) + "\n");
        List<Check> listed = everyCheck ? certificate.checks() : asClaimed ? List.of() : failed(certificate);
        if (!listed.isEmpty()) {
            text.append(table(listed, asClaimed));
        }
        certificate
                .advice()
                .forEach(advice -> text.append("Advice: ").append(advice).append('\n'));
        return text.toString();
    }

    static Table table(List<Check> checks, boolean asClaimed) {
        Table table = new Table()
                .left("check")
                .left("result")
                .right("value")
                .right("tolerance")
                .left("unit")
                .left("where");
        for (Check check : checks) {
            table.row(
                    check.name(),
                    check.passed() ? "ok" : asClaimed ? "not claimed" : "FAILED",
                    brief(check.value()),
                    brief(check.tolerance()),
                    check.unit(),
                    check.where());
        }
        return table;
    }

    static String verdict(Certificate certificate, boolean asClaimed) {
        int count = certificate.checks().size();
        if (certificate.passed()) {
            return "passed, all " + count + " checks";
        }
        if (asClaimed) {
            long feasibility = certificate.checks().stream()
                    .filter(check -> check.kind() == Certificate.Kind.FEASIBILITY)
                    .count();
            return "passed all " + feasibility + " feasibility checks; optimality is not claimed";
        }
        return "FAILED " + failed(certificate).size() + " of " + count + " checks"
                + (certificate.feasible() ? "; the trajectory flies, but is not shown to be optimal" : "");
    }

    private static List<Check> failed(Certificate certificate) {
        return certificate.checks().stream().filter(check -> !check.passed()).toList();
    }

    private static String brief(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1e", value) : "-";
    }
}
