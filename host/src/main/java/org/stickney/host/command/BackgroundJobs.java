package org.stickney.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.stickney.api.InputException;
import org.stickney.api.job.Job;
import org.stickney.api.job.ProviderException;

/** Follows the shell's solves, each on a thread that saves and prints it when it ends. */
final class BackgroundJobs implements SolveCommand.Follower {
    private final Context context;
    private final Map<Job, Delivery> undelivered = new ConcurrentHashMap<>();
    private final AtomicInteger status = new AtomicInteger(Exit.DONE);

    BackgroundJobs(Context context) {
        this.context = context;
    }

    @Override
    public void admit(Path folder) {
        undelivered.forEach((job, delivery) -> {
            if (delivery.folder().equals(folder.toAbsolutePath().normalize())) {
                throw new InputException(
                        "job " + job.number() + " will save in " + folder + "; choose another folder with --out");
            }
        });
    }

    @Override
    public boolean showsProgress() {
        return false;
    }

    @Override
    public int follow(SolveJob solve) {
        return follow(solve, () -> {});
    }

    /** @param saved runs once the job's result is saved, unless a signal is ending the process */
    int follow(SolveJob solve, Runnable saved) {
        Job job = solve.job();
        Thread thread = new Thread(() -> deliver(solve, saved), "stickney-delivery-" + job.number());
        undelivered.put(
                job,
                new Delivery(thread, solve.order().folder().toAbsolutePath().normalize()));
        context.err().println("Job " + job.number() + (job.state() == Job.State.QUEUED ? " queued" : " started"));
        thread.start();
        return Exit.DONE;
    }

    private void deliver(SolveJob solve, Runnable saved) {
        try {
            int code = solve.finish();
            record(code);
            saved.run();
            context.err().println("Job " + solve.job().number() + (code == Exit.DONE ? " done" : " failed"));
        } catch (InputException unwritable) {
            record(context.report(unwritable, false));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            undelivered.remove(solve.job());
        }
    }

    /** Until these have ended and, if the shell submitted them, been saved. */
    void await(List<Job> jobs) throws InterruptedException {
        for (Job job : jobs) {
            Delivery delivery = undelivered.get(job);
            if (delivery != null) {
                delivery.thread().join();
            }
            try {
                job.await();
            } catch (InputException | ProviderException fault) {
                // Whoever submitted the job reports this, and 'jobs' shows it.
            }
        }
    }

    void record(int code) {
        status.compareAndSet(Exit.DONE, code);
    }

    /** Waits for the shell's jobs, and returns the first code recorded that was not 0. */
    int close() throws InterruptedException {
        await(List.copyOf(undelivered.keySet()));
        return status.get();
    }

    private record Delivery(Thread thread, Path folder) {}
}
