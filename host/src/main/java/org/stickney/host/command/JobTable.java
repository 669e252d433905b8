package org.stickney.host.command;

import java.util.List;
import java.util.Locale;
import org.stickney.api.InputException;
import org.stickney.api.job.Job;
import org.stickney.api.job.ProviderException;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.common.Table;

/** The jobs, one to a row. */
public final class JobTable {
    private JobTable() {}

    public static Table of(List<Job> jobs) throws InterruptedException {
        Table table = new Table()
                .right("job")
                .left("state")
                .left("optimizer")
                .left("mission")
                .left("result");
        for (Job job : jobs) {
            Job.State now = job.state();
            Outcome outcome = now == Job.State.ENDED ? outcome(job) : new Outcome(now.name(), "");
            String optimizer = job.services().stream()
                    .filter(service -> service.role().equals("optimizer"))
                    .map(service -> service.id() + " " + service.version())
                    .findFirst()
                    .orElse("");
            table.row(
                    Integer.toString(job.number()),
                    outcome.state().toLowerCase(Locale.ROOT),
                    optimizer,
                    job.mission().name(),
                    outcome.result());
        }
        return table;
    }

    private static Outcome outcome(Job ended) throws InterruptedException {
        try {
            Solution solution = ended.await();
            return new Outcome(
                    solution.status().name(),
                    solution.failure()
                            .filter(any -> solution.status() != Status.ESTIMATE)
                            .map(Failure::reason)
                            .or(() -> solution.totals().map(JobTable::figures))
                            .orElse(""));
        } catch (InputException | ProviderException fault) {
            return new Outcome("failed", String.valueOf(fault.getMessage()));
        }
    }

    private static String figures(Solution.Totals totals) {
        return Table.fixed(totals.deltaV() / 1000, 5) + " km/s"
                + (totals.finalMass().isPresent()
                        ? ", " + Table.fixed(totals.finalMass().getAsDouble(), 3) + " kg"
                        : "");
    }

    private record Outcome(String state, String result) {}
}
