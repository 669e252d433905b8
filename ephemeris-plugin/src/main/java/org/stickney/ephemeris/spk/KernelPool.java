package org.stickney.ephemeris.spk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.ephemeris.Body;

/** What text kernels say of bodies: their GM, their radii and their names. A later assignment wins. */
final class KernelPool {

    private static final Pattern CONSTANT = Pattern.compile("BODY(?<id>-?\\d{1,9})_(?<kind>GM|RADII)");
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?");

    private final Map<Body, Double> mu = new HashMap<>();
    private final Map<Body, Double> radius = new HashMap<>();
    private final List<Body> names = new ArrayList<>();
    private final List<Body> codes = new ArrayList<>();

    /** Returns whether the kernel says anything that is used here. */
    boolean load(KernelFile file, List<TextKernel.Assignment> assignments) {
        boolean used = false;
        for (TextKernel.Assignment assignment : assignments) {
            used |= assign(assignment);
        }
        if (names.size() != codes.size()) {
            throw file.refusal("must give as many of NAIF_BODY_CODE as of NAIF_BODY_NAME");
        }
        return used;
    }

    Optional<Double> mu(Body body) {
        return Optional.ofNullable(mu.get(body));
    }

    /** The longest semi-axis. */
    Optional<Double> radius(Body body) {
        return Optional.ofNullable(radius.get(body));
    }

    /** Each name that was given to one of these bodies, with that body. */
    Map<Body, Body> names(Set<Body> bodies) {
        Map<Body, Body> named = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            named.put(names.get(i), codes.get(i));
        }
        named.values().retainAll(bodies);
        return named;
    }

    private boolean assign(TextKernel.Assignment assignment) {
        Matcher constant = CONSTANT.matcher(assignment.name());
        if (constant.matches()) {
            Body body = Body.of(constant.group("id"));
            if (constant.group("kind").equals("GM")) {
                mu.put(body, 1e9 * largest(assignment, 1));
            } else {
                radius.put(body, 1e3 * largest(assignment, 3));
            }
            return true;
        }
        if (!assignment.name().equals("NAIF_BODY_NAME") && !assignment.name().equals("NAIF_BODY_CODE")) {
            return false;
        }
        List<Body> list = assignment.name().endsWith("NAME") ? names : codes;
        if (!assignment.appends()) {
            list.clear();
        }
        assignment.values().forEach(value -> list.add(Body.of(value)));
        return true;
    }

    private static double largest(TextKernel.Assignment assignment, int count) {
        if (assignment.values().size() != count) {
            throw assignment.mistake("has " + assignment.values().size() + " values, and needs " + count);
        }
        double largest = 0;
        for (String value : assignment.values()) {
            String plain = value.toUpperCase(Locale.ROOT).replace('D', 'E');
            if (!NUMBER.matcher(plain).matches() || Double.parseDouble(plain) > SegmentData.MAX_SIZE) {
                throw assignment.mistake("cannot be '" + value + "'");
            }
            largest = Math.max(largest, Double.parseDouble(plain));
        }
        return largest;
    }
}
