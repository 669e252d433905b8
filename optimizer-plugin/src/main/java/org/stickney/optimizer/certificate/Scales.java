package org.stickney.optimizer.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stickney.api.mission.Objective;

/** The scale of every link of a chain. */
final class Scales {
    /** The part of an ordinary primer below which a costate counts as zero. */
    private static final double NEGLIGIBLE = 1e-3;

    /**
     * Close to a planet the Hamiltonian is a small difference of terms thousands of times larger than those of the
     * cruise. Only this part of them is allowed for, or a badly chosen launch date would pass.
     */
    private static final double CANCELLATION = 1e-2;

    private final Scale[] starts;
    private final Scale[] ends;
    private final double slowestRate;

    Scales(Setting setting, List<Link> chain) {
        int count = chain.size();
        starts = new Scale[count];
        ends = new Scale[count];
        double primer = ordinaryPrimer(setting, chain);
        double slowest = setting.mission().objective() == Objective.MIN_TIME ? 1 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (chain.get(i) instanceof Link.Segment segment) {
                Dynamics dynamics = setting.dynamics(segment);
                double pace = segment.start()
                                .state()
                                .velocity()
                                .distance(segment.after().velocity())
                        / 10;
                starts[i] = Scale.of(segment.start(), dynamics, pace, NEGLIGIBLE * primer);
                ends[i] = Scale.of(segment.end(), dynamics, pace, NEGLIGIBLE * primer);
                slowest = Math.min(slowest, Math.min(starts[i].rate(), ends[i].rate()));
            }
        }
        for (int i = 0; i < count; i++) {
            Link link = chain.get(i);
            if (!(link instanceof Link.Segment)) {
                Scale before = neighbour(chain, i, -1);
                Scale after = neighbour(chain, i, 1);
                Scale scale = before == null ? after : after == null ? before : before.max(after);
                if (scale == null) {
                    Dynamics coast = new Dynamics(
                            setting.gravity(link.step(), link.after().centre()), null);
                    scale = Scale.of(new Sample(link.after(), Costate.ZERO), coast, 0, primer);
                    slowest = Math.min(slowest, scale.rate());
                }
                starts[i] = scale;
                ends[i] = scale;
            }
        }
        slowestRate = slowest;
    }

    /** Where a link meets the one before it. */
    Scale before(int index) {
        return index == 0 ? starts[0] : starts[index].max(ends[index - 1]);
    }

    /** Where a link meets the one after it. */
    Scale after(int index) {
        return index + 1 == ends.length ? ends[index] : before(index + 1);
    }

    Scale largest(int index) {
        return starts[index].max(ends[index]);
    }

    Scale smallest(int index) {
        return starts[index].min(ends[index]);
    }

    /** The part of its own size by which the state changes in a second, at the faster end of a link. */
    double relativeRate(int index) {
        return Math.max(starts[index].speed() / starts[index].length(), ends[index].speed() / ends[index].length());
    }

    /** What an error in the Hamiltonian is measured against. */
    double hamiltonian(Scale scale) {
        return slowestRate + CANCELLATION * scale.rate();
    }

    /** The scale of the nearest arc that no stay parts from a link. A stay itself counts as its own end. */
    private @Nullable Scale neighbour(List<Link> chain, int index, int direction) {
        for (int i = direction < 0 ? index : index + 1; i >= 0 && i < chain.size(); i += direction) {
            if (chain.get(i) instanceof Link.Ride ride && ride.duration() > 0) {
                return null;
            }
            if (chain.get(i) instanceof Link.Segment) {
                return direction < 0 ? ends[i] : starts[i];
            }
        }
        return null;
    }

    /** Roughly the payoff that 1 m/s is worth, from the mission and not from the costates that are under test. */
    private static double ordinaryPrimer(Setting setting, List<Link> chain) {
        State first = chain.get(0).after();
        State last = chain.get(chain.size() - 1).after();
        double speed = Math.max(1, first.velocity().getNorm());
        return switch (setting.mission().objective()) {
            case MIN_DELTA_V -> 1;
            case MIN_TIME -> Math.max(1, last.time() - first.time()) / speed;
            case MAX_MASS -> {
                for (String engine : setting.mission().engines().keySet()) {
                    speed = Math.max(
                            speed, setting.thruster(engine).exhaustVelocity().orElse(0));
                }
                yield last.mass() / speed;
            }
        };
    }
}
