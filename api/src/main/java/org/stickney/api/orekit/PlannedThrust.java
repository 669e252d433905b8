package org.stickney.api.orekit;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.maneuvers.Control3DVectorCostType;
import org.orekit.forces.maneuvers.propulsion.ThrustPropulsionModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;
import org.stickney.api.solution.Arc;
import org.stickney.api.time.Dates;

/** The thrust of arcs that follow each other, in ICRF axes, as a function of time alone. */
final class PlannedThrust implements ThrustPropulsionModel {
    private final ArcSampler sampler;
    private final NavigableMap<AbsoluteDate, Arc> arcs = new TreeMap<>();

    PlannedThrust(ArcSampler sampler, List<Arc> run) {
        this.sampler = sampler;
        run.forEach(arc -> arcs.put(arc.start().date(), arc));
    }

    @Override
    public String getName() {
        return "step " + arcs.firstEntry().getValue().step() + " from " + Dates.utcText(arcs.firstKey());
    }

    /** An integrator looks beyond the end before it finds the switch, so the thrust goes on turning there. */
    @Override
    public Vector3D getThrustVector(SpacecraftState state) {
        AbsoluteDate date = state.getDate();
        Arc arc = arc(date);
        Sample sample = sampler.at(arc, date);
        double sinceStart = date.durationFrom(arc.start().date());
        double sinceEnd = date.durationFrom(arc.end().date());
        double beyond = Math.min(0, sinceStart) + Math.max(0, sinceEnd);
        Vector3D direction = arc.steering()
                .map(law -> law.direction(sinceStart / (sinceStart - sinceEnd)))
                .orElseGet(() -> sampler.isTangential(arc.step())
                        ? alongPath(sample, beyond)
                        : sample.primer()
                                .subtract(beyond, sample.positionCostate())
                                .normalize());
        return direction.scalarMultiply(sample.thrust().getNorm());
    }

    private static Vector3D alongPath(Sample sample, double beyond) {
        if (sample.thrust().getNorm() == 0) {
            return Vector3D.ZERO;
        }
        Vector3D thrust = sample.thrust().normalize();
        PVCoordinates motion = sample.motion();
        double turning =
                thrust.dotProduct(motion.getVelocity()) / motion.getVelocity().getNormSq();
        return thrust.add(beyond * turning, motion.getAcceleration()).normalize();
    }

    @Override
    public double getFlowRate(SpacecraftState state) {
        return -sampler.at(arc(state.getDate()), state.getDate()).massFlow();
    }

    private Arc arc(AbsoluteDate date) {
        return Objects.requireNonNullElse(arcs.floorEntry(date), arcs.firstEntry())
                .getValue();
    }

    @Override
    public Vector3D getThrustVector(SpacecraftState state, double[] parameters) {
        return getThrustVector(state);
    }

    @Override
    public double getFlowRate(SpacecraftState state, double[] parameters) {
        return getFlowRate(state);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getThrustVector(
            FieldSpacecraftState<T> state, T[] parameters) {
        return new FieldVector3D<>(state.getDate().getField(), getThrustVector(state.toSpacecraftState()));
    }

    @Override
    public <T extends CalculusFieldElement<T>> T getFlowRate(FieldSpacecraftState<T> state, T[] parameters) {
        return state.getMass().newInstance(getFlowRate(state.toSpacecraftState()));
    }

    @Override
    public Control3DVectorCostType getControl3DVectorCostType() {
        return Control3DVectorCostType.TWO_NORM;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }
}
