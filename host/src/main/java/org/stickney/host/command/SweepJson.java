package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.orekit.utils.Constants;
import org.stickney.api.study.Study;
import org.stickney.api.study.SweepResult;

/** What {@code sweep --json} prints. */
final class SweepJson {
    private SweepJson() {}

    static void write(Study study, SweepResult result, JsonGenerator json) throws IOException {
        SweepResult.Counts counts = result.counts();
        json.writeNumberField("format", 1);
        json.writeStringField("name", study.name());
        json.writeNumberField("cases", counts.cases());
        json.writeNumberField("certified", counts.certified());
        json.writeNumberField("estimated", counts.estimated());
        json.writeNumberField("failed", counts.failed());
        json.writeNumberField("continued", counts.continued());
        json.writeNumberField("improved", counts.improved());
        json.writeObjectFieldStart("versions");
        for (Map.Entry<String, Integer> version : result.versions().entrySet()) {
            json.writeNumberField(version.getKey(), version.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("best");
        if (result.best().isPresent()) {
            write(result.best().get(), json);
        } else {
            json.writeNull();
        }
        json.writeArrayFieldStart("pareto");
        for (SweepResult.Case solved : result.front()) {
            write(solved, json);
        }
        json.writeEndArray();
    }

    private static void write(SweepResult.Case solved, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("case", solved.index());
        json.writeStringField("status", solved.status().name().toLowerCase(Locale.ROOT));
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, String> value : solved.values().entrySet()) {
            json.writeStringField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
        if (solved.totals().finalMass().isPresent()) {
            json.writeNumberField("finalMassKg", solved.totals().finalMass().getAsDouble());
        }
        json.writeNumberField("totalDeltaVKmS", solved.totals().deltaV() / 1000);
        json.writeNumberField("durationDays", solved.totals().duration() / Constants.JULIAN_DAY);
        json.writeStringField("solution", solved.solution());
        json.writeStringField("solvedBy", solved.solvedBy());
        json.writeEndObject();
    }
}
