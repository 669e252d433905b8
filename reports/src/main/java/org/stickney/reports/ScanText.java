package org.stickney.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.orekit.utils.Constants;
import org.stickney.api.scan.Loss;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;

/** A scan's notes and its table of minima. */
final class ScanText {
    private static final double DAY = Constants.JULIAN_DAY;

    private ScanText() {}

    static String of(Scan scan) {
        StringBuilder text = new StringBuilder();
        scan.notes().forEach(note -> text.append(note).append('\n'));
        Table table = new Table().right("rank").right("delta-v km/s").left("depart UTC");
        for (int leg = 0; leg < scan.porkchops().size(); leg++) {
            Porkchop porkchop = scan.porkchops().get(leg);
            text.append("Leg " + (leg + 1) + ": " + porkchop.from() + " to " + porkchop.to() + ", "
                    + porkchop.transfers().size() + " arcs at a step of "
                    + Table.fixed(porkchop.departures().step() / DAY, 3) + " d\n");
            table.right("stay d")
                    .right("leg " + (leg + 1) + " d")
                    .right("revs")
                    .right("C3")
                    .right("arrive km/s");
        }
        table.right("window d").left("2nd order").left("active bounds");
        int rank = 0;
        for (Minimum minimum : scan.minima()) {
            table.row(cells(++rank, minimum));
        }
        return text + "A window holds the departures that cost at most " + loss(scan.loss())
                + " more. C3 is in km2/s2.\n\n" + table;
    }

    private static String[] cells(int rank, Minimum minimum) {
        List<String> cells = new ArrayList<>(List.of(
                String.valueOf(rank),
                Table.fixed(minimum.deltaV() / 1e3, 5),
                Dates.utcText(Dates.ofTdbSeconds(minimum.legs().get(0).departure() + 30))
                        .substring(0, 16)
                        .replace('T', ' ')));
        Transfer before = null;
        for (Transfer leg : minimum.legs()) {
            cells.add(before == null ? "" : Table.fixed(Math.max(0, leg.departure() - before.arrival()) / DAY, 1));
            cells.add(Table.fixed(leg.duration() / DAY, 1));
            cells.add(leg.revolutions()
                    + switch (leg.branch()) {
                        case DIRECT -> " ";
                        case SHORT_PERIOD -> "s";
                        case LONG_PERIOD -> "l";
                    });
            cells.add(Table.fixed(leg.c3() / 1e6, 2));
            cells.add(Table.fixed(leg.arrivalSpeed() / 1e3, 3));
            before = leg;
        }
        cells.add(Table.fixed((minimum.window().max() - minimum.window().min()) / DAY, 1));
        cells.add(minimum.secondOrder().name().toLowerCase(Locale.ROOT));
        cells.add(minimum.activeBounds().stream()
                .map(bound -> bound.path().replaceFirst("^timeline\\.", ""))
                .collect(Collectors.joining(" ")));
        return cells.toArray(String[]::new);
    }

    private static String loss(Loss loss) {
        String share = loss.share() > 0 ? Table.fixed(100 * loss.share(), 2) + "%" : "";
        String amount = loss.deltaV() > 0 ? Table.fixed(loss.deltaV(), 1) + " m/s" : "";
        return share.isEmpty() || amount.isEmpty() ? share + amount : share + " and " + amount;
    }
}
