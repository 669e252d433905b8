package org.stickney.formats.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Solution;
import org.stickney.api.time.Dates;
import org.stickney.formats.ccsds.OemText;
import org.stickney.formats.solution.CostateUnits;

/** State, costate and control at the instants of the ephemeris message, in the units of the solution file. */
public final class Csv {
    private static final String HEADER = "utc,tdb_s,step,centre,engine,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,mass_kg,"
            + "px,py,pz,pvx,pvy,pvz,pm,thrust_n,ux,uy,uz\n";

    private static final double KM = 1e3;

    private Csv() {}

    public static void write(Solution solution, Toolkit toolkit, OutputStream out) throws IOException {
        List<Samples> legs = Samples.of(solution, toolkit, OemText.Form.USUAL);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(HEADER);
        for (Samples samples : legs) {
            for (SpacecraftState state : samples.states()) {
                text.write(row(solution.mission(), samples.leg().first(), state));
            }
        }
        text.flush();
    }

    private static String row(Mission mission, Arc arc, SpacecraftState state) {
        CostateUnits units = CostateUnits.of(mission.objective());
        double[] costate = state.getAdditionalState(SolutionPropagator.COSTATE);
        Vector3D thrust = new Vector3D(state.getAdditionalState(SolutionPropagator.THRUST));
        StringJoiner row = new StringJoiner(",", "", "\n");
        row.add(Dates.utcText(state.getDate()));
        row.add(BigDecimal.valueOf(Dates.tdbSeconds(state.getDate())).toPlainString());
        row.add(Integer.toString(arc.step()));
        row.add(cell(arc.centre().name()));
        row.add(cell(arc.engine().orElse("")));
        add(row, KM, state.getPosition().toArray());
        add(row, KM, state.getPVCoordinates().getVelocity().toArray());
        row.add(mission.mass().isPresent() ? Double.toString(state.getMass()) : "");
        add(row, units.position().size().doubleValue(), costate[0], costate[1], costate[2]);
        add(row, units.velocity().size().doubleValue(), costate[3], costate[4], costate[5]);
        add(row, units.mass().size().doubleValue(), costate[6]);
        add(row, 1, thrust.getNorm());
        add(row, thrust.getNorm() > 0 ? thrust.getNorm() : 1, thrust.toArray());
        return row.toString();
    }

    private static void add(StringJoiner row, double unit, double... values) {
        for (double value : values) {
            row.add(Double.toString(value / unit));
        }
    }

    private static String cell(String text) {
        return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
