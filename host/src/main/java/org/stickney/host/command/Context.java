package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;

/**
 * What a command works with.
 *
 * @param out for results
 * @param err for progress and errors
 */
record Context(Plugins plugins, PrintStream out, PrintStream err) {
    void error(String message) {
        err.println("stickney: " + message);
    }

    /** Prints one JSON object as the result. */
    void printJson(JsonFields fields) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        out.println();
    }

    /** The content of a JSON object. */
    interface JsonFields {
        void write(JsonGenerator json) throws IOException;
    }
}
