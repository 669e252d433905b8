package org.stickney.ephemeris.spk;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.ephemeris.Body;

/** The names that Horizons gives its targets in the comments of a kernel. */
final class HorizonsNames {

    private static final Pattern TARGET = Pattern.compile(
            "Target body {0,20}: ([^{\n]{1,100})[^\n]{0,100}\nTarget SPK ID {0,20}: {1,20}(-?\\d{1,9})");
    /** As in "65803 Didymos (1996 GT)", "(2000 SG344)", "67P/Churyumov-Gerasimenko" and "NEOWISE (C/2020 F3)". */
    private static final Pattern PARTS =
            Pattern.compile("(?<full>(?:(?<comet>\\d+[PDI])/|\\d+ )?(?<name>[^(]*))(?:\\((?<designation>[^)]*)\\))?");

    private final Map<Body, Body> targets = new LinkedHashMap<>();
    private final Set<Body> ambiguous = new HashSet<>();

    void read(String comments) {
        for (Matcher target = TARGET.matcher(comments); target.find(); ) {
            Matcher parts = PARTS.matcher(target.group(1).strip());
            if (parts.lookingAt()) {
                for (String part : new String[] {"name", "full", "comet", "designation"}) {
                    String name = parts.group(part);
                    if (name != null && name.chars().anyMatch(Character::isLetter)) {
                        add(Body.of(name), Body.of(target.group(2)));
                    }
                }
            }
        }
    }

    /** Each name that only one target has, with that target. */
    Map<Body, Body> aliases() {
        Map<Body, Body> aliases = new LinkedHashMap<>(targets);
        aliases.keySet().removeAll(ambiguous);
        return aliases;
    }

    private void add(Body name, Body target) {
        if (!target.equals(targets.computeIfAbsent(name, first -> target))) {
            ambiguous.add(name);
        }
    }
}
