package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stickney.api.solution.Certificate;

/** Keeps the worst error under each criterion, and the advice. */
final class Findings {
    /** The value of an error that cannot be measured. */
    private static final double UNMEASURABLE = 1e30;

    private final Map<Criterion, Finding> worst = new EnumMap<>(Criterion.class);
    private final List<String> advice = new ArrayList<>();

    private final Runnable checkpoint;

    Findings() {
        this(() -> {});
    }

    /** The checkpoint runs at each finding. Once it throws it must go on throwing, so that no stage takes that for its failure. */
    Findings(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    private record Finding(double value, double tolerance, String where) {
        double severity() {
            return tolerance > 0 ? value / tolerance : value;
        }
    }

    /** A negative error is a margin: it is reported as zero, at the place where it is least. */
    void note(Criterion criterion, double error, String where) {
        note(criterion, error, criterion.tolerance, where);
    }

    void note(Criterion criterion, double error, double tolerance, String where) {
        checkpoint.run();
        Finding found = Double.isFinite(error) && Double.isFinite(tolerance)
                ? new Finding(Math.min(error, UNMEASURABLE), tolerance, where)
                : new Finding(UNMEASURABLE, criterion.tolerance, where);
        Finding known = worst.get(criterion);
        if (known == null || found.severity() > known.severity()) {
            worst.put(criterion, found);
        }
    }

    void fail(Criterion criterion, String why) {
        note(criterion, Double.NaN, why);
    }

    /** Runs a stage on numbers that may be anything. If it cannot finish, that is the criterion's failure. */
    boolean attempt(Criterion criterion, Runnable stage) {
        try {
            stage.run();
            return true;
        } catch (RuntimeException e) {
            fail(criterion, Objects.requireNonNullElse(e.getMessage(), e.toString()));
            return false;
        }
    }

    boolean passed(Criterion criterion) {
        Finding found = worst.get(criterion);
        return found == null || found.value() <= found.tolerance();
    }

    void advise(String sentence) {
        advice.add(sentence);
    }

    /** Advice is read from the costates, so it is given only if they passed. */
    Certificate certificate() {
        List<Certificate.Check> checks = new ArrayList<>();
        boolean passed = true;
        for (Map.Entry<Criterion, Finding> entry : worst.entrySet()) {
            Criterion criterion = entry.getKey();
            Finding found = entry.getValue();
            checks.add(new Certificate.Check(
                    criterion.title,
                    criterion.kind,
                    Math.max(0, found.value()),
                    found.tolerance(),
                    criterion.unit,
                    found.where()));
            passed &= passed(criterion);
        }
        return new Certificate(checks, passed ? advice : List.of());
    }
}
