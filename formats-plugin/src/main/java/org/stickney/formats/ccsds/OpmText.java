package org.stickney.formats.ccsds;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParameters;
import org.orekit.files.ccsds.ndm.odm.StateVector;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.ndm.odm.opm.OpmData;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Event;

/** Writes an orbit parameter message. */
public final class OpmText {
    /**
     * An impulse, a drop, or a part of a burn that keeps one direction.
     *
     * @param duration zero unless it is a burn
     * @param deltaV in ICRF axes
     */
    public record Impulse(String remark, AbsoluteDate ignition, double duration, double massLost, Vector3D deltaV) {}

    /** In kg. Less than this may be printed as zero. */
    private static final double LEAST_MASS = 1e-9;

    private OpmText() {}

    @SuppressWarnings("deprecation") // the constructor that replaces this one is not in every Orekit 13.1
    public static void write(Mission mission, Event departure, List<Impulse> impulses, OutputStream out)
            throws IOException {
        OdmCommonMetadata metadata = new OdmCommonMetadata();
        Ccsds.describe(metadata, mission.name(), departure.centre(), TimeSystem.TDB);
        StateVector state = new StateVector();
        state.setEpoch(departure.date());
        for (int axis = 0; axis < 3; axis++) {
            state.setP(axis, departure.position().toArray()[axis]);
            state.setV(axis, departure.velocity().toArray()[axis]);
        }
        SpacecraftParameters craft = new SpacecraftParameters();
        if (mission.mass().isEmpty()) {
            craft.addComment("The mission has no mass, but a message with maneuvers must give one");
        }
        craft.setMass(departure.mass());
        List<Maneuver> maneuvers = impulses.stream().map(OpmText::maneuver).toList();
        OpmData data = new OpmData(state, null, craft, null, maneuvers, null, departure.mass());
        // Version 2 asks that every maneuver lose mass, and the schema of version 3 allows one that loses none.
        boolean allLoseMass = impulses.stream().allMatch(impulse -> impulse.massLost() >= LEAST_MASS);
        Opm message = new Opm(
                Ccsds.header(allLoseMass ? Ccsds.USUAL_VERSION : 3),
                List.of(new Segment<>(metadata, data)),
                IERSConventions.IERS_2010,
                Ccsds.CONTEXT,
                Double.NaN);
        Ccsds.write(
                out,
                generator -> new WriterBuilder(Ccsds.CONTEXT).buildOpmWriter().writeMessage(generator, message));
    }

    private static Maneuver maneuver(Impulse impulse) {
        Maneuver maneuver = new Maneuver();
        maneuver.addComment(Ccsds.ascii(impulse.remark()));
        maneuver.setEpochIgnition(impulse.ignition());
        maneuver.setDuration(impulse.duration());
        maneuver.setDeltaMass(impulse.massLost() > 0 ? -impulse.massLost() : 0);
        maneuver.setReferenceFrame(Ccsds.ICRF);
        for (int axis = 0; axis < 3; axis++) {
            maneuver.setDV(axis, impulse.deltaV().toArray()[axis]);
        }
        return maneuver;
    }
}
