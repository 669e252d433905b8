package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps, lists, strings, booleans and finite numbers as JSON. */
final class PlainJson {
    private PlainJson() {}

    /** @throws IllegalArgumentException if there is anything else in the value */
    static void check(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            map.values().forEach(PlainJson::check);
        } else if (value instanceof List<?> list) {
            list.forEach(PlainJson::check);
        } else if (value instanceof Number number) {
            if (!Double.isFinite(number.doubleValue())) {
                throw new IllegalArgumentException("the command's result holds a number that is not finite");
            }
        } else if (!(value instanceof String || value instanceof Boolean)) {
            throw new IllegalArgumentException("the command's result holds " + value + ", which is not JSON");
        }
    }

    static void writeFields(Map<?, ?> fields, JsonGenerator json) throws IOException {
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName(String.valueOf(field.getKey()));
            write(field.getValue(), json);
        }
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            writeFields(map, json);
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
