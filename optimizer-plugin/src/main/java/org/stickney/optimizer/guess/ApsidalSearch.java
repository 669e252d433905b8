package org.stickney.optimizer.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.condition.Constraints;
import org.stickney.api.dynamics.PropagationException;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.CoverageException;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.OrbitElement;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.optimizer.nlp.Trace;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

/**
 * The first rung of a mission that goes from orbit to orbit about one body through conditions that do not say where
 * it is, such as a perigee for a spent stage. Such a timeline cannot be cut into legs, since each condition is
 * cheapest where the later ones are dearest. So the whole of it is fitted at once, for each pattern of apsides.
 */
public final class ApsidalSearch {
    private static final int MOST_PATTERNS = 243;
    private static final int FEWEST_STARTS = 54;
    private static final int REFINED = 16;

    private static final Pass ROUGH = new Pass(10, 0.01, 10);
    private static final Pass CLOSER = new Pass(20, 3e-3, 12);
    private static final Pass SHARP = new Pass(60, 3e-4, 12);

    /** A sketch is tried with another if it costs at most this factor more, and at all within the second. */
    private static final double RIVAL = 1.002;

    private static final double HOPELESS = 1.2;
    private static final int WAVE = 3;
    private static final int DEPARTURES = 12;

    /** A sketch may miss a condition by this much. */
    private static final double MISSED = 0.03;

    /** In revolutions. Longer burns are spirals. */
    private static final double LONGEST_BURN = 0.75;

    /** Thrust under this share of the gravity at departure is for spirals too. */
    private static final double WEAK = 0.01;

    private final Problem problem;
    private final Field field;
    private final Terminal origin;
    private final Runnable checkpoint;
    private final double[] features = new double[Terminal.COORDINATES];

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Trial(Pattern pattern, double[] x, double cost) {}

    /** One fit, with the weight of its misses and the softness of its manoeuvres. */
    private record Pass(double weight, double softness, int iterations) {}

    private ApsidalSearch(Problem problem, Field field, Runnable checkpoint) {
        this.problem = problem;
        this.field = field;
        this.checkpoint = checkpoint;
        origin = Terminal.of(problem, 0, field, Leg.typicalSize(field), Leg.typicalTime(problem));
        double[] middle = new double[Terminal.COORDINATES];
        Arrays.fill(middle, 0.5);
        try {
            origin.draw(new Draw(middle, features), Leg.typicalTime(problem));
        } catch (PropagationException e) {
            Arrays.fill(features, 1);
        }
    }

    /** Empty unless the mission is of this kind. The checkpoint runs often, and may throw. */
    public static Optional<ApsidalSearch> of(Problem problem, Runnable checkpoint) {
        List<Step> steps = problem.mission().timeline();
        Body body = problem.constraints(0).orElseThrow().centre();
        boolean loose = !problem.stack().tanks().isEmpty();
        for (int step = 0; step < steps.size(); step++) {
            if (steps.get(step) instanceof Step.Stay || !problem.gravity(step).contains(body)) {
                return Optional.empty();
            }
            Optional<Constraints> target = problem.constraints(step);
            if (target.isPresent()) {
                Place place = ((Step.Target) steps.get(step)).place();
                boolean orbit = place instanceof Place.OnOrbit || place instanceof Place.Custom;
                boolean start = step == 0
                        && place instanceof Place.AtState at
                        && at.velocity().isPresent();
                if (!(orbit || start) || !target.get().centre().equals(body)) {
                    return Optional.empty();
                }
                loose |=
                        place instanceof Place.Custom || (step > 0 && step < steps.size() - 1 && leavesSizeFree(place));
            }
        }
        return loose && steps.stream().anyMatch(Leg::manoeuvres)
                ? Optional.of(new ApsidalSearch(problem, Field.of(problem, body), checkpoint))
                        .filter(ApsidalSearch::isStrong)
                : Optional.empty();
    }

    private boolean isStrong() {
        double size = origin.size();
        State place = State.of(field.body(), new Rv(new Vector3D(size, 0, 0), Vector3D.ZERO));
        double weight = problem.initialMass() * field.mu() / (size * size);
        return IntStream.range(0, problem.steps())
                .filter(step -> problem.step(step) instanceof Step.Powered)
                .allMatch(step -> problem.performance(step, place, Leg.typicalTime(problem))
                                .thrust()
                        >= WEAK * weight);
    }

    /** Whether the search leg by leg is worth trying after this one. It cannot tell where a stage is best left. */
    public boolean hasAlternative() {
        return problem.stack().tanks().isEmpty()
                || IntStream.range(1, problem.steps() - 1)
                        .noneMatch(step ->
                                problem.step(step) instanceof Step.Reach reach && leavesSizeFree(reach.place()));
    }

    private static boolean leavesSizeFree(Place place) {
        return place instanceof Place.OnOrbit orbit
                && orbit.elements().keySet().stream()
                        .allMatch(element -> element == OrbitElement.PERIAPSIS_ALTITUDE
                                || element == OrbitElement.PERIAPSIS_RADIUS
                                || element.compareTo(OrbitElement.INCLINATION) >= 0);
    }

    /** The distinct sketches that meet the conditions, the best first, in groups that are too close to rank. Where there is no alternative the nearest miss is kept, so that the next rung can say what is wrong. */
    public List<List<Trajectory>> waves(Workers workers) {
        List<Pattern> patterns = Pattern.of(problem, origin.slides(), MOST_PATTERNS);
        SplittableRandom random = new SplittableRandom(1);
        List<Trial> starts = new ArrayList<>();
        for (int round = 0; round < 2 || (starts.size() < FEWEST_STARTS && round < 8); round++) {
            for (Pattern pattern : patterns) {
                starts.add(placed(pattern, start(pattern, round, random), random));
            }
        }
        List<Trial> rough = fitted(starts, ROUGH, workers);
        List<Trial> best = new ArrayList<>();
        for (Trial trial : rough) {
            long rivals = best.stream()
                    .filter(other -> other.pattern().equals(trial.pattern()))
                    .count();
            if (best.size() < REFINED && rivals < Math.max(1, REFINED / patterns.size())) {
                best.add(trial);
            }
        }
        return group(fitted(fitted(best, CLOSER, workers), SHARP, workers));
    }

    private List<List<Trajectory>> group(List<Trial> ranked) {
        List<Trial> kept = new ArrayList<>();
        List<List<Trajectory>> waves = new ArrayList<>();
        List<Trajectory> wave = new ArrayList<>();
        double leader = 0;
        for (Trial trial : ranked) {
            Misses misses = new Misses(1, 0);
            ApsidalFlight flight = new ApsidalFlight(problem, field, origin, trial.pattern(), trial.x(), misses);
            Trajectory sketch = flight.sketch();
            Trace.solve("apsidal minimum %.6f, miss %.1e: %s", trial.cost(), misses.worst(), sketch);
            boolean near = misses.worst() < MISSED || (kept.isEmpty() && !hasAlternative());
            if (!near
                    || flight.longestBurn() > LONGEST_BURN
                    || kept.stream()
                            .anyMatch(better -> repeats(trial, better) || trial.cost() > HOPELESS * better.cost())) {
                continue;
            }
            kept.add(trial);
            // One that is longer and no cheaper has most often only added an idle revolution.
            if (trial.cost() >= RIVAL * leader
                    || wave.size() == WAVE
                    || sketch.duration() > HOPELESS * wave.get(0).duration()) {
                wave = new ArrayList<>();
                waves.add(wave);
                leader = trial.cost();
            }
            wave.add(sketch);
        }
        return waves;
    }

    private static boolean repeats(Trial trial, Trial better) {
        return trial.pattern().equals(better.pattern()) && trial.cost() < (1 + 1e-3) * better.cost();
    }

    /**
     * The first round shares a large manoeuvre forwards among those that are not at an apoapsis, where energy is
     * dear. The second starts them all from next to nothing, and the later ones at random.
     */
    private double[] start(Pattern pattern, int round, SplittableRandom random) {
        List<Boolean> high = pattern.atApoapsis(problem);
        long low = high.stream().filter(at -> !at).count();
        double[] x = new double[Terminal.COORDINATES + 1 + 2 * high.size()];
        for (int k = 0; k < high.size(); k++) {
            int i = Terminal.COORDINATES + 1 + 2 * k;
            double share = high.get(k) ? 0 : (round == 0 ? 0.3 : 0.02) / low;
            x[i] = share + (round < 2 ? -1e-3 : 0.3 * Math.pow(random.nextDouble(-1, 1), 3));
            x[i + 1] = random.nextDouble(-1e-3, 1e-3);
        }
        return x;
    }

    /** With the best of some random departures. */
    private Trial placed(Pattern pattern, double[] manoeuvres, SplittableRandom random) {
        List<Trial> trials = new ArrayList<>();
        for (int k = 0; k < DEPARTURES; k++) {
            double[] x = manoeuvres.clone();
            Arrays.setAll(x, i -> i <= Terminal.COORDINATES ? random.nextDouble() : x[i]);
            trials.add(judged(pattern, x, ROUGH));
        }
        return Collections.min(trials, Comparator.comparingDouble(Trial::cost));
    }

    private Trial judged(Pattern pattern, double[] x, Pass pass) {
        try {
            double[] sharp = residuals(pattern, x, new Misses(pass.weight(), 0));
            return new Trial(pattern, x, Arrays.stream(sharp).map(r -> r * r).sum());
        } catch (PropagationException | CoverageException | MathRuntimeException e) {
            return new Trial(pattern, x, Search.INVALID);
        }
    }

    /** Those that can be flown, the best first. */
    private List<Trial> fitted(List<Trial> trials, Pass pass, Workers workers) {
        return workers.map(trials, trial -> fit(trial, pass)).stream()
                .filter(trial -> trial.cost() < Search.INVALID)
                .sorted(Comparator.comparingDouble(Trial::cost))
                .toList();
    }

    private Trial fit(Trial trial, Pass pass) {
        checkpoint.run();
        if (!(trial.cost() < Search.INVALID)) {
            return trial;
        }
        double[] x = Fit.from(
                trial.x(),
                i -> i < features.length ? features[i] == 0 : i == features.length && origin.slides(),
                pass.iterations(),
                at -> residuals(trial.pattern(), at, new Misses(pass.weight(), pass.softness())));
        return judged(trial.pattern(), x, pass);
    }

    private double[] residuals(Pattern pattern, double[] x, Misses misses) {
        Trajectory sketch = new ApsidalFlight(problem, field, origin, pattern, x, misses).sketch();
        double turns = sketch.duration() / field.period(origin.size());
        // Of two patterns that cost the same the shorter wins.
        misses.loss(Math.sqrt(problem.mission().objective() == Objective.MIN_TIME ? turns : 5e-5 * Math.log1p(turns)));
        return misses.residuals();
    }
}
