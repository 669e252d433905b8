package org.stickney.api.ephemeris;

import static java.util.Map.entry;

import java.util.Map;
import java.util.OptionalInt;

/** The bodies that have both a name and a NAIF id. */
final class NaifNames {

    private static final Map<Integer, String> NAMES = Map.ofEntries(
            entry(0, "solar-system-barycentre"),
            entry(1, "mercury-barycentre"),
            entry(2, "venus-barycentre"),
            entry(3, "earth-moon-barycentre"),
            entry(4, "mars-barycentre"),
            entry(5, "jupiter-barycentre"),
            entry(6, "saturn-barycentre"),
            entry(7, "uranus-barycentre"),
            entry(8, "neptune-barycentre"),
            entry(9, "pluto-barycentre"),
            entry(10, "sun"),
            entry(199, "mercury"),
            entry(299, "venus"),
            entry(301, "moon"),
            entry(399, "earth"),
            entry(401, "phobos"),
            entry(402, "deimos"),
            entry(499, "mars"),
            entry(501, "io"),
            entry(502, "europa"),
            entry(503, "ganymede"),
            entry(504, "callisto"),
            entry(599, "jupiter"),
            entry(602, "enceladus"),
            entry(606, "titan"),
            entry(699, "saturn"),
            entry(799, "uranus"),
            entry(801, "triton"),
            entry(899, "neptune"),
            entry(901, "charon"),
            entry(999, "pluto"),
            entry(2000001, "ceres"),
            entry(2000002, "pallas"),
            entry(2000004, "vesta"));

    private NaifNames() {}

    /** The name, or the id in decimal where there is none. */
    static String name(int id) {
        int original = originalId(id);
        return NAMES.getOrDefault(original, Integer.toString(original));
    }

    /** NAIF has further names for two of the barycentres. */
    static String usualName(String name) {
        return switch (name) {
            case "ssb" -> "solar-system-barycentre";
            case "emb", "earth-barycentre" -> "earth-moon-barycentre";
            default -> name;
        };
    }

    /**
     * NAIF counts numbered asteroids from 2,000,000 and provisional ones from 3,000,000. Its extended schema, which
     * Horizons writes, counts the same bodies from 20,000,000 and 50,000,000.
     */
    private static int originalId(int id) {
        int number = id % 1_000_000;
        return switch (number > 0 ? id / 1_000_000 : 0) {
            case 20 -> 2_000_000 + number;
            case 50 -> 3_000_000 + number;
            default -> id;
        };
    }

    static OptionalInt id(String name) {
        for (Map.Entry<Integer, String> known : NAMES.entrySet()) {
            if (known.getValue().equals(name)) {
                return OptionalInt.of(known.getKey());
            }
        }
        return OptionalInt.empty();
    }
}
