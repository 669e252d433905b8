package org.stickney.formats.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stickney.api.conics.LambertArc;
import org.stickney.api.mission.Bounds;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;

/** The tables of a scan, as in RFC 4180 but with line feeds. */
public final class ScanCsv {
    private static final List<String> TRANSFER = List.of(
            "departure_utc",
            "arrival_utc",
            "flight_days",
            "revolutions",
            "branch",
            "c3_km2_s2",
            "arrival_speed_km_s",
            "delta_v_km_s");
    /** These came later, and so follow all the others, which keep their places. */
    private static final List<String> GEOMETRY = List.of("declination_deg", "type");

    private static final int CHUNK = 1 << 16;

    private final StringBuilder text = new StringBuilder();

    /** By the millisecond: a grid has few dates, and each is slow to print. */
    private final Map<Long, String> dates = new HashMap<>();

    private final Map<LambertArc.Branch, String> branches = new HashMap<>();

    private ScanCsv() {}

    public static void porkchop(Porkchop porkchop, OutputStream out) throws IOException {
        ScanCsv csv = new ScanCsv();
        csv.text
                .append(String.join(",", TRANSFER))
                .append(',')
                .append(String.join(",", GEOMETRY))
                .append('\n');
        for (Transfer transfer : porkchop.transfers()) {
            csv.add(transfer);
            csv.addGeometry(transfer).append('\n');
            if (csv.text.length() > CHUNK) {
                csv.flush(out);
            }
        }
        csv.flush(out);
    }

    public static void minima(Scan scan, OutputStream out) throws IOException {
        ScanCsv csv = new ScanCsv();
        StringBuilder text = csv.text;
        text.append("rank,total_delta_v_km_s,second_order,least_curvature_m_s_day2,active_bounds,")
                .append("window_opens_utc,window_closes_utc,window_days");
        for (int leg = 1; leg <= scan.porkchops().size(); leg++) {
            for (String column :
                    Stream.concat(Stream.of("from", "to"), TRANSFER.stream()).toList()) {
                text.append(",leg").append(leg).append('_').append(column);
            }
        }
        for (int leg = 1; leg <= scan.porkchops().size(); leg++) {
            for (String column : GEOMETRY) {
                text.append(",leg").append(leg).append('_').append(column);
            }
        }
        int rank = 0;
        for (Minimum minimum : scan.minima()) {
            Bounds window = minimum.window();
            text.append('\n')
                    .append(String.join(
                            ",",
                            String.valueOf(++rank),
                            Cells.number(minimum.deltaV() / Cells.KM, 6),
                            Cells.word(minimum.secondOrder()),
                            minimum.curvatures().isEmpty()
                                    ? ""
                                    : Cells.number(minimum.curvatures().get(0) * Cells.DAY * Cells.DAY, 6),
                            quoted(minimum.activeBounds().stream()
                                    .map(Minimum.ActiveBound::path)
                                    .collect(Collectors.joining(" "))),
                            Cells.utc(window.min()),
                            Cells.utc(window.max()),
                            Cells.number((window.max() - window.min()) / Cells.DAY, 3)));
            for (int leg = 0; leg < minimum.legs().size(); leg++) {
                Porkchop porkchop = scan.porkchops().get(leg);
                text.append(',').append(quoted(porkchop.from().name()));
                text.append(',').append(quoted(porkchop.to().name())).append(',');
                csv.add(minimum.legs().get(leg));
            }
            minimum.legs().forEach(csv::addGeometry);
        }
        text.append('\n');
        csv.flush(out);
    }

    private StringBuilder add(Transfer transfer) {
        text.append(date(transfer.departure()))
                .append(',')
                .append(date(transfer.arrival()))
                .append(',');
        Cells.append(text, transfer.duration() / Cells.DAY, 5).append(',');
        text.append(transfer.revolutions())
                .append(',')
                .append(branches.computeIfAbsent(transfer.branch(), Cells::word))
                .append(',');
        Cells.append(text, transfer.c3() / (Cells.KM * Cells.KM), 4).append(',');
        Cells.append(text, transfer.arrivalSpeed() / Cells.KM, 5).append(',');
        return Cells.append(text, transfer.deltaV() / Cells.KM, 5);
    }

    private StringBuilder addGeometry(Transfer transfer) {
        text.append(',');
        if (!Double.isNaN(transfer.declination())) {
            Cells.append(text, Math.toDegrees(transfer.declination()), 3);
        }
        return text.append(',').append(Cells.type(transfer));
    }

    private String date(double tdbSeconds) {
        return dates.computeIfAbsent(Math.round(tdbSeconds * 1e3), millisecond -> Cells.utc(millisecond / 1e3));
    }

    /** A spreadsheet takes a cell that begins with a sign for a formula, unless an apostrophe comes first. */
    private static String quoted(String name) {
        if (name.isEmpty()) {
            return name;
        }
        String guard = "=+-@\t\r\n".indexOf(name.charAt(0)) < 0 ? "" : "'";
        return '"' + guard + name.replace("\"", "\"\"") + '"';
    }

    private void flush(OutputStream out) throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        text.setLength(0);
    }
}
