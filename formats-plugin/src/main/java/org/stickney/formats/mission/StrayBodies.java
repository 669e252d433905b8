package org.stickney.formats.mission;

import java.util.List;
import java.util.stream.Stream;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;
import org.stickney.formats.document.Words;

/** Catches a misspelled name under {@code bodies}, which no ephemeris would ever be asked about. */
public final class StrayBodies {

    private StrayBodies() {}

    /** Refuses settings for a body that has no NAIF id or motion and that the mission does not use. */
    public static void refuse(MissionFile file) {
        Mission mission = file.mission();
        List<String> used = Stream.of(
                        mission.gravity().stream(),
                        mission.timeline().stream().flatMap(StrayBodies::named),
                        mission.bodies().values().stream().flatMap(settings -> settings.around().stream()))
                .flatMap(bodies -> bodies)
                .map(Body::name)
                .distinct()
                .toList();
        for (Body body : mission.bodies().keySet()) {
            if (body.naifId().isEmpty() && mission.settings(body).around().isEmpty() && !used.contains(body.name())) {
                throw file.locate(new MissionException("bodies." + body, Words.unknown("body", body.name(), used)));
            }
        }
    }

    static Stream<Body> named(Step step) {
        if (step instanceof Step.Timed timed) {
            return Stream.concat(timed.span().gravity().orElse(List.of()).stream(), timed.span().around().stream());
        }
        Place place = step instanceof Step.Target target ? target.place() : new Place.Anywhere();
        if (place instanceof Place.AtBody at) {
            return Stream.of(at.body());
        }
        if (place instanceof Place.Periapsis at) {
            return Stream.of(at.body());
        }
        if (place instanceof Place.Custom custom) {
            return Stream.of(custom.around());
        }
        if (place instanceof Place.AtState at) {
            return Stream.of(at.around());
        }
        return place instanceof Place.OnOrbit on ? Stream.of(on.around()) : Stream.empty();
    }
}
