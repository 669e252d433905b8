package org.stickney.sweeps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.stickney.api.InputException;
import org.stickney.api.page.PageWriter;
import org.stickney.api.study.Study;
import org.stickney.api.study.SweepRequest;
import org.stickney.api.study.SweepResult;
import org.stickney.common.MissionFiles;
import org.stickney.common.OutputFolder;

/** One request, from the opening of its folder to its report. */
final class SweepRun implements Callable<SweepResult> {
    private final BundleContext context;
    private final SweepRequest request;
    private final Study study;
    private final SweepSetup setup;
    private final SweepOutput output;
    private final Progress progress;
    private @Nullable Runner runner;

    /** Set while cases are being solved. */
    private @Nullable Ledger open;

    SweepRun(BundleContext context, SweepRequest request) {
        long start = System.nanoTime();
        this.context = context;
        this.request = request;
        study = request.study();
        setup = SweepSetup.chosen(context, request);
        output = new SweepOutput(OutputFolder.open(request.folder()), request.progress());
        progress = new Progress(request.progress(), () -> (System.nanoTime() - start) / 1e9);
    }

    @Override
    public SweepResult call() throws InterruptedException {
        try {
            return sweep(request.folder());
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException("cannot keep the sweep in " + request.folder() + ": " + cause.getMessage(), e);
        }
    }

    /** From another thread: records nothing more, and writes the table as it stands. */
    synchronized void seal() {
        if (open != null) {
            open.seal();
            output.interrupted(new Results(study, open));
        }
    }

    private SweepResult sweep(Path folder) throws IOException, InterruptedException {
        int cases = new Grid(study.axes()).size();
        progress.reading(cases);
        Runnable kernelWatch = setup.kernelWatch();
        Missions.Source source = changes ->
                MissionFiles.read(setup.plugins(), study.mission(), changes).mission();
        try (Journal journal = new Journal(folder);
                Missions missions = new Missions(study, source, setup.documents(), folder)) {
            Identity identity = setup.identity(study, missions);
            journal.open(identity, request.restart());
            new Upgrade(missions, setup.documents(), setup::objection, progress, request.threads())
                    .bringUp(journal, folder, identity);
            Ledger ledger = new Ledger(journal, folder, cases);
            output.warn(missions, ledger);
            setOpen(ledger);
            try {
                new Sweep(study, missions, ledger, progress, kernelWatch).run(this::runner);
            } finally {
                ledger.seal();
                setOpen(null);
            }
            Results results = new Results(study, ledger);
            output.deliver(results, setup.plugins().choose(PageWriter.class, "html"));
            return SweepSummary.of(results);
        }
    }

    private synchronized void setOpen(@Nullable Ledger ledger) {
        open = ledger;
    }

    /** Connects on first use, so that a sweep with nothing left to solve needs no cluster. */
    private Runner runner() {
        Runner known = runner;
        if (known == null) {
            known = ClusterEntries.connect(context, setup)
                    .orElseGet(() -> new LocalRunner(setup.solver(), request.threads()));
            runner = known;
        }
        return known;
    }
}
