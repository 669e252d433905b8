package org.stickney.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Writes a tree as JSON. Numbers keep the digits that they have in the tree. */
public final class JsonText {

    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Pattern LITERAL =
            Pattern.compile("true|false|-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][-+]?\\d{1,9})?");

    /** The objects of a list with more items than this are written one to a line, and not indented. */
    private static final int LONG_LIST = 100;

    private JsonText() {}

    /** On one line. */
    public static String compact(Node node) {
        return text(node, false);
    }

    /** Indented by two spaces, with line feeds on every platform. */
    public static String indented(Node node) {
        return text(node, true) + "\n";
    }

    /** The same in UTF-8, with no copy of the whole in memory. The stream is flushed and left open. */
    public static void indented(Node node, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write(node, text, true);
        text.append('\n').flush();
    }

    private static String text(Node node, boolean indented) {
        StringWriter text = new StringWriter();
        try {
            write(node, text, indented);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Node node, Writer text, boolean indented) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(text).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            if (indented) {
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            }
            write(node, json);
        }
    }

    private static void write(Node node, JsonGenerator json) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            json.writeStartObject();
            for (Node.Entry entry : mapping.entries()) {
                json.writeFieldName(entry.key());
                write(entry.value(), json);
            }
            json.writeEndObject();
        } else if (node instanceof Node.Sequence sequence) {
            json.writeStartArray();
            boolean lines = json.getPrettyPrinter() != null && sequence.items().size() > LONG_LIST;
            for (Node item : sequence.items()) {
                if (lines && item instanceof Node.Mapping) {
                    json.writeRawValue("\n" + compact(item));
                } else {
                    write(item, json);
                }
            }
            json.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            if (!scalar.quoted() && LITERAL.matcher(scalar.text()).matches()) {
                json.writeRawValue(scalar.text());
            } else {
                json.writeString(scalar.text());
            }
        } else {
            json.writeNull();
        }
    }
}
