package org.stickney.formats.solution;

import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Parameter;
import org.stickney.api.solution.Figures;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Quantities;
import org.stickney.formats.quantity.Unit;

/** The {@code figures} of an event in a solution file. */
final class FigureFields {

    private static final Unit DEGREE = Quantities.usualUnit(Parameter.Dimension.ANGLE);
    private static final Unit KM2_S2 = Quantities.usualUnit(Parameter.Dimension.SPECIFIC_ENERGY);

    private FigureFields() {}

    static Node write(Figures figures) {
        MappingBuilder out = new MappingBuilder().put("body", figures.body().name());
        figures.conic().ifPresent(conic -> {
            out.put("c3Km2S2", Numbers.write(conic.c3(), KM2_S2))
                    .put("periapsisAltitudeKm", Numbers.write(conic.periapsisAltitude(), Unit.KM))
                    .put("flightPathAngleDeg", Numbers.write(conic.flightPathAngle(), DEGREE));
            conic.period().ifPresent(period -> out.put("periodDays", Numbers.write(period, Unit.DAY)));
            conic.bPlane()
                    .ifPresent(plane -> out.put("bDotTKm", Numbers.write(plane.dotT(), Unit.KM))
                            .put("bDotRKm", Numbers.write(plane.dotR(), Unit.KM)));
        });
        return out.putIfPresent("incoming", figures.incoming().map(FigureFields::write))
                .putIfPresent("outgoing", figures.outgoing().map(FigureFields::write))
                .build();
    }

    private static Node write(Figures.Asymptote asymptote) {
        return new MappingBuilder()
                .put("excessSpeedKmS", Numbers.write(asymptote.speed(), Unit.KM_S))
                .put("declinationDeg", Numbers.write(asymptote.declination(), DEGREE))
                .put("rightAscensionDeg", Numbers.write(asymptote.rightAscension(), DEGREE))
                .build();
    }

    static Figures read(Value value) {
        Members figures = Members.of(value);
        return new Figures(
                figures.get("body").parse(Body::of),
                figures.optional("c3Km2S2")
                        .map(c3 -> new Figures.Conic(
                                Numbers.number(c3, KM2_S2),
                                Numbers.number(figures.get("periapsisAltitudeKm"), Unit.KM),
                                Numbers.number(figures.get("flightPathAngleDeg"), DEGREE),
                                figures.optional("periodDays").stream()
                                        .mapToDouble(period -> Numbers.number(period, Unit.DAY))
                                        .findFirst(),
                                figures.optional("bDotTKm")
                                        .map(dotT -> new Figures.BPlane(
                                                Numbers.number(dotT, Unit.KM),
                                                Numbers.number(figures.get("bDotRKm"), Unit.KM))))),
                figures.optional("incoming").map(FigureFields::asymptote),
                figures.optional("outgoing").map(FigureFields::asymptote));
    }

    private static Figures.Asymptote asymptote(Value value) {
        Members asymptote = Members.of(value);
        return new Figures.Asymptote(
                Numbers.number(asymptote.get("excessSpeedKmS"), Unit.KM_S),
                Numbers.number(asymptote.get("declinationDeg"), DEGREE),
                Numbers.number(asymptote.get("rightAscensionDeg"), DEGREE));
    }
}
