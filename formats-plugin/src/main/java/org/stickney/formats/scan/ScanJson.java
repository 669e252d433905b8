package org.stickney.formats.scan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.stickney.api.scan.Minimum;
import org.stickney.api.scan.Porkchop;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.Transfer;

/** The document of a scan. */
public final class ScanJson {
    private ScanJson() {}

    public static void write(Scan scan, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("name", scan.name());
            json.writeStringField("centre", scan.centre().name());
            json.writeArrayFieldStart("notes");
            for (String note : scan.notes()) {
                json.writeString(note);
            }
            json.writeEndArray();
            json.writeNumberField("lossPercent", 100 * scan.loss().share());
            json.writeNumberField("lossKmS", scan.loss().deltaV() / Cells.KM);
            json.writeArrayFieldStart("porkchops");
            for (Porkchop porkchop : scan.porkchops()) {
                porkchop(porkchop, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("minima");
            for (Minimum minimum : scan.minima()) {
                minimum(minimum, json);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void porkchop(Porkchop porkchop, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("from", porkchop.from().name());
        json.writeStringField("to", porkchop.to().name());
        json.writeNumberField("stepDays", porkchop.departures().step() / Cells.DAY);
        json.writeStringField(
                "firstDepartureUtc", Cells.utc(porkchop.departures().first()));
        json.writeNumberField("departures", porkchop.departures().count());
        json.writeNumberField("shortestFlightDays", porkchop.durations().first() / Cells.DAY);
        json.writeNumberField("flights", porkchop.durations().count());
        json.writeNumberField("arcs", porkchop.transfers().size());
        json.writeEndObject();
    }

    private static void minimum(Minimum minimum, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("totalDeltaVKmS", minimum.deltaV() / Cells.KM);
        json.writeArrayFieldStart("legs");
        for (Transfer leg : minimum.legs()) {
            transfer(leg, json);
        }
        json.writeEndArray();
        json.writeStringField("secondOrder", Cells.word(minimum.secondOrder()));
        json.writeArrayFieldStart("curvaturesMSPerDay2");
        for (double curvature : minimum.curvatures()) {
            json.writeNumber(curvature * Cells.DAY * Cells.DAY);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("activeBounds");
        for (Minimum.ActiveBound bound : minimum.activeBounds()) {
            json.writeStartObject();
            json.writeStringField("path", bound.path());
            json.writeNumberField("priceMSPerDay", bound.price() * Cells.DAY);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("window");
        json.writeStringField("opensUtc", Cells.utc(minimum.window().min()));
        json.writeStringField("closesUtc", Cells.utc(minimum.window().max()));
        json.writeNumberField(
                "widthDays", (minimum.window().max() - minimum.window().min()) / Cells.DAY);
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void transfer(Transfer leg, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("departureUtc", Cells.utc(leg.departure()));
        json.writeStringField("arrivalUtc", Cells.utc(leg.arrival()));
        json.writeNumberField("departureTdbSeconds", leg.departure());
        json.writeNumberField("flightDays", leg.duration() / Cells.DAY);
        json.writeNumberField("revolutions", leg.revolutions());
        json.writeStringField("branch", Cells.word(leg.branch()));
        json.writeNumberField("c3Km2S2", leg.c3() / (Cells.KM * Cells.KM));
        if (leg.type() > 0) {
            json.writeNumberField("declinationDeg", Math.toDegrees(leg.declination()));
            json.writeStringField("type", Cells.type(leg));
        }
        json.writeNumberField("arrivalSpeedKmS", leg.arrivalSpeed() / Cells.KM);
        json.writeNumberField("deltaVKmS", leg.deltaV() / Cells.KM);
        json.writeEndObject();
    }
}
