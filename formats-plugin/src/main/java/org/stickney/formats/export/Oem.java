package org.stickney.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.orekit.propagation.SpacecraftState;
import org.stickney.api.InputException;
import org.stickney.api.exchange.StateSeries;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.formats.ccsds.OemText;

/** A solution as an orbit ephemeris message, with a segment for each leg. */
public final class Oem {
    private Oem() {}

    public static void write(Solution solution, Toolkit toolkit, OemText.Form form, OutputStream out)
            throws IOException {
        List<StateSeries> segments = Samples.of(solution, toolkit, form).stream()
                .map(samples -> new StateSeries(
                        samples.leg().first().centre(),
                        samples.leg().remark(),
                        samples.states().stream()
                                .map(SpacecraftState::getPVCoordinates)
                                .toList()))
                .toList();
        if (segments.isEmpty()) {
            throw new InputException("there is no ephemeris to export: no time passes in flight");
        }
        OemText.write(solution.mission().name(), segments, form, out);
    }
}
