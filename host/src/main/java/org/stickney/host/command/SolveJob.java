package org.stickney.host.command;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.host.report.Table;

/** One mission on one set of providers: runs it with live progress, or gives it up. */
final class SolveJob {
    private final MissionFile file;
    private final Optimizer optimizer;
    private final Toolkit toolkit;
    private final List<Service> services;
    private final List<Rung> climbed = new CopyOnWriteArrayList<>();
    private volatile boolean abandoned;

    /** The solution will record {@code services} beside those that the optimizer names. */
    SolveJob(MissionFile file, Optimizer optimizer, Toolkit toolkit, List<Service> services) {
        this.file = file;
        this.optimizer = optimizer;
        this.toolkit = toolkit;
        this.services = Stream.concat(Stream.of(Service.of("optimizer", optimizer)), services.stream())
                .toList();
    }

    Toolkit toolkit() {
        return toolkit;
    }

    Solution run(SolveOptions options, PrintStream progress) {
        long start = System.nanoTime();
        SolveOptions watched = options.withCancellation(() -> abandoned).withProgress(rung -> {
            climbed.add(rung);
            String seconds = Table.fixed((System.nanoTime() - start) / 1e9, 1);
            progress.printf("[%5s s] %s: %s%n", seconds, rung.name(), rung.outcome());
        });
        try {
            return completed(optimizer.solve(file.mission(), toolkit, watched));
        } catch (MissionException mistake) {
            throw file.locate(mistake);
        }
    }

    /** The record of a solve whose optimizer did not return. */
    Solution abandon() {
        abandoned = true;
        List<Rung> ladder = List.copyOf(climbed);
        String rung = ladder.isEmpty()
                ? "start"
                : "after " + ladder.get(ladder.size() - 1).name();
        Failure failure =
                new Failure(rung, "the time limit passed, and optimizer '" + optimizer.id() + "' did not stop");
        return new Solution(
                Status.FAILED,
                file.mission(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                ladder,
                Optional.of(failure),
                services);
    }

    /** Adds the host's services, and lets no optimizer say "optimal" without a passed certificate. */
    private Solution completed(Solution found) {
        boolean unproven = found.status() == Status.OPTIMAL
                && found.certificate().filter(Certificate::passed).isEmpty();
        return new Solution(
                unproven ? Status.FAILED : found.status(),
                found.mission(),
                found.totals(),
                found.events(),
                found.arcs(),
                found.certificate(),
                found.ladder(),
                unproven
                        ? Optional.of(new Failure(
                                "certificate",
                                "optimizer '" + optimizer.id() + "' claimed an optimum without a passed certificate"))
                        : found.failure(),
                Stream.concat(
                                found.services().stream().filter(service -> !services.contains(service)),
                                services.stream())
                        .toList());
    }
}
