package org.stickney.sweeps;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.study.SweepRequest;
import org.stickney.api.study.SweepResult;
import org.stickney.api.study.Sweeps;

/** Sweeps on the providers of the service registry. */
@Component
public final class SweepService implements Sweeps {
    /** How long an interrupted sweep has to let go of its folder. A cluster that does not answer may take longer. */
    private static final long STOPPING_MILLIS = 2000;

    private final BundleContext context;

    @Activate
    public SweepService(BundleContext context) {
        this.context = context;
    }

    /** The work has a thread of its own, since an interrupt closes the journal if it falls on a read or a write. */
    @Override
    public SweepResult run(SweepRequest request) throws InterruptedException {
        SweepRun run = new SweepRun(context, request);
        FutureTask<SweepResult> task = new FutureTask<>(run);
        Thread thread = new Thread(task, "stickney-sweep");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw LocalRunner.unwrapped(e);
        } catch (InterruptedException e) {
            run.seal();
            task.cancel(true);
            thread.join(STOPPING_MILLIS);
            throw e;
        }
    }
}
