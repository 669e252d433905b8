package org.stickney.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Block;
import org.stickney.api.page.Page;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;
import org.stickney.common.Verdicts;
import org.stickney.reports.plot.Flight;

/** The report of a solve. One that failed shows the best rung reached, or else the ladder alone. */
final class SolutionPage {
    private SolutionPage() {}

    /** With {@code onlyFeasible}, the optimizer claims no optimum, and a missed optimality check is no failure. */
    static Page of(Solution solution, Toolkit toolkit, boolean onlyFeasible) {
        List<Page.Section> sections = new ArrayList<>();
        sections.add(new Page.Section("Summary", summary(solution, onlyFeasible)));
        if (!solution.events().isEmpty()) {
            if (!solution.arcs().isEmpty()) {
                sections.addAll(plots(solution, toolkit));
            }
            sections.add(new Page.Section(
                    "Events",
                    List.of(new TimelineTable(solution, toolkit).table().block(""))));
        }
        List<Block> trades = new ArrayList<>();
        if (!solution.sensitivities().isEmpty()) {
            trades.add(TradeText.sensitivities(solution).block("Sensitivities"));
        }
        if (solution.optima().size() > 1) {
            trades.add(TradeText.optima(solution).block("Local optima"));
        }
        if (!trades.isEmpty()) {
            sections.add(new Page.Section("Trades", trades));
        }
        solution.search().ifPresent(search -> sections.add(new Page.Section("Search", SearchText.blocks(search))));
        sections.add(new Page.Section("Ladder", ladder(solution)));
        sections.add(new Page.Section("Certificate", certificate(solution, onlyFeasible)));
        sections.add(new Page.Section("Providers", providers(solution)));
        return new Page(solution.mission().name(), aim(solution), sections);
    }

    private static String aim(Solution solution) {
        String objective = switch (solution.mission().objective()) {
            case MAX_MASS -> "Greatest final mass";
            case MIN_DELTA_V -> "Least delta-v";
            case MIN_TIME -> "Least time";
        };
        List<String> bodies = new ArrayList<>();
        for (Body body : solution.mission().gravity()) {
            bodies.add(body.name());
        }
        return objective + ", in the gravity of " + String.join(", ", bodies);
    }

    private static List<Block> summary(Solution solution, boolean onlyFeasible) {
        List<Block> blocks = new ArrayList<>();
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(new Block.Fact("Status", solution.status().name().toLowerCase(Locale.ROOT)));
        if (solution.totals().isPresent()) {
            Solution.Totals totals = solution.totals().get();
            if (totals.finalMass().isPresent()) {
                facts.add(new Block.Fact(
                        "Final mass", Table.fixed(totals.finalMass().getAsDouble(), 3) + " kg"));
            }
            facts.add(new Block.Fact("Delta-v", Table.fixed(totals.deltaV() / 1000, 5) + " km/s"));
            facts.add(new Block.Fact("Duration", Table.fixed(totals.duration() / Constants.JULIAN_DAY, 3) + " d"));
        }
        if (!solution.events().isEmpty()) {
            String date = solution.events().get(0).date().toStringWithoutUtcOffset(Dates.utc(), 0);
            facts.add(new Block.Fact("Departure, UTC", date.replace('T', ' ')));
        }
        blocks.add(new Block.Facts(facts));
        if (solution.status() == Status.ESTIMATE) {
            blocks.add(new Block.Text("This is an estimate: " + SolutionText.estimateCaveat(solution) + "."));
        } else if (solution.failure().isPresent()) {
            Failure failure = solution.failure().get();
            blocks.add(new Block.Text(
                    "No certified solution. Rung '" + failure.rung() + "' failed: " + failure.reason()
                            + caveat(solution),
                    Block.Tone.BAD));
        } else {
            blocks.add(verdict(solution, onlyFeasible));
        }
        for (Rung rung : solution.ladder()) {
            if (rung.name().equals("warning")) {
                blocks.add(new Block.Text("Warning: " + rung.outcome(), Block.Tone.BAD));
            }
        }
        return blocks;
    }

    private static String caveat(Solution failed) {
        if (Verdicts.isDisjoint(failed)) {
            return "\nThe plots are those of the best rung. Its path does not join up, so it has no totals.";
        }
        return failed.totals().isPresent()
                ? "\nThe figures and plots are those of the best rung, whose arcs need not join."
                : "";
    }

    /** A failed solve's arcs may not fly, or their plug-in may have gone. The rest of the page then matters most. */
    private static List<Page.Section> plots(Solution solution, Toolkit toolkit) {
        try {
            return new Flight(solution, toolkit).sections();
        } catch (RuntimeException | LinkageError e) {
            return List.of(new Page.Section(
                    "Trajectory",
                    List.of(new Block.Text("The trajectory cannot be drawn: " + e.getMessage(), Block.Tone.BAD))));
        }
    }

    private static List<Block> ladder(Solution solution) {
        Table table = new Table().right("order").left("rung").left("outcome");
        int order = 0;
        for (Rung rung : solution.ladder()) {
            table.row(Integer.toString(++order), rung.name(), rung.outcome());
        }
        return List.of(order == 0 ? new Block.Text("No rung was climbed.") : table.block(""));
    }

    private static List<Block> certificate(Solution solution, boolean onlyFeasible) {
        List<Block> blocks = new ArrayList<>(List.of(verdict(solution, onlyFeasible)));
        if (solution.certificate().isPresent()) {
            Certificate certificate = solution.certificate().get();
            blocks.add(CertificateText.table(certificate.checks(), onlyFeasible && certificate.feasible())
                    .block(""));
            for (String advice : certificate.advice()) {
                blocks.add(new Block.Text("Advice: " + advice));
            }
        }
        return blocks;
    }

    private static Block verdict(Solution solution, boolean onlyFeasible) {
        if (solution.certificate().isEmpty()) {
            return new Block.Text("The solve ended before a certificate was computed.");
        }
        Certificate certificate = solution.certificate().get();
        boolean asClaimed = onlyFeasible && certificate.feasible();
        return new Block.Text(
                "Certificate: " + CertificateText.verdict(certificate, asClaimed),
                certificate.passed() || asClaimed ? Block.Tone.GOOD : Block.Tone.BAD);
    }

    private static List<Block> providers(Solution solution) {
        Table table = new Table().left("service").left("id").left("version");
        for (Service service : solution.services()) {
            table.row(service.role(), service.id(), service.version());
        }
        return List.of(table.block(""));
    }
}
