package org.stickney.cluster;

import java.io.PrintStream;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Says what a user needs of Spark's log: that executors are awaited or lost, and what the tasks cost. */
final class Watch extends SparkListener {
    private static final long SILENCE_SECONDS = 30;

    private final PrintStream err;
    /** How many tasks took each number of milliseconds beyond their chain's own time. */
    private final NavigableMap<Long, Integer> overheads = new TreeMap<>();

    private int tasks;
    private boolean served;
    private boolean ended;

    Watch(PrintStream err) {
        this.err = err;
    }

    void follow(SparkContext spark) {
        spark.addSparkListener(this);
        if (!spark.isLocal()) {
            CompletableFuture.delayedExecutor(SILENCE_SECONDS, TimeUnit.SECONDS).execute(() -> remind(spark));
        }
    }

    /** The driver is in Spark's list too. */
    private synchronized void remind(SparkContext spark) {
        if (!served && !ended && spark.statusTracker().getExecutorInfos().length <= 1) {
            err.println("Still waiting for an executor: the master needs a worker with a free core and "
                    + spark.getConf().get("spark.executor.memory", "1g") + " of memory, which can reach this machine");
        }
    }

    @Override
    public synchronized void onExecutorAdded(SparkListenerExecutorAdded added) {
        served = true;
    }

    @Override
    public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        if (!ended) {
            err.println("Executor " + removed.executorId() + " is lost, and its chains wait for another: "
                    + removed.reason().lines().findFirst().orElse(""));
        }
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
        if (end.taskInfo().successful() && end.taskMetrics() != null) {
            tasks++;
            overheads.merge(end.taskInfo().duration() - end.taskMetrics().executorRunTime(), 1, Integer::sum);
        }
    }

    synchronized void end() {
        ended = true;
        int counted = 0;
        for (Map.Entry<Long, Integer> overhead : overheads.entrySet()) {
            counted += overhead.getValue();
            if (2 * counted > tasks) {
                err.println("Spark added a median of " + overhead.getKey() + " ms to each task");
                return;
            }
        }
    }
}
