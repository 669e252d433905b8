package org.stickney.formats.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.orekit.time.AbsoluteDate;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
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
import org.stickney.api.solution.Status;
import org.stickney.api.solution.Steering;
import org.stickney.api.time.Dates;
import org.stickney.formats.document.JsonTree;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.document.Words;
import org.stickney.formats.mission.MissionDocument;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Unit;

/**
 * Turns the text of a solution file into a solution. The physics is left for a certifier to judge. What the file says
 * twice must agree, since only one of the two reaches the certifier.
 */
public final class SolutionDecoder {

    /** Twice the rounding of {@code utc}, in seconds. */
    private static final double UTC_TOLERANCE = 1e-3;
    /** Ten thousand years. */
    private static final double MOST_SECONDS = 3.2e11;

    private static final String ARCS = "arcs";

    private final Mission mission;
    private final CostateUnits costates;

    private SolutionDecoder(Mission mission) {
        this.mission = mission;
        this.costates = CostateUnits.of(mission.objective());
    }

    /** The text is parsed twice, so that the arcs, which need the mission, never make a tree all at once. */
    public static Solution decode(String text, String origin) {
        Node root = JsonTree.parse(text, origin, ARCS, null);
        if (!(root instanceof Node.Mapping mapping)
                || (mapping.find("status").isEmpty() && mapping.find(ARCS).isEmpty())) {
            throw new Mistake(root.at(), "not a solution: it has neither 'status' nor 'arcs'");
        }
        Mistakes mistakes = new Mistakes();
        Members file = Members.of(new Value(root, "", mistakes));
        Numbers.formatVersion(file.get("format"), SolutionEncoder.FORMAT);
        Mission written = MissionDocument.read(file.get("mission").node()).mission();
        Mission mission = file.byKey().containsKey("search") ? written : FirstRelease.writtenInto(written);
        return file.owner()
                .attempt(value ->
                        new SolutionDecoder(mission).solution(file, sink -> JsonTree.parse(text, origin, ARCS, sink)))
                .filter(solution -> mistakes.count() == 0)
                .orElseThrow(mistakes::report);
    }

    private Solution solution(Members file, Consumer<Consumer<Node>> arcs) {
        return new Solution(
                file.get("status").choice(Status.values()),
                mission,
                totals(file),
                objects(file.get("events"), this::event),
                arcs(file.get(ARCS), arcs),
                file.nullable("certificate").map(Members::of).map(SolutionDecoder::certificate),
                objects(file.get("ladder"), rung -> new Rung(rung.text("name"), rung.text("outcome"))),
                file.nullable("failure")
                        .map(Members::of)
                        .map(failure -> new Failure(failure.text("rung"), failure.text("reason"))),
                objects(
                        file.get("services"),
                        service -> new Service(service.text("role"), service.text("id"), service.text("version"))),
                objectsIfAny(file, "optima", this::optimum),
                objectsIfAny(file, "sensitivities", this::sensitivity),
                file.optional("search").map(Members::of).map(this::search));
    }

    private List<Arc> arcs(Value list, Consumer<Consumer<Node>> items) {
        if (!(list.node() instanceof Node.Sequence)) {
            throw list.expected("a list");
        }
        List<Arc> arcs = new ArrayList<>();
        AtomicInteger index = new AtomicInteger();
        items.accept(node -> list.child(Integer.toString(index.getAndIncrement()), node)
                .attempt(item -> arc(Members.of(item)))
                .ifPresent(arcs::add));
        return arcs;
    }

    private SearchCoverage search(Members search) {
        return new SearchCoverage(
                Numbers.integer(search.get("effort")),
                objects(search.get("legs"), this::leg),
                search.get("limits").list(Value::text));
    }

    private SearchCoverage.Leg leg(Members leg) {
        return new SearchCoverage.Leg(
                step(leg.get("fromStep")),
                step(leg.get("toStep")),
                date(leg.get("earliestDepartureTdbSeconds"), leg.get("earliestDepartureUtc")),
                date(leg.get("latestDepartureTdbSeconds"), leg.get("latestDepartureUtc")),
                durations(leg),
                Numbers.integer(leg.get("maxRevolutions")),
                leg.get("models").list(Value::text),
                Numbers.count(leg.get("transfers")));
    }

    private static Bounds durations(Members leg) {
        double min = Numbers.number(leg.get("minDurationDays"), Unit.DAY);
        double max = Numbers.number(leg.get("maxDurationDays"), Unit.DAY);
        if (max < min) {
            throw leg.get("maxDurationDays").mistake("is less than minDurationDays");
        }
        return new Bounds(min, max);
    }

    private Optimum optimum(Members optimum) {
        Solution.Totals totals =
                totals(optimum).orElseThrow(() -> optimum.owner().mistake("has no figures"));
        return new Optimum(
                date(optimum.get("tdbSeconds")), totals, optimum.get("exact").flag());
    }

    private Sensitivity sensitivity(Members sensitivity) {
        Unit unit = FigureUnit.of(mission.objective()).unit();
        Value per = sensitivity.get("per");
        return new Sensitivity(
                sensitivity.text("path"),
                Arrays.stream(Sensitivity.Per.values())
                        .filter(known -> known.symbol().equals(per.text()))
                        .findFirst()
                        .orElseThrow(() -> per.mistake("is not a unit of a sensitivity")),
                Numbers.number(sensitivity.get("rate"), unit),
                sensitivity
                        .nullable("curvature")
                        .map(value -> OptionalDouble.of(Numbers.number(value, unit)))
                        .orElse(OptionalDouble.empty()));
    }

    private static <T> List<T> objectsIfAny(Members file, String key, Function<Members, T> decoding) {
        return file.byKey().containsKey(key) ? objects(file.get(key), decoding) : List.of();
    }

    private Optional<Solution.Totals> totals(Members file) {
        if (List.of("finalMassKg", "totalDeltaVKmS", "durationDays").stream()
                .allMatch(key -> file.nullable(key).isEmpty())) {
            return Optional.empty();
        }
        boolean early = file.nullable("finalMassKg").isEmpty()
                && file.optional("status")
                        .filter(status -> status.choice(Status.values()) == Status.ESTIMATE)
                        .isPresent();
        return Optional.of(new Solution.Totals(
                early ? OptionalDouble.empty() : mass(file.get("finalMassKg")),
                Numbers.number(file.get("totalDeltaVKmS"), Unit.KM_S),
                Numbers.number(file.get("durationDays"), Unit.DAY)));
    }

    private Event event(Members event) {
        Event.Kind kind = event.get("kind").choice(Event.Kind.values());
        AbsoluteDate date = date(event.get("tdbSeconds"), event.get("utc"));
        if (kind != Event.Kind.IMPULSE && event.byKey().containsKey("deltaVKmS")) {
            throw event.get("deltaVKmS").mistake("only an impulse has one");
        }
        return new Event(
                step(event.get("step")),
                kind,
                date,
                event.get("centre").parse(Body::of),
                Numbers.vector(event.get("positionKm"), Unit.KM),
                Numbers.vector(event.get("velocityKmS"), Unit.KM_S),
                mass(event.get("massKg")).orElse(1),
                kind == Event.Kind.IMPULSE
                        ? Optional.of(Numbers.vector(event.get("deltaVKmS"), Unit.KM_S))
                        : Optional.empty(),
                event.optional("figures").map(FigureFields::read));
    }

    /** An instant that is written twice. */
    private static AbsoluteDate date(Value tdbSeconds, Value utc) {
        AbsoluteDate date = date(tdbSeconds);
        String expected = Dates.utcText(date);
        if (!utc.text().equals(expected) && Math.abs(utc.parse(Dates::parse).durationFrom(date)) > UTC_TOLERANCE) {
            throw utc.mistake(Words.quote(utc.text()) + " disagrees with tdbSeconds, which is " + expected);
        }
        return date;
    }

    private Arc arc(Members arc) {
        return new Arc(
                step(arc.get("step")),
                arc.get("centre").parse(Body::of),
                arc.nullable("engine").map(Value::text),
                point(Members.of(arc.get("start"))),
                point(Members.of(arc.get("end"))),
                Optional.ofNullable(arc.byKey().get("steering"))
                        .map(Members::of)
                        .map(SolutionDecoder::steering));
    }

    private static Steering steering(Members steering) {
        return new Steering(
                Numbers.vector(steering.get("xAxis"), Unit.ONE),
                Numbers.vector(steering.get("zAxis"), Unit.ONE),
                angles(Members.of(steering.get("start"))),
                angles(Members.of(steering.get("end"))));
    }

    private static Steering.Angles angles(Members angles) {
        return new Steering.Angles(
                Numbers.number(angles.get("azimuthRad"), Unit.ONE),
                Numbers.number(angles.get("elevationRad"), Unit.ONE));
    }

    private Point point(Members point) {
        return new Point(
                date(point.get("tdbSeconds")),
                Numbers.vector(point.get("positionKm"), Unit.KM),
                Numbers.vector(point.get("velocityKmS"), Unit.KM_S),
                mass(point.get("massKg")).orElse(1),
                Numbers.vector(point.get("positionCostate"), costates.position()),
                Numbers.vector(point.get("velocityCostate"), costates.velocity()),
                Numbers.number(point.get("massCostate"), costates.mass()));
    }

    private int step(Value value) {
        int step = Numbers.integer(value);
        if (step < 0 || step >= mission.timeline().size()) {
            throw value.mistake("the mission's timeline has no step " + step);
        }
        return step;
    }

    private OptionalDouble mass(Value value) {
        if (mission.mass().isPresent()) {
            return OptionalDouble.of(Numbers.number(value, Unit.KG));
        }
        if (!(value.node() instanceof Node.Empty)) {
            throw value.expected("null, since the mission has no mass");
        }
        return OptionalDouble.empty();
    }

    private static AbsoluteDate date(Value tdbSeconds) {
        double seconds = Numbers.number(tdbSeconds, Unit.SECOND);
        if (Math.abs(seconds) > MOST_SECONDS) {
            throw tdbSeconds.mistake("lies more than ten thousand years from J2000");
        }
        return Dates.ofTdbSeconds(seconds);
    }

    private static Certificate certificate(Members members) {
        Value written = members.get("checks");
        Certificate certificate = new Certificate(
                objects(written, SolutionDecoder::check), members.get("advice").list(Value::text));
        boolean allRead = certificate.checks().size() == written.items().size();
        if (allRead && members.get("passed").flag() != certificate.passed()) {
            throw members.get("passed").mistake("disagrees with the checks");
        }
        return certificate;
    }

    private static Certificate.Check check(Members members) {
        Certificate.Check check = new Certificate.Check(
                members.text("name"),
                members.get("kind").choice(Certificate.Kind.values()),
                Numbers.number(members.get("value"), Unit.ONE),
                Numbers.number(members.get("tolerance"), Unit.ONE),
                members.text("unit"),
                members.text("where"));
        if (members.get("passed").flag() != check.passed()) {
            throw members.get("passed").mistake("disagrees with the value and the tolerance");
        }
        return check;
    }

    private static <T> List<T> objects(Value list, Function<Members, T> decoding) {
        return list.list(item -> decoding.apply(Members.of(item)));
    }
}
