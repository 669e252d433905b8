package org.stickney.api.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a command has to show.
 *
 * @param solved if not, the host exits with 3
 * @param text for people, ending with a line break
 * @param json the same for {@code --json}: maps, lists, strings, booleans and finite numbers
 */
public record Result(boolean solved, String text, Map<String, Object> json) {
    public Result {
        json = Collections.unmodifiableMap(new LinkedHashMap<>(json));
    }
}
