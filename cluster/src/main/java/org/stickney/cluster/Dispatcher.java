package org.stickney.cluster;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/**
 * Keeps Spark supplied with chains, one to a task. They go in small jobs that overlap, so no core waits for a job's
 * slowest task, and only a few chains for each core are in memory. Spark itself reruns the tasks of a lost worker.
 */
final class Dispatcher {
    private static final int LARGEST_JOB = 256;
    private static final long POLL_MILLIS = 200;

    private final JavaSparkContext spark;
    private final ChainTask task;
    private final BlockingQueue<byte[]> answers = new LinkedBlockingQueue<>();
    private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

    Dispatcher(JavaSparkContext spark, ChainTask task) {
        this.spark = spark;
        this.task = task;
    }

    /** Hands on each answer as it comes, and returns their number. Throws a {@link CompletionException} if Spark gives up. */
    int run(Iterator<byte[]> chains, Consumer<byte[]> sink) {
        int sent = 0;
        int answered = 0;
        while (answered < sent || chains.hasNext()) {
            int cores = spark.defaultParallelism();
            while (chains.hasNext() && sent - answered <= cores + cores / 2) {
                sent += submit(chains, Math.min(LARGEST_JOB, 2 * cores - (sent - answered)));
            }
            Optional<byte[]> answer = nextAnswer();
            if (answer.isPresent()) {
                sink.accept(answer.get());
                answered++;
            }
            jobs.removeIf(job -> job.isCompleted() && job.value().get().isSuccess());
            if (answer.isEmpty()) {
                jobs.stream()
                        .filter(SimpleFutureAction::isCompleted)
                        .forEach(job -> check(job.value().get()));
            }
        }
        return answered;
    }

    private int submit(Iterator<byte[]> chains, int most) {
        List<byte[]> batch = new ArrayList<>();
        List<Object> partitions = new ArrayList<>();
        do {
            partitions.add(batch.size());
            batch.add(chains.next());
        } while (batch.size() < most && chains.hasNext());
        try {
            jobs.add(spark.sc()
                    .<byte[], byte[], BoxedUnit>submitJob(
                            spark.parallelize(batch, batch.size()).rdd(),
                            task,
                            CollectionConverters.asScala(partitions).toSeq(),
                            (partition, answer) -> {
                                answers.add(answer);
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT));
        } catch (IllegalStateException stopped) {
            throw new CompletionException("Spark has stopped", stopped);
        }
        return batch.size();
    }

    private Optional<byte[]> nextAnswer() {
        try {
            return Optional.ofNullable(answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CompletionException("the sweep was interrupted", e);
        }
    }

    private static void check(Try<BoxedUnit> end) {
        if (end.isFailure()) {
            Throwable cause = end.failed().get();
            String reason =
                    String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            throw new CompletionException("Spark gave up: " + reason, cause);
        }
    }
}
