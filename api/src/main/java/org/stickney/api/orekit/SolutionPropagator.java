package org.stickney.api.orekit;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.AdditionalDataProvider;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.AbstractAnalyticalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;
import org.stickney.api.InputException;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;

/**
 * A solution from its departure to its last step, in any body's inertial frame. At the date of an impulse or a drop it
 * gives the state just after. Like Orekit's own propagators, it serves one thread at a time.
 */
public final class SolutionPropagator extends AbstractAnalyticalPropagator implements BoundedPropagator {
    /** The additional data with p_r, p_v and p_m, in the frame's axes and SI units. It is zero during a stay. */
    public static final String COSTATE = "costate";

    /** The additional data with the thrust vector in the frame's axes, in newtons. */
    public static final String THRUST = "thrust";

    /** Dates that stand for the same instant differ by less than this. */
    private static final double ROUNDING = 5e-6;

    private final Mission mission;
    private final Ephemeris ephemeris;
    private final BodyFrame about;
    private final ArcSampler sampler;
    private final NavigableMap<AbsoluteDate, Arc> arcs = new TreeMap<>();
    private final NavigableMap<AbsoluteDate, Event> events = new TreeMap<>();
    private final AbsoluteDate last;
    private AbsoluteDate sampledAt;
    private Sample sampled;

    /**
     * Flies each arc with the toolkit that solved it. A failed solve's path, which need not join up, is flown arc by
     * arc too; if it has no totals, it ends with its last arc or event.
     *
     * @throws InputException if the solution holds no trajectory
     */
    public SolutionPropagator(Solution solution, Toolkit toolkit, BodyFrame about) {
        super(new FrameAlignedProvider(about.frame()));
        if (solution.events().isEmpty()) {
            throw new InputException("the solution holds no trajectory");
        }
        mission = solution.mission();
        ephemeris = toolkit.forMission(solution.mission()).ephemeris();
        this.about = about;
        sampler = new ArcSampler(mission, toolkit);
        solution.arcs().forEach(arc -> arcs.put(arc.start().date(), arc));
        solution.events().forEach(event -> events.put(event.date(), event));
        AbsoluteDate end = solution.totals()
                .map(totals -> Dates.ofTdbSeconds(Dates.tdbSeconds(events.firstKey()) + totals.duration()))
                .orElseGet(() -> arcs.isEmpty()
                        ? events.lastKey()
                        : arcs.lastEntry().getValue().end().date());
        last = end.durationFrom(events.lastKey()) < ROUNDING ? events.lastKey() : end;
        sampledAt = events.firstKey();
        sampled = look(sampledAt);
        super.resetInitialState(basicPropagate(sampledAt));
        addAdditionalDataProvider(new Data(COSTATE, date -> costate(sample(date), date)));
        addAdditionalDataProvider(new Data(THRUST, date -> turned(sample(date).thrust(), date)));
    }

    @Override
    public AbsoluteDate getMinDate() {
        return events.firstKey();
    }

    @Override
    public AbsoluteDate getMaxDate() {
        return last;
    }

    @Override
    public SpacecraftState basicPropagate(AbsoluteDate date) {
        SpacecraftState state = sample(date).toState(date, about, mission, ephemeris);
        PVCoordinatesProvider path = (when, frame) ->
                sample(when).toState(when, about, mission, ephemeris).getPVCoordinates(frame);
        return state.withAttitude(getAttitudeProvider().getAttitude(path, date, about.frame()));
    }

    /**
     * The state on one of the solution's arcs, with {@link #COSTATE} and {@link #THRUST}. At the arc's end it is the
     * state before whatever happens there. A date outside the arc gives the nearer end's state.
     */
    public SpacecraftState stateOn(Arc arc, AbsoluteDate date) {
        Sample sample = sampler.at(arc, date);
        return sample.toState(date, about, mission, ephemeris)
                .addAdditionalData(COSTATE, costate(sample, date))
                .addAdditionalData(THRUST, turned(sample.thrust(), date));
    }

    @Override
    public Orbit propagateOrbit(AbsoluteDate date) {
        return basicPropagate(date).getOrbit();
    }

    @Override
    protected double getMass(AbsoluteDate date) {
        return sample(date).mass();
    }

    @Override
    public void resetInitialState(SpacecraftState state) {
        throw new OrekitException(OrekitMessages.NON_RESETABLE_STATE);
    }

    @Override
    protected void resetIntermediateState(SpacecraftState state, boolean forward) {
        resetInitialState(state);
    }

    private Sample sample(AbsoluteDate date) {
        if (!date.equals(sampledAt)) {
            double early = getMinDate().durationFrom(date);
            double late = date.durationFrom(last);
            if (early > ROUNDING || late > ROUNDING) {
                throw new OrekitException(
                        early > 0
                                ? OrekitMessages.OUT_OF_RANGE_EPHEMERIDES_DATE_BEFORE
                                : OrekitMessages.OUT_OF_RANGE_EPHEMERIDES_DATE_AFTER,
                        Dates.utcText(date),
                        Dates.utcText(getMinDate()),
                        Dates.utcText(last),
                        Math.max(early, late));
            }
            sampled = look(early > 0 ? getMinDate() : date);
            sampledAt = date;
        }
        return sampled;
    }

    private Sample look(AbsoluteDate date) {
        Map.Entry<AbsoluteDate, Arc> begun = arcs.floorEntry(date);
        Event event = Objects.requireNonNull(events.floorEntry(date)).getValue();
        boolean atEvent = date.durationFrom(event.date()) <= ROUNDING;
        if (begun != null && date.durationFrom(begun.getValue().end().date()) <= ROUNDING) {
            Sample flown = sampler.at(begun.getValue(), date);
            return atEvent && event.date().isAfter(begun.getKey()) ? flown.after(event, ephemeris) : flown;
        }
        if (atEvent) {
            return Sample.idle(event.centre(), new PVCoordinates(event.position(), event.velocity()), event.mass());
        }
        for (int step = event.step(); step >= 0; step--) {
            if (mission.timeline().get(step) instanceof Step.Target target
                    && target.place() instanceof Place.AtBody at) {
                return Sample.idle(at.body(), PVCoordinates.ZERO, event.mass());
            }
        }
        throw new InputException("the solution has no arc at " + Dates.utcText(date));
    }

    private double[] costate(Sample sample, AbsoluteDate date) {
        double[] costate = Arrays.copyOf(turned(sample.positionCostate(), date), 7);
        System.arraycopy(turned(sample.primer(), date), 0, costate, 3, 3);
        costate[6] = sample.massCostate();
        return costate;
    }

    private double[] turned(Vector3D vector, AbsoluteDate date) {
        return about.axes(date).getRotation().applyTo(vector).toArray();
    }

    private record Data(String name, Function<AbsoluteDate, double[]> values)
            implements AdditionalDataProvider<double[]> {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public double[] getAdditionalData(SpacecraftState state) {
            return values.apply(state.getDate());
        }
    }
}
