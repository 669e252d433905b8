package org.stickney.host.command;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "state",
        description = "Print a body's position and velocity, in ICRF axes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  stickney state mars --at 2027-09-01",
            "  stickney state phobos --centre mars --at 'JD 2461336.5 TDB' --json"
        })
final class StateCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "BODY", description = "A name or a NAIF id.")
    String body = "";

    @Option(
            names = "--at",
            required = true,
            paramLabel = "DATE",
            description = "UTC, unless it ends in TDB, TT, TAI or GPS.")
    String at = "";

    @Option(
            names = {"--centre", "--center"},
            paramLabel = "BODY",
            description = "The origin; the Sun by default.")
    String centre = "sun";

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    StateCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        common.installInto(context.plugins());
        Body target = Body.of(body);
        Body origin = Body.of(centre);
        AbsoluteDate date = Dates.parse(at);
        PVCoordinates state = ephemeris.choose(context.plugins(), List.of()).state(target, origin, date);
        double[] position = kilo(state.getPosition().toArray());
        double[] velocity = kilo(state.getVelocity().toArray());
        if (common.json) {
            context.printJson(json -> {
                json.writeFieldName("positionKm");
                json.writeArray(position, 0, 3);
                json.writeFieldName("velocityKmS");
                json.writeArray(velocity, 0, 3);
            });
        } else {
            Table table = new Table().left("").right("x").right("y").right("z");
            addRow(table, "position km", position, 3);
            addRow(table, "velocity km/s", velocity, 9);
            context.out().println(target + " about " + origin + " at " + Dates.utcText(date) + " UTC, in ICRF axes");
            context.out().print(table);
        }
        return Exit.DONE;
    }

    private static double[] kilo(double[] si) {
        return new double[] {si[0] / 1000, si[1] / 1000, si[2] / 1000};
    }

    private static void addRow(Table table, String name, double[] vector, int decimals) {
        table.row(
                name,
                Table.fixed(vector[0], decimals),
                Table.fixed(vector[1], decimals),
                Table.fixed(vector[2], decimals));
    }
}
