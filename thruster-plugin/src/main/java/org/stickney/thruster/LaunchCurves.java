package org.stickney.thruster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.condition.Condition;
import org.stickney.api.condition.Constraints;
import org.stickney.api.condition.LaunchCurve;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Launcher;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Place;

/** Launchers by name, by a polynomial or by a table, less a margin and an adapter. */
@Component(property = Provider.ID + "=" + Launcher.CURVE)
public final class LaunchCurves implements Condition {

    private static final String NAME = "name";
    private static final String POLYNOMIAL = "polynomial";
    private static final String MIN_C3 = "min-c3";
    private static final String MAX_C3 = "max-c3";
    private static final String MAX_DECLINATION = "max-declination";
    private static final String MARGIN = "margin";
    private static final String ADAPTER = "adapter";

    private static final String A_C3 = "a C3, such as 60 km2/s2";

    @Override
    public String id() {
        return Launcher.CURVE;
    }

    @Override
    public Optional<Constraints> bind(Place place, Mission mission, Ephemeris ephemeris) {
        return Optional.empty();
    }

    @Override
    public Optional<LaunchCurve> launch(Launcher launcher) {
        EngineParameters given = new EngineParameters(
                "launcher",
                id(),
                launcher.parameters(),
                List.of(NAME, POLYNOMIAL, LaunchTable.KEY, MIN_C3, MAX_C3, MAX_DECLINATION, MARGIN, ADAPTER));
        if (Stream.of(NAME, POLYNOMIAL, LaunchTable.KEY).filter(given::has).count() != 1) {
            throw new MissionException("launcher", "needs just one of name, polynomial and table");
        }
        LaunchCurve curve = given.has(NAME)
                ? given.named(NAME, LaunchPolynomial.BUILT_IN)
                : given.has(POLYNOMIAL) ? polynomial(given) : new LaunchTable(given);
        double least = Math.max(
                curve.c3().min(),
                given.has(MIN_C3)
                        ? given.quantity(MIN_C3, Dimension.SPECIFIC_ENERGY, A_C3)
                        : curve.c3().min());
        double most = Math.min(
                curve.c3().max(),
                given.has(MAX_C3)
                        ? given.quantity(MAX_C3, Dimension.SPECIFIC_ENERGY, A_C3)
                        : curve.c3().max());
        if (least >= most) {
            throw given.mistake(given.has(MAX_C3) ? MAX_C3 : MIN_C3, "leaves no range of C3 that the launcher serves");
        }
        double margin = given.isNil(MARGIN, Dimension.NONE) ? 0 : given.number(MARGIN);
        if (margin >= 1) {
            throw given.mistake(MARGIN, "must be a fraction below 1, such as 0.1 or 10 %");
        }
        double adapter = given.isNil(ADAPTER, Dimension.MASS)
                ? 0
                : given.positive(ADAPTER, Dimension.MASS, "a mass, such as 50 kg");
        return Optional.of(
                new Net(curve, new Bounds(least, most), declinations(given, curve.declination()), 1 - margin, adapter));
    }

    private static LaunchPolynomial polynomial(EngineParameters given) {
        double[] coefficients = given.column(POLYNOMIAL, "values", Dimension.MASS, "a mass, such as -89.5 kg");
        if (coefficients.length == 0) {
            throw given.mistake(POLYNOMIAL, "must be a list of masses, as in [1772.5 kg, -89.5 kg]");
        }
        double least = given.has(MIN_C3) ? given.quantity(MIN_C3, Dimension.SPECIFIC_ENERGY, A_C3) : 0;
        return new LaunchPolynomial(
                new PolynomialFunction(coefficients),
                new Bounds(least, Math.max(least, given.quantity(MAX_C3, Dimension.SPECIFIC_ENERGY, A_C3))),
                Bounds.FREE);
    }

    /** A curve that does not depend on the declination takes any limit that is given. A table keeps within its own. */
    private static Bounds declinations(EngineParameters given, Bounds own) {
        if (!given.has(MAX_DECLINATION)) {
            return own;
        }
        double limit = given.positive(MAX_DECLINATION, Dimension.ANGLE, "an angle, such as 28.5 deg");
        Bounds known = given.has(LaunchTable.KEY) ? own : Bounds.FREE;
        if (Math.abs(known.clamp(0)) >= limit) {
            throw given.mistake(MAX_DECLINATION, "leaves none of the table's declinations");
        }
        return limit >= Math.PI / 2 ? known : new Bounds(known.clamp(-limit), known.clamp(limit));
    }

    private record Net(LaunchCurve gross, Bounds c3, Bounds declination, double share, double adapter)
            implements LaunchCurve {

        @Override
        public DerivativeStructure mass(DerivativeStructure energy, DerivativeStructure angle) {
            return gross.mass(energy, angle).multiply(share).subtract(adapter);
        }
    }
}
