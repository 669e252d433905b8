package org.stickney.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Knows when plug-ins are stopping or starting. Their services go and come one by one, so a job that chose among them
 * then could silently lack a force, or fall back on a provider of lower rank.
 */
final class Changes {
    /** How long a stopped plug-in is expected back, and a starting one to have started. */
    static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long UNKNOWN_THREAD = -1;

    private final BundleContext context;
    private final Consumer<Bundle> stopping;
    private final SynchronousBundleListener during = this::during;
    private final BundleListener after = this::after;
    private final Map<Long, Change> unfinished = new HashMap<>();
    private long generation;

    /** {@code stopping} is called on the thread that stops a plug-in, after the change has been noted. */
    Changes(BundleContext context, Consumer<Bundle> stopping) {
        this.context = context;
        this.stopping = stopping;
        context.addBundleListener(after);
        context.addBundleListener(during);
    }

    void close() {
        context.removeBundleListener(during);
        context.removeBundleListener(after);
        synchronized (this) {
            unfinished.clear();
            notifyAll();
        }
    }

    /** Whether no plug-in has changed, or begun to, since {@link #settle} returned this generation. */
    synchronized boolean noneSince(long settled) {
        // The component runtime may hear of a stop first, and withdraw services before the event comes here.
        for (Bundle bundle : context.getBundles()) {
            Change last = unfinished.get(bundle.getBundleId());
            boolean known = last != null && last.event().getType() == BundleEvent.STOPPING;
            if (bundle.getState() == Bundle.STOPPING && !known && isPlugin(bundle)) {
                note(new BundleEvent(BundleEvent.STOPPING, bundle), UNKNOWN_THREAD);
            }
        }
        return generation == settled;
    }

    /** Waits until no other thread is changing a plug-in, and returns the generation. */
    synchronized long settle() throws InterruptedException {
        for (long left = nanosLeft(); left > 0; left = nanosLeft()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return generation;
    }

    private long nanosLeft() {
        long left = 0;
        for (Change change : unfinished.values()) {
            if (change.thread() != Thread.currentThread().getId()) {
                left = Math.max(left, change.deadline() - System.nanoTime());
            }
        }
        return left;
    }

    private void during(BundleEvent event) {
        Bundle bundle = event.getBundle();
        if (isPlugin(bundle)) {
            note(event, Thread.currentThread().getId());
        }
        if (event.getType() == BundleEvent.STOPPING) {
            stopping.accept(bundle);
        }
    }

    private static boolean isPlugin(Bundle bundle) {
        String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
        return imports != null && imports.contains("org.stickney.api");
    }

    private synchronized void note(BundleEvent event, long thread) {
        long id = event.getBundle().getBundleId();
        Change last = unfinished.get(id);
        boolean failedToStart = event.getType() == BundleEvent.STOPPING
                && last != null
                && last.event().getType() == BundleEvent.STARTING;
        switch (event.getType()) {
            case BundleEvent.STARTING, BundleEvent.STARTED, BundleEvent.STOPPING ->
                unfinished.put(id, new Change(event, thread, System.nanoTime() + PATIENCE_NANOS));
            case BundleEvent.STOPPED, BundleEvent.UPDATED ->
                unfinished.computeIfPresent(
                        id, (key, change) -> new Change(event, change.thread(), System.nanoTime() + PATIENCE_NANOS));
            case BundleEvent.UNINSTALLED -> unfinished.remove(id);
            default -> {
                return;
            }
        }
        if (failedToStart) {
            unfinished.remove(id);
        }
        generation++;
        notifyAll();
    }

    /** Ordinary listeners hear of a start after the synchronous ones, among which components are registered. */
    @SuppressWarnings("ReferenceEquality") // a later start of the same bundle is another event
    private synchronized void after(BundleEvent event) {
        long id = event.getBundle().getBundleId();
        Change last = unfinished.get(id);
        if (event.getType() == BundleEvent.STARTED && last != null && last.event() == event) {
            unfinished.remove(id);
            notifyAll();
        }
    }

    private record Change(BundleEvent event, long thread, long deadline) {}
}
