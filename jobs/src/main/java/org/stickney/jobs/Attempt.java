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
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** A job's solve on one set of providers, on its own thread. It ends once, whether its optimizer returns, throws or never answers. */
final class Attempt {
    /** How long after the time limit an optimizer has to hand in its best rung. */
    private static final Duration OVERTIME = Duration.ofSeconds(3);

    /** The same after any other stop, where no one has set a deadline. */
    private static final Duration STOPPING = Duration.ofSeconds(20);

    private final Roster roster;
    private final Mission mission;
    private final List<Service> services;
    private final List<Rung> climbed = new CopyOnWriteArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Dropped at the end, so that a listed job keeps no plug-in's class loader. */
    private volatile @Nullable Crew work;

    private volatile @Nullable Thread thread;
    private volatile @Nullable Loss loss;

    /** What is handed out if the optimizer is abandoned. */
    private volatile @Nullable Solution interim;

    private volatile @Nullable String stop;
    private @Nullable Solution solution;
    private @Nullable RuntimeException fault;

    /** A bundle that went while the solve used it, with the words that say so. */
    record Loss(Bundle bundle, String words) {}

    Attempt(Mission mission, Crew crew) {
        this.mission = mission;
        services = crew.services();
        roster = crew.roster();
        work = crew;
    }

    synchronized void start(String name, SolveOptions options) {
        Crew crew = work;
        if (crew != null) {
            thread = daemon(name, () -> solve(crew, options));
            thread.start();
            options.timeLimit().ifPresent(limit -> abandonAfter(limit.plus(OVERTIME), "the time limit passed"));
        }
    }

    /** Ends one that has not started. */
    void discard() {
        end(null, null);
    }

    /** Of one that has ended; nothing after a fault. */
    synchronized Optional<Solution> result() {
        return Optional.ofNullable(solution);
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    List<Service> services() {
        return services;
    }

    /** What it held, by role and id, before the caller's changes. */
    Roster roster() {
        return roster;
    }

    /** The bundle that it was stopped for, if any. */
    Optional<Loss> loss() {
        return Optional.ofNullable(loss);
    }

    synchronized void cancel(String reason) {
        if (work != null && stop == null) {
            stop = reason;
            abandonAfter(STOPPING, reason);
        }
    }

    Solution await() throws InterruptedException {
        ended.await();
        if (solution != null) {
            return solution;
        }
        throw fault != null ? fault : new IllegalStateException("the solve has no result");
    }

    boolean stopIfUsing(Bundle bundle) {
        Crew crew = work;
        Optional<String> words = crew == null ? Optional.empty() : crew.loss(bundle);
        if (words.isPresent()) {
            loss = new Loss(bundle, words.get());
            cancel(words.get());
        }
        return words.isPresent();
    }

    /** Returns at once on the solve's own thread, where a progress listener may stop a bundle. */
    void awaitEnd() throws InterruptedException {
        if (!Thread.currentThread().equals(thread)) {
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
    static InputException copy(InputException mistake) {
        InputException copy = mistake instanceof MissionException located
                ? new MissionException(located.path(), located.reason())
                : new InputException(String.valueOf(mistake.getMessage()));
        copy.setStackTrace(mistake.getStackTrace());
        return copy;
    }

    private void abandonAfter(Duration delay, String reason) {
        daemon("stickney-job-watch", () -> {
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
        Crew stuck = work;
        Thread running = thread;
        if (stuck == null) {
            return;
        }
        List<Rung> ladder = List.copyOf(climbed);
        Failure failure = new Failure(
                ladder.isEmpty()
                        ? "start"
                        : "after " + ladder.get(ladder.size() - 1).name(),
                reason + ", and " + stuck.leader().name() + " did not stop");
        Solution reached = interim;
        end(
                reached != null
                        ? Verdict.of(reached, stuck, services, Optional.of(failure.reason()))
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
        if (running != null) {
            running.interrupt();
        }
    }

    private void end(@Nullable Solution result, @Nullable RuntimeException thrown) {
        Crew finished;
        synchronized (this) {
            finished = work;
            if (finished == null) {
                return;
            }
            work = null;
            thread = null;
            interim = null;
            solution = result;
            fault = thrown;
        }
        // Waiters go first: one may be stopping a bundle, and hold a lock that releasing its services needs.
        ended.countDown();
        finished.lease().release();
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
