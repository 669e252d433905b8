package org.stickney.benchmarks.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.solution.Solution;
import org.stickney.benchmarks.Installed;

/** Whole solves on one thread and on two. Each must equal, bit for bit, a solve on the other number of threads. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 20) // Until then the compiler wants the second core.
@Measurement(iterations = 1, time = 6)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class ThreadsBenchmark {
    static final String SEARCH = "mars-round-trip-lambert";
    static final String SEGMENTS = "gto-geo-0.5N";

    @Param({SEARCH, SEGMENTS})
    public String example;

    @Param({"1", "2"})
    public int threads;

    private Mission mission;
    private Solution expected;

    @Setup
    public void solveOnOtherThreads() {
        mission = Installed.example(example);
        expected = Require.certified(
                Installed.solve(mission, SolveOptions.defaults().withThreads(threads == 1 ? 2 : 1)));
    }

    @Benchmark
    public Solution solve() {
        Solution solution = Installed.solve(mission, SolveOptions.defaults().withThreads(threads));
        if (!solution.equals(expected)) {
            throw new IllegalStateException("the solution of " + example + " depends on the number of threads");
        }
        return solution;
    }
}
