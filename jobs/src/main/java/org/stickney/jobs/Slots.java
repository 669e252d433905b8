package org.stickney.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;

/** Lets so many jobs run at once, and so many more wait their turn in order. */
final class Slots {
    private final Deque<Object> queue = new ArrayDeque<>();
    private int running;
    private int mostRunning;
    private int mostWaiting;

    synchronized void resize(int slots, int places) {
        mostRunning = slots;
        mostWaiting = places;
        notifyAll();
    }

    /** Returns true if the job has a slot, and false if it has joined the queue. */
    synchronized boolean enter(Object job) {
        if (queue.isEmpty() && running < mostRunning) {
            running++;
            return true;
        }
        if (queue.size() >= mostWaiting) {
            throw new RejectedExecutionException(
                    "the queue of jobs is full, with " + running + " running and " + queue.size() + " waiting");
        }
        queue.add(job);
        return false;
    }

    /** Returns true once a job of the queue has a slot, and false if it is given up first. Either way it has left. */
    synchronized boolean awaitTurn(Object job, BooleanSupplier givenUp) throws InterruptedException {
        try {
            while (!givenUp.getAsBoolean()) {
                if (job.equals(queue.peek()) && running < mostRunning) {
                    running++;
                    return true;
                }
                // A request's own signal of cancellation can only be polled.
                wait(200);
            }
            return false;
        } finally {
            queue.remove(job);
            notifyAll();
        }
    }

    synchronized void leave() {
        running--;
        notifyAll();
    }
}
