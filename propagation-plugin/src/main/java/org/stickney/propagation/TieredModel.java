package org.stickney.propagation;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.ParameterDriver;
import org.stickney.api.mission.GravityField;

/**
 * Orekit's models of one field to several degrees, of which the least that a distance needs is flown. Differentiating
 * all of a large field far from its body would take most of a certificate's time.
 *
 * @param tiers by the distance from which each is enough; the whole field's is zero
 */
record TieredModel(NavigableMap<Double, ForceModel> tiers) implements ForceModel {
    /** A degree n is left out once (R / r)^n is below this, before its small coefficients count. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final int LEAST_DEGREE = 5;

    static TieredModel of(GravityField field, Function<GravityField, ForceModel> model) {
        NavigableMap<Double, ForceModel> tiers = new TreeMap<>(Map.of(0.0, model.apply(field)));
        int lowest = field.terms().stream()
                .mapToInt(GravityField.Harmonic::degree)
                .min()
                .orElseThrow();
        for (int degree = Math.max(LEAST_DEGREE, lowest); degree < field.degree(); degree += degree / 2) {
            tiers.put(
                    field.radius() * Math.pow(NEGLIGIBLE, -1.0 / (degree + 1)),
                    model.apply(field.upTo(degree, degree)));
        }
        return new TieredModel(tiers);
    }

    private ForceModel at(Vector3D position) {
        return tiers.floorEntry(position.getNorm()).getValue();
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        return at(state.getPosition()).acceleration(state, parameters);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        return at(state.getPosition().toVector3D()).acceleration(state, parameters);
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return true;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return at(Vector3D.ZERO).getParametersDrivers();
    }
}
