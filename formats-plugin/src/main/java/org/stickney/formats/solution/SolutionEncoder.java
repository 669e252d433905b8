package org.stickney.formats.solution;

import static org.stickney.formats.document.MappingBuilder.NULL;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Failure;
import org.stickney.api.solution.Optimum;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.solution.Sensitivity;
import org.stickney.api.solution.Service;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Steering;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Words;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/** Turns a solution into the tree of a solution file. */
public final class SolutionEncoder {

    static final int FORMAT = 1;

    private final CostateUnits costates;
    private final FigureUnit figure;
    private final boolean hasMass;

    private SolutionEncoder(Solution solution) {
        costates = CostateUnits.of(solution.mission().objective());
        figure = FigureUnit.of(solution.mission().objective());
        hasMass = solution.mission().mass().isPresent();
    }

    public static Node encode(Solution solution) {
        SolutionEncoder encoder = new SolutionEncoder(solution);
        Optional<Solution.Totals> totals = solution.totals();
        OptionalDouble finalMass = totals.map(Solution.Totals::finalMass).orElse(OptionalDouble.empty());
        return new MappingBuilder()
                .put("format", FORMAT)
                .put("status", Words.of(solution.status()))
                .put("finalMassKg", finalMass.isPresent() ? encoder.mass(finalMass.getAsDouble()) : NULL)
                .put("totalDeltaVKmS", orNull(totals, all -> Numbers.write(all.deltaV(), Unit.KM_S)))
                .put("durationDays", orNull(totals, all -> Numbers.write(all.duration(), Unit.DAY)))
                .put("events", list(solution.events(), encoder::event))
                .put("arcs", list(solution.arcs(), encoder::arc))
                .put("certificate", orNull(solution.certificate(), SolutionEncoder::certificate))
                .put("optima", list(solution.optima(), encoder::optimum))
                .put("sensitivities", list(solution.sensitivities(), encoder::sensitivity))
                .put("search", orNull(solution.search(), SolutionEncoder::search))
                .put("ladder", list(solution.ladder(), SolutionEncoder::rung))
                .put("failure", orNull(solution.failure(), SolutionEncoder::failure))
                .put("services", list(solution.services(), SolutionEncoder::service))
                .put("mission", CanonicalMission.document(solution.mission()))
                .build();
    }

    private Node optimum(Optimum optimum) {
        Solution.Totals totals = optimum.totals();
        return new MappingBuilder()
                .put("utc", Dates.utcText(optimum.departure()))
                .put("tdbSeconds", tdbSeconds(optimum.departure()))
                .put("finalMassKg", mass(totals.finalMass().orElse(1)))
                .put("totalDeltaVKmS", Numbers.write(totals.deltaV(), Unit.KM_S))
                .put("durationDays", Numbers.write(totals.duration(), Unit.DAY))
                .put("exact", optimum.exact())
                .build();
    }

    private Node sensitivity(Sensitivity sensitivity) {
        OptionalDouble curvature = sensitivity.curvature();
        return new MappingBuilder()
                .put("path", sensitivity.path())
                .put("unit", figure.symbol())
                .put("per", sensitivity.per().symbol())
                .put("rate", Numbers.write(sensitivity.rate(), figure.unit()))
                .put("curvature", curvature.isPresent() ? Numbers.write(curvature.getAsDouble(), figure.unit()) : NULL)
                .build();
    }

    private Node event(Event event) {
        return new MappingBuilder()
                .put("step", event.step())
                .put("kind", Words.of(event.kind()))
                .put("utc", utc(event.date()))
                .put("tdbSeconds", tdbSeconds(event.date()))
                .put("centre", event.centre().name())
                .put("positionKm", Numbers.write(event.position(), Unit.KM))
                .put("velocityKmS", Numbers.write(event.velocity(), Unit.KM_S))
                .put("massKg", mass(event.mass()))
                .putIfPresent("deltaVKmS", event.deltaV().map(deltaV -> Numbers.write(deltaV, Unit.KM_S)))
                .putIfPresent("figures", event.figures().map(FigureFields::write))
                .build();
    }

    private Node arc(Arc arc) {
        return new MappingBuilder()
                .put("step", arc.step())
                .put("centre", arc.centre().name())
                .put("engine", orNull(arc.engine(), MappingBuilder::text))
                .put("start", point(arc.start()))
                .put("end", point(arc.end()))
                .putIfPresent("steering", arc.steering().map(SolutionEncoder::steering))
                .build();
    }

    private static Node steering(Steering steering) {
        return new MappingBuilder()
                .put("xAxis", Numbers.write(steering.xAxis(), Unit.ONE))
                .put("zAxis", Numbers.write(steering.zAxis(), Unit.ONE))
                .put("start", angles(steering.start()))
                .put("end", angles(steering.end()))
                .build();
    }

    private static Node angles(Steering.Angles angles) {
        return new MappingBuilder()
                .put("azimuthRad", Numbers.write(angles.azimuth(), Unit.ONE))
                .put("elevationRad", Numbers.write(angles.elevation(), Unit.ONE))
                .build();
    }

    private Node point(Point point) {
        return new MappingBuilder()
                .put("tdbSeconds", tdbSeconds(point.date()))
                .put("positionKm", Numbers.write(point.position(), Unit.KM))
                .put("velocityKmS", Numbers.write(point.velocity(), Unit.KM_S))
                .put("massKg", mass(point.mass()))
                .put("positionCostate", Numbers.write(point.positionCostate(), costates.position()))
                .put("velocityCostate", Numbers.write(point.velocityCostate(), costates.velocity()))
                .put("massCostate", Numbers.write(point.massCostate(), costates.mass()))
                .build();
    }

    private Node mass(double kilograms) {
        return hasMass ? Numbers.write(kilograms, Unit.KG) : NULL;
    }

    private static Node utc(AbsoluteDate date) {
        return date.isFinite() ? MappingBuilder.text(Dates.utcText(date)) : NULL;
    }

    private static Node tdbSeconds(AbsoluteDate date) {
        return date.isFinite() ? Numbers.write(Dates.tdbSeconds(date), Unit.SECOND) : NULL;
    }

    private static Node certificate(Certificate certificate) {
        return new MappingBuilder()
                .put("passed", certificate.passed())
                .put("checks", list(certificate.checks(), SolutionEncoder::check))
                .put("advice", list(certificate.advice(), MappingBuilder::text))
                .build();
    }

    private static Node check(Certificate.Check check) {
        return new MappingBuilder()
                .put("name", check.name())
                .put("kind", Words.of(check.kind()))
                .put("passed", check.passed())
                .put("value", Numbers.write(check.value(), Unit.ONE))
                .put("tolerance", Numbers.write(check.tolerance(), Unit.ONE))
                .put("unit", check.unit())
                .put("where", check.where())
                .build();
    }

    private static Node search(SearchCoverage search) {
        return new MappingBuilder()
                .put("effort", search.effort())
                .put("legs", list(search.legs(), SolutionEncoder::leg))
                .put("limits", list(search.limits(), MappingBuilder::text))
                .build();
    }

    private static Node leg(SearchCoverage.Leg leg) {
        return new MappingBuilder()
                .put("fromStep", leg.fromStep())
                .put("toStep", leg.toStep())
                .put("earliestDepartureUtc", utc(leg.earliestDeparture()))
                .put("earliestDepartureTdbSeconds", tdbSeconds(leg.earliestDeparture()))
                .put("latestDepartureUtc", utc(leg.latestDeparture()))
                .put("latestDepartureTdbSeconds", tdbSeconds(leg.latestDeparture()))
                .put("minDurationDays", Numbers.write(leg.durations().min(), Unit.DAY))
                .put("maxDurationDays", Numbers.write(leg.durations().max(), Unit.DAY))
                .put("maxRevolutions", leg.maxRevolutions())
                .put("models", list(leg.models(), MappingBuilder::text))
                .put("transfers", MappingBuilder.number(BigDecimal.valueOf(leg.transfers())))
                .build();
    }

    private static Node rung(Rung rung) {
        return new MappingBuilder()
                .put("name", rung.name())
                .put("outcome", rung.outcome())
                .build();
    }

    private static Node failure(Failure failure) {
        return new MappingBuilder()
                .put("rung", failure.rung())
                .put("reason", failure.reason())
                .build();
    }

    private static Node service(Service service) {
        return new MappingBuilder()
                .put("role", service.role())
                .put("id", service.id())
                .put("version", service.version())
                .build();
    }

    private static <T> Node list(List<T> items, Function<T, Node> encoding) {
        // Each item is encoded as it is written, since the tree of a long spiral's arcs would fill the heap.
        return MappingBuilder.list(new AbstractList<Node>() {
            @Override
            public Node get(int index) {
                return encoding.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }

    private static <T> Node orNull(Optional<T> item, Function<T, Node> encoding) {
        return item.map(encoding).orElse(NULL);
    }
}
