package org.stickney.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.stickney.api.InputException;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** A solve on its own thread. It ends once, whether its optimizer returns, throws or never answers. */
final class RunningJob implements Job {
    /** How long after the time limit an optimizer has to hand in its best rung. */
    private static final Duration OVERTIME = Duration.ofSeconds(3);

    /** The same after any other stop, where no one has set a deadline. */
    private static final Duration STOPPING = Duration.ofSeconds(20);

    private final int number;
    private final Mission mission;
    private final List<Service> services;
    private final List<Rung> climbed = new CopyOnWriteArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Dropped at the end, so that a listed job keeps no plug-in's class loader. */
    private volatile @Nullable Work work;

    /** What is handed out if the optimizer is abandoned. */
    private volatile @Nullable Solution interim;

    private volatile @Nullable String stop;
    private @Nullable Solution solution;
    private @Nullable RuntimeException fault;

    RunningJob(int number, JobRequest request, Crew crew) {
        this.number = number;
        mission = request.mission();
        services = crew.services();
        SolveOptions options = request.options();
        work = new Work(crew, options, daemon("stickney-job-" + number, () -> solve(crew, options)));
    }

    void start() {
        Work started = work;
        if (started != null) {
            started.thread().start();
            started.options()
                    .timeLimit()
                    .ifPresent(limit -> abandonAfter(limit.plus(OVERTIME), "the time limit passed"));
        }
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Mission mission() {
        return mission;
    }

    @Override
    public List<Service> services() {
        return services;
    }

    @Override
    public State state() {
        return ended.getCount() == 0 ? State.ENDED : stop == null ? State.RUNNING : State.STOPPING;
    }

    @Override
    public synchronized void cancel(String reason) {
        if (work != null && stop == null) {
            stop = reason;
            abandonAfter(STOPPING, reason);
        }
    }

    @Override
    public Solution await() throws InterruptedException {
        ended.await();
        if (solution != null) {
            return solution;
        }
        throw fault != null ? fault : new IllegalStateException("job " + number + " has no result");
    }

    boolean stopIfUsing(Bundle bundle) {
        Work current = work;
        Optional<String> loss =
                current == null ? Optional.empty() : current.crew().loss(bundle);
        loss.ifPresent(this::cancel);
        return loss.isPresent();
    }

    /** Returns at once on the job's own thread, where a progress listener may stop a bundle. */
    void awaitEnd() throws InterruptedException {
        Work current = work;
        if (current == null || !current.thread().equals(Thread.currentThread())) {
            ended.await();
        }
    }

    private void solve(Crew crew, SolveOptions options) {
        SolveOptions watched = options.withCancellation(
                        () -> stop != null || options.cancelled().getAsBoolean())
                .withProgress(rung -> {
                    climbed.add(rung);
                    options.progress().accept(rung);
                });
        if (options.interim().isPresent() || options.timeLimit().isPresent()) {
            watched = watched.withInterim(found -> reached(found, crew, options));
        }
        try {
            crew.lease().leftOut().forEach(words -> options.progress().accept(new Rung("left out", words)));
            Solution found = crew.optimizer().solve(mission, crew.toolkit(), watched);
            if (found.totals().filter(Verdict::isNotANumber).isEmpty()) {
                end(Verdict.of(found, crew, services, Optional.ofNullable(stop)), null);
            } else {
                end(null, Verdict.notANumber(crew));
            }
        } catch (InputException mistake) {
            end(null, crew.lease().nans().first().isPresent() ? crew.blame(mistake) : copy(mistake));
        } catch (Throwable thrown) {
            end(null, crew.blame(thrown));
        }
    }

    private void reached(Solution found, Crew crew, SolveOptions options) {
        if (work != null && found.totals().filter(Verdict::isNotANumber).isEmpty()) {
            Solution judged = Verdict.of(found, crew, services, Optional.empty());
            interim = judged;
            options.interim().ifPresent(listener -> listener.accept(judged));
        }
    }

    /** The original's trace would keep the classes that threw it. */
    private static InputException copy(InputException mistake) {
        InputException copy = mistake instanceof MissionException located
                ? new MissionException(located.path(), located.reason())
                : new InputException(String.valueOf(mistake.getMessage()));
        copy.setStackTrace(mistake.getStackTrace());
        return copy;
    }

    private void abandonAfter(Duration delay, String reason) {
        daemon("stickney-job-" + number + "-watch", () -> {
                    try {
                        if (!ended.await(delay.toMillis(), TimeUnit.MILLISECONDS)) {
                            abandon(reason);
                        }
                    } catch (InterruptedException e) {
                        abandon(reason);
                    }
                })
                .start();
    }

    private void abandon(String reason) {
        Work stuck = work;
        if (stuck == null) {
            return;
        }
        List<Rung> ladder = List.copyOf(climbed);
        Failure failure = new Failure(
                ladder.isEmpty()
                        ? "start"
                        : "after " + ladder.get(ladder.size() - 1).name(),
                reason + ", and " + stuck.crew().leader().name() + " did not stop");
        Solution reached = interim;
        end(
                reached != null
                        ? Verdict.of(reached, stuck.crew(), services, Optional.of(failure.reason()))
                        : new Solution(
                                Status.FAILED,
                                mission,
                                Optional.empty(),
                                List.of(),
                                List.of(),
                                Optional.empty(),
                                ladder,
                                Optional.of(failure),
                                services),
                null);
        stop = reason;
        stuck.thread().interrupt();
    }

    private void end(@Nullable Solution result, @Nullable RuntimeException thrown) {
        Work finished;
        synchronized (this) {
            finished = work;
            if (finished == null) {
                return;
            }
            work = null;
            interim = null;
            solution = result;
            fault = thrown;
        }
        // Waiters go first: one may be stopping a bundle, and hold a lock that releasing its services needs.
        ended.countDown();
        finished.crew().lease().release();
    }

    private static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    private record Work(Crew crew, SolveOptions options, Thread thread) {}
}
