package org.stickney.sweeps;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.stickney.common.Table;

/** Tells how far a round has come and how long it will take yet, the less often the longer the sweep has run. */
final class Progress {
    private static final int MANY = 1000;
    private static final double SHORTEST_PAUSE = 1;
    private static final double LONGEST_PAUSE = 60;

    private final Consumer<String> log;
    private final DoubleSupplier clock;
    private final DoubleSummaryStatistics warm = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics cold = new DoubleSummaryStatistics();
    private int round;
    private int total;
    private int left;
    private int done;
    private int notable;
    private double began;
    private double told = Double.NEGATIVE_INFINITY;

    /** The clock gives the seconds since the sweep began. */
    Progress(Consumer<String> log, DoubleSupplier clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Says why a large study is silent at first. */
    void reading(int cases) {
        if (cases > MANY) {
            tell("reading " + cases + " missions");
        }
    }

    void upgrading(String earlier, String present, int finished) {
        tell("this sweep was last run by version " + earlier + ", and this is " + present + ": verifying its "
                + finished + " finished " + (finished == 1 ? "case" : "cases"));
    }

    synchronized void verified(int count, int finished) {
        if (count < finished && isDue(clock.getAsDouble())) {
            tell(count + " of " + finished + " verified");
        }
    }

    /** @param objection to the first case that is not kept; empty if all are */
    void upgraded(int kept, int finished, String objection) {
        tell("kept " + kept + " of " + finished
                + (objection.isEmpty() ? "" : "; the first to be solved again is " + objection));
    }

    void setAside(Path folder) {
        tell("the files of the cases that are solved again are now in " + folder);
    }

    synchronized void begin(int newRound, int cases, int toDo) {
        round = newRound;
        total = cases;
        left = toDo;
        done = 0;
        notable = 0;
        began = clock.getAsDouble();
        if (round == 0) {
            tell(cases
                    + (cases == 1 ? " case" : " cases")
                    + (toDo < cases ? ", of which " + toDo + " are left to solve" : ""));
        }
    }

    synchronized void count(Outcome outcome, boolean kept) {
        done++;
        left--;
        boolean certified = outcome.row().solved();
        notable += (round == 0 ? !certified : kept) ? 1 : 0;
        if (round == 0 && certified) {
            (outcome.row().start() == Row.COLD ? cold : warm).accept(outcome.seconds());
        }
        double now = clock.getAsDouble();
        if (isDue(now) || left == 0) {
            tell((round == 0 ? "" : "second pass, round " + round + ": ")
                    + (total - left) + " of " + total
                    + (round == 0 ? " cases" : " retried")
                    + (notable == 0 ? "" : ", " + notable + (round == 0 ? " failed" : " better"))
                    + (left == 0 ? "" : ", about " + span((now - began) / done * left) + " left"));
        }
        if (left == 0 && round == 0 && warm.getCount() > 0 && cold.getCount() > 0) {
            tell("a warm case took " + Table.fixed(warm.getAverage(), 3) + " s, and a cold one "
                    + Table.fixed(cold.getAverage(), 3) + " s");
        }
    }

    /** Whether to say something now; if so, the next pause begins. */
    private boolean isDue(double now) {
        boolean due = now - told >= Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, now / 20));
        told = due ? now : told;
        return due;
    }

    private void tell(String words) {
        log.accept(String.format("[%5s s] %s", Table.fixed(clock.getAsDouble(), 1), words));
    }

    private static String span(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Table.fixed(seconds / 3600, 1) + " h";
    }
}
