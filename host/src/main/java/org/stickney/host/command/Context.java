package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.RejectedExecutionException;
import org.stickney.api.InputException;
import org.stickney.api.job.ProviderException;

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

    /** Prints what went wrong as one message, and returns its exit code. */
    int report(Throwable thrown, boolean verbose) {
        if (thrown instanceof InterruptedException) {
            return Exit.NOT_CERTIFIED;
        }
        boolean badInput = thrown instanceof InputException;
        if (badInput || thrown instanceof ProviderException || thrown instanceof RejectedExecutionException) {
            error(String.valueOf(thrown.getMessage()));
        } else {
            error("internal fault: " + thrown + origin(thrown) + (verbose ? "" : "; --verbose shows the trace"));
        }
        if (verbose) {
            thrown.printStackTrace(err());
        }
        return badInput ? Exit.BAD_INPUT : Exit.FAULT;
    }

    /** The innermost class outside the JDK, which tells whose plug-in threw. */
    private static String origin(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null) {
                return " (in " + frame.getClassName() + ")";
            }
        }
        return "";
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
