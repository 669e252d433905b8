package org.stickney.api.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stickney.api.InputException;
import org.stickney.api.job.JobRequest;
import org.stickney.api.optimizer.Until;

/**
 * A study, and how to solve it.
 *
 * @param providers ids by {@linkplain JobRequest#ROLES role}. That of the ephemeris may name the kernels' loader
 * @param kernels laid over the ephemeris; a later one wins
 * @param threads how many chains are solved at once
 * @param timeLimit of each solve
 * @param until the rung at which each solve stops with an estimate
 * @param restart whether to discard the results that the folder holds
 * @param progress given lines for a log, from any thread
 */
public record SweepRequest(
        Study study,
        Path folder,
        Map<String, String> providers,
        List<Path> kernels,
        int threads,
        Optional<Duration> timeLimit,
        Optional<Until> until,
        boolean restart,
        Consumer<String> progress) {

    public SweepRequest {
        providers = Map.copyOf(providers);
        kernels = List.copyOf(kernels);
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1");
        }
        if (!JobRequest.ROLES.containsAll(providers.keySet())) {
            throw new InputException(
                    "the roles are " + String.join(", ", JobRequest.ROLES) + ", not " + providers.keySet());
        }
    }

    /** On every core, with the host's choice of providers, and in silence. */
    public static SweepRequest of(Study study, Path folder) {
        return new SweepRequest(
                study,
                folder,
                Map.of(),
                List.of(),
                Runtime.getRuntime().availableProcessors(),
                Optional.empty(),
                Optional.empty(),
                false,
                line -> {});
    }

    public SweepRequest withProviders(Map<String, String> ids) {
        return new SweepRequest(study, folder, ids, kernels, threads, timeLimit, until, restart, progress);
    }

    public SweepRequest withKernels(List<Path> files) {
        return new SweepRequest(study, folder, providers, files, threads, timeLimit, until, restart, progress);
    }

    public SweepRequest withThreads(int count) {
        return new SweepRequest(study, folder, providers, kernels, count, timeLimit, until, restart, progress);
    }

    public SweepRequest withTimeLimit(Duration limit) {
        return new SweepRequest(
                study, folder, providers, kernels, threads, Optional.of(limit), until, restart, progress);
    }

    public SweepRequest withUntil(Until rung) {
        return new SweepRequest(
                study, folder, providers, kernels, threads, timeLimit, Optional.of(rung), restart, progress);
    }

    public SweepRequest withRestart() {
        return new SweepRequest(study, folder, providers, kernels, threads, timeLimit, until, true, progress);
    }

    public SweepRequest withProgress(Consumer<String> listener) {
        return new SweepRequest(study, folder, providers, kernels, threads, timeLimit, until, restart, listener);
    }
}
