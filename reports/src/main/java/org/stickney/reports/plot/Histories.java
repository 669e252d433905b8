package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Step;
import org.stickney.api.page.Axis;
import org.stickney.api.page.Block;
import org.stickney.api.page.Series;
import org.stickney.api.solution.Event;
import org.stickney.api.time.Dates;

/** Thrust, switching function, mass, steering and primer vector against time. */
final class Histories {
    private static final int MOST_BRIEF_BURNS = 8;

    /** More bands than this would hide the curves. */
    private static final int MOST_BANDS = 60;

    private final Flight flight;
    private final Controls controls;
    private final List<Stretch> brief;

    /** All the stretches but the burns of engines that are only used briefly. */
    private final List<Stretch> lasting = new ArrayList<>();

    Histories(Flight flight) {
        this.flight = flight;
        controls = new Controls(flight);
        brief = briefBurns();
        Set<Optional<String>> engines = new HashSet<>();
        for (Stretch stretch : flight.stretches()) {
            if (!brief.contains(stretch)) {
                engines.add(controls.engine(stretch));
            }
        }
        for (Stretch stretch : flight.stretches()) {
            if (engines.contains(controls.engine(stretch))) {
                lasting.add(stretch);
            }
        }
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Clock clock = new Clock(flight.start(), flight.duration());
        Axis time = new Axis(clock.unit().label("time from departure"));
        List<Block.Band> bands = bands(clock);
        List<Block.Panel> engines = thrust(lasting, clock);
        Primer vector = new Primer(flight, controls, clock);
        List<Block.Panel> primer = new ArrayList<>(List.of(vector.magnitude(), vector.components()));
        boolean powered = !engines.isEmpty();
        if (powered) {
            engines.add(switchingFunction(lasting, clock));
            primer.add(0, steering(lasting, clock));
        }
        // On this scale single revolutions are mere dots, and they have charts of their own.
        if (lasting.stream().allMatch(stretch -> stretch.engine().isEmpty() || stretch.revolution() >= 0)) {
            engines.clear();
        }
        if (flight.mission().mass().isPresent()) {
            engines.add(mass(clock));
            blocks.add(new Block.Chart(engines.size() > 1 ? "Thrust and mass" : "Mass", time, engines, bands));
        }
        blocks.add(new Block.Chart(powered ? "Steering and primer vector" : "Primer vector", time, primer, bands));
        blocks.addAll(revolutions());
        for (Stretch burn : brief) {
            Clock own = new Clock(burn.first().time(), burn.duration());
            List<Block.Panel> panels = thrust(List.of(burn), own);
            panels.add(switchingFunction(List.of(burn), own));
            panels.add(steering(List.of(burn), own));
            Axis sinceIgnition = new Axis(own.unit().label("time from ignition"));
            blocks.add(new Block.Chart("Step " + burn.step() + ": " + burn.name(), sinceIgnition, panels, List.of()));
        }
        return blocks;
    }

    /** The control on the first, a middle and the last excerpt of each long spiral. */
    private List<Block> revolutions() {
        Map<Integer, List<List<Stretch>>> excerpts = new LinkedHashMap<>();
        Stretch previous = null;
        for (Stretch stretch : flight.stretches()) {
            if (stretch.revolution() >= 0 && controls.engine(stretch).isPresent()) {
                List<List<Stretch>> own = excerpts.computeIfAbsent(stretch.step(), any -> new ArrayList<>());
                if (own.isEmpty() || previous == null || previous.revolution() != stretch.revolution()) {
                    own.add(new ArrayList<>());
                }
                own.get(own.size() - 1).add(stretch);
            }
            previous = stretch;
        }
        return excerpts.values().stream()
                .flatMap(own -> Stream.of(own.get(0), own.get(own.size() / 2), own.get(own.size() - 1)))
                .map(this::revolution)
                .toList();
    }

    private Block revolution(List<Stretch> excerpt) {
        Stretch first = excerpt.get(0);
        double start = first.first().time();
        Clock own = new Clock(start, excerpt.get(excerpt.size() - 1).last().time() - start);
        List<Block.Panel> panels = thrust(excerpt, own);
        panels.add(switchingFunction(excerpt, own));
        panels.add(steering(excerpt, own));
        String date = Dates.utcText(Dates.ofTdbSeconds(start)).substring(0, 16).replace('T', ' ');
        return new Block.Chart(
                "Step " + first.step() + ", from revolution " + (first.revolution() + 1),
                new Axis(own.unit().label("time from " + date)),
                panels,
                List.of());
    }

    /** Those that get a chart of their own: the {@code burn} steps that are too short for the common one. */
    private List<Stretch> briefBurns() {
        List<Stretch> burns = new ArrayList<>();
        for (Stretch stretch : flight.stretches()) {
            if (flight.isBrief(stretch)
                    && flight.mission().timeline().get(stretch.step()) instanceof Step.Burn
                    && burns.size() < MOST_BRIEF_BURNS) {
                burns.add(stretch);
            }
        }
        return burns;
    }

    private List<Block.Band> bands(Clock clock) {
        List<Block.Band> bands = new ArrayList<>();
        for (Stretch stretch : lasting) {
            if (stretch.engine().isPresent() && stretch.revolution() < 0) {
                bands.add(new Block.Band(stretch.name(), clock.read(stretch.first()), clock.read(stretch.last())));
            }
        }
        return bands.size() <= MOST_BANDS ? bands : List.of();
    }

    /** A panel for each engine, since their thrusts may differ ten thousandfold. */
    private List<Block.Panel> thrust(List<Stretch> stretches, Clock clock) {
        Set<String> engines = new LinkedHashSet<>();
        for (Stretch stretch : stretches) {
            controls.engine(stretch).ifPresent(engines::add);
        }
        List<Block.Panel> panels = new ArrayList<>();
        for (String engine : engines) {
            List<Series.Point> points = new ArrayList<>(List.of(new Series.Point(0, 0)));
            for (int i = 0; i < stretches.size(); i++) {
                Stretch stretch = stretches.get(i);
                // Where revolutions are left out the line breaks, and does not fall to zero.
                boolean resumes = i > 0 && stretch.resumes();
                boolean breaksOff =
                        i + 1 < stretches.size() && stretches.get(i + 1).resumes();
                if (resumes) {
                    points.add(Series.Point.GAP);
                }
                if (!stretch.engine().equals(Optional.of(engine))) {
                    if (stretch.revolution() >= 0) {
                        points.add(clock.point(stretch.first(), 0));
                        points.add(clock.point(stretch.last(), 0));
                    }
                } else {
                    points.add(resumes ? Series.Point.GAP : clock.point(stretch.first(), 0));
                    for (Moment moment : stretch.moments()) {
                        points.add(clock.point(moment, moment.thrust().getNorm()));
                    }
                    points.add(breaksOff ? Series.Point.GAP : clock.point(stretch.last(), 0));
                }
            }
            points.add(clock.end());
            panels.add(new Block.Panel(
                    new Axis("thrust (N)"), List.of(new Series(Stretch.burnName(engine), Series.Style.LINE, points))));
        }
        return panels;
    }

    private Block.Panel switchingFunction(List<Stretch> stretches, Clock clock) {
        Curves curves = new Curves();
        for (Stretch stretch : stretches) {
            Optional<String> engine = controls.engine(stretch);
            if (engine.isPresent()) {
                String name = Stretch.burnName(engine.get());
                for (Moment moment : stretch.moments()) {
                    curves.add(
                            name, Series.Style.LINE, clock.point(moment, controls.switchingFunction(stretch, moment)));
                }
                curves.add(name, Series.Style.LINE, Series.Point.GAP);
            }
        }
        curves.add("", Series.Style.GUIDE, new Series.Point(0, 0));
        curves.add("", Series.Style.GUIDE, clock.end());
        return new Block.Panel(new Axis("switching function"), curves.series());
    }

    /** Arcs and events in the order of the timeline, so that drops and impulses are steps in the curve. */
    private Block.Panel mass(Clock clock) {
        List<Series.Point> points = new ArrayList<>();
        List<Event> events = flight.solution().events();
        int next = 0;
        for (Stretch stretch : flight.stretches()) {
            for (; next < events.size() && events.get(next).step() < stretch.step(); next++) {
                step(points, clock, events.get(next));
            }
            for (Moment moment : stretch.moments()) {
                points.add(clock.point(moment, moment.mass()));
            }
            while (next < events.size() - 1
                    && events.get(next).step() == stretch.step()
                    && isOver(events.get(next), stretch)) {
                next++;
            }
        }
        for (; next < events.size(); next++) {
            step(points, clock, events.get(next));
        }
        return new Block.Panel(new Axis("mass (kg)"), List.of(new Series("mass", Series.Style.LINE, points)));
    }

    /** Whether an impulse of a stretch's own step came before its end, so that its moments show the loss. */
    private static boolean isOver(Event event, Stretch stretch) {
        return Dates.tdbSeconds(event.date()) < stretch.last().time() - Sampler.INSTANT;
    }

    private static void step(List<Series.Point> masses, Clock clock, Event event) {
        Moment moment = Moment.of(event);
        if (!masses.isEmpty()) {
            masses.add(clock.point(moment, masses.get(masses.size() - 1).y()));
        }
        masses.add(clock.point(moment, event.mass()));
    }

    private static Block.Panel steering(List<Stretch> stretches, Clock clock) {
        List<Series.Point> inPlane = new ArrayList<>();
        List<Series.Point> outOfPlane = new ArrayList<>();
        for (Stretch burn : stretches) {
            if (burn.engine().isEmpty()) {
                continue;
            }
            Body centre = burn.first().centre();
            double previous = Controls.inPlaneAngle(burn.first());
            for (Moment moment : burn.moments()) {
                double angle = Controls.inPlaneAngle(moment);
                if (!moment.centre().equals(centre)) {
                    inPlane.add(Series.Point.GAP);
                    outOfPlane.add(Series.Point.GAP);
                } else if (Math.abs(angle - previous) > 180) {
                    inPlane.add(Series.Point.GAP);
                }
                inPlane.add(clock.point(moment, angle));
                outOfPlane.add(clock.point(moment, Controls.outOfPlaneAngle(moment)));
                centre = moment.centre();
                previous = angle;
            }
            inPlane.add(Series.Point.GAP);
            outOfPlane.add(Series.Point.GAP);
        }
        return new Block.Panel(
                new Axis("steering (deg)"),
                List.of(
                        new Series("in plane", Series.Style.LINE, inPlane),
                        new Series("out of plane", Series.Style.LINE, outOfPlane)));
    }
}
