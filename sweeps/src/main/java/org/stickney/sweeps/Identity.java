package org.stickney.sweeps;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the results of a sweep depend on: the study, and the software that solves it.
 *
 * @param parts a digest of each thing, by the name that a message gives it. Journals store the names
 */
record Identity(Map<String, String> parts) {
    static final String MISSIONS = "the cases' missions or their side files";
    static final String RELEASE = "Stickney's release";
    static final String UNTIL = "--until";

    /** The value of {@link #UNTIL} for a sweep that certifies its cases, as do all whose journals do not name it. */
    static final String NO_STOP = "none";

    /** Before a bundle's symbolic name. */
    static final String BUNDLE = "bundle ";

    /** The one release whose journals do not name it. */
    private static final String FIRST_RELEASE = "0.1.0";

    private static final int BUILD_DIGITS = 8;

    Identity {
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    static Identity parse(String text) {
        Map<String, String> parts = new LinkedHashMap<>();
        text.lines().map(line -> line.split(" ", 2)).forEach(words -> parts.put(words[1], words[0]));
        return new Identity(parts);
    }

    String text() {
        return parts.entrySet().stream()
                .map(part -> part.getValue() + " " + part.getKey())
                .collect(Collectors.joining("\n"));
    }

    /** The release, and a digest of all the bundles that tells its builds and plug-ins apart: {@code 0.1.0+1f0c77a2}. */
    String version() {
        String build = Digests.ofLines(bundles().sorted().map(bundle -> parts.get(bundle) + " " + bundle));
        return parts.getOrDefault(RELEASE, FIRST_RELEASE) + "+" + build.substring(0, BUILD_DIGITS);
    }

    boolean hasSoftwareOf(Identity other) {
        return version().equals(other.version());
    }

    boolean hasMissionsOf(Identity other) {
        return Objects.equals(parts.get(MISSIONS), other.parts.get(MISSIONS));
    }

    /**
     * The parts that show an earlier sweep to be of another study. Other software may write the same missions in other
     * bytes, so their digest then shows nothing; nor does a part that only one of the two versions records.
     */
    List<String> conflictsWith(Identity earlier) {
        boolean sameSoftware = hasSoftwareOf(earlier);
        Map<String, String> before = new HashMap<>(earlier.parts);
        before.putIfAbsent(UNTIL, NO_STOP);
        return parts.keySet().stream()
                .filter(part -> before.containsKey(part) && !part.startsWith(BUNDLE) && !part.equals(RELEASE))
                .filter(part -> sameSoftware || !part.equals(MISSIONS))
                .filter(part -> !Objects.equals(parts.get(part), before.get(part)))
                .toList();
    }

    List<String> bundlesMissingFrom(Identity other) {
        return bundles().filter(bundle -> !other.parts.containsKey(bundle)).toList();
    }

    private Stream<String> bundles() {
        return parts.keySet().stream().filter(part -> part.startsWith(BUNDLE));
    }
}
