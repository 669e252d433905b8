package org.stickney.formats.mission;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.stickney.api.InputException;
import org.stickney.api.mission.GravityField;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Position;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.document.Words;

/**
 * Reads a gravity field in the format of the International Centre for Global Earth Models. It stops at the last
 * coefficient that is wanted, so a model of any size is read quickly and in little memory.
 */
final class IcgemFile {
    private static final int MAX_LINE = 10_000;
    private static final int MAX_HEADER_LINES = 10_000;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\u00A0]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
    /** The variations of a coefficient in time, which are left out. */
    private static final Set<String> VARIATIONS = Set.of("trnd", "dot", "acos", "asin");

    private final String origin;
    private final Reader text;
    private final Map<String, Entry> header = new HashMap<>();
    private int line;
    private boolean afterReturn;
    /** Whether the last line had no line end. */
    private boolean open;

    private record Entry(int line, String value) {}

    private IcgemFile(String origin, Reader text) {
        this.origin = origin;
        this.text = text;
    }

    static GravityField read(Path file, int degree, int order) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(4);
            Charset charset = TextFile.charset(in.readNBytes(4));
            in.reset();
            // Headers credit their authors in any code page, so bytes that do not decode are let through.
            return new IcgemFile(file.toString(), new BufferedReader(new InputStreamReader(in, charset)))
                    .field(degree, order);
        } catch (IOException e) {
            throw new Mistake(Position.of(file.toString()), "cannot be read: " + e.getMessage());
        }
    }

    private GravityField field(int degree, int order) throws IOException {
        readHeader();
        Entry type = header.getOrDefault("product_type", new Entry(0, "gravity_field"));
        if (!type.value().equals("gravity_field")) {
            throw mistake(type.line(), "this is " + Words.quote(type.value()) + ", not a gravity_field");
        }
        double mu = positive("gravity_constant");
        double radius = positive("radius");
        double last = positive("max_degree");
        if (last < degree) {
            throw mistake(
                    entry("max_degree").line(),
                    "the field ends at degree " + (int) last + ", but the mission asks for " + degree);
        }
        Entry norm = header.getOrDefault("norm", new Entry(0, "fully_normalized"));
        if (!Set.of("fully_normalized", "unnormalized").contains(norm.value())) {
            throw mistake(
                    norm.line(), "norm must be fully_normalized or unnormalized, not " + Words.quote(norm.value()));
        }
        return new GravityField(mu, radius, terms(degree, order, norm.value().equals("unnormalized")));
    }

    private void readHeader() throws IOException {
        for (List<String> words = next(); !words.isEmpty() && line <= MAX_HEADER_LINES; words = next()) {
            String key = words.get(0);
            if (key.startsWith("end_of_head")) {
                return;
            }
            if (key.startsWith("begin_of_head")) {
                header.clear();
            } else if (words.size() > 1) {
                header.put(key.endsWith("gravity_constant") ? "gravity_constant" : key, new Entry(line, words.get(1)));
            }
        }
        throw mistake(0, "has no end_of_head: it is not an ICGEM gravity field, or it is truncated or compressed");
    }

    private List<GravityField.Harmonic> terms(int degree, int order, boolean unnormalised) throws IOException {
        double[][] factors = GravityFieldFactory.getUnnormalizationFactors(degree, order);
        TreeSet<Integer> missing = new TreeSet<>();
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                missing.add(n * (order + 1) + m);
            }
        }
        Map<Integer, GravityField.Harmonic> terms = new TreeMap<>();
        while (!missing.isEmpty()) {
            List<String> words = next();
            if (words.isEmpty()) {
                throw mistake(
                        0,
                        "has no coefficients of degree " + missing.first() / (order + 1) + " and order "
                                + missing.first() % (order + 1) + ": the file is truncated or incomplete");
            }
            if (VARIATIONS.contains(words.get(0)) || isRemark(words)) {
                continue;
            }
            checkRecord(words);
            int n = Integer.parseInt(words.get(1));
            int m = Integer.parseInt(words.get(2));
            if (n < 2 || n > degree || m > order) {
                continue;
            }
            if (!missing.remove(n * (order + 1) + m)) {
                throw mistake(
                        line,
                        "degree " + n + " and order " + m
                                + " are given twice; a field with several periods of validity is not supported");
            }
            double factor = unnormalised ? factors[n][m] : 1;
            terms.put(
                    n * (order + 1) + m,
                    harmonic(n, m, number(line, words.get(3)) / factor, number(line, words.get(4)) / factor));
        }
        return List.copyOf(terms.values());
    }

    /** A comment, a ruler, or the titles of the columns, which some files have after end_of_head. */
    private static boolean isRemark(List<String> words) {
        String first = words.get(0);
        return first.startsWith("#")
                || Set.of("key", "comment", "cmmnt").contains(first)
                || (!first.startsWith("g") && words.stream().noneMatch(NUMBER.asMatchPredicate()));
    }

    private GravityField.Harmonic harmonic(int degree, int order, double cosine, double sine) {
        try {
            return new GravityField.Harmonic(degree, order, cosine, sine);
        } catch (InputException e) {
            throw mistake(line, String.valueOf(e.getMessage()));
        }
    }

    private void checkRecord(List<String> words) {
        // A number that is cut short is still a number, but has lost digits of the exponent that its neighbour has.
        if (open
                && (words.size() < 5
                        || (words.size() == 5 && exponentLength(words.get(4)) < exponentLength(words.get(3))))) {
            throw mistake(line, "the file ends in the middle of this line: it is truncated");
        }
        if (!Set.of("gfc", "gfct").contains(words.get(0)) || words.size() < 5) {
            throw mistake(line, "expected 'gfc', a degree, an order, C and S");
        }
        if (!words.get(1).matches("\\d{1,6}")
                || !words.get(2).matches("\\d{1,6}")
                || Integer.parseInt(words.get(2)) > Integer.parseInt(words.get(1))) {
            throw mistake(line, "the degree and the order must be whole numbers, and the order at most the degree");
        }
    }

    private static int exponentLength(String number) {
        int mark = number.replace('d', 'e').indexOf('e');
        return mark < 0 ? 0 : number.length() - mark;
    }

    private Entry entry(String key) {
        Entry entry = header.get(key);
        if (entry == null) {
            throw mistake(0, "the header has no " + (key.equals("gravity_constant") ? "earth_" : "") + key);
        }
        return entry;
    }

    private double positive(String key) {
        Entry entry = entry(key);
        double value = number(entry.line(), entry.value());
        if (!(value > 0 && Double.isFinite(value))) {
            throw mistake(entry.line(), key + " must be greater than zero");
        }
        return value;
    }

    /** Fortran writes a D for the exponent. */
    private double number(int at, String word) {
        String plain = word.replace('d', 'e');
        if (!NUMBER.matcher(plain).matches()) {
            throw mistake(at, Words.quote(word) + " is not a number");
        }
        return Double.parseDouble(plain);
    }

    /** The words of the next line that has any, in lower case; none at the end of the file. */
    private List<String> next() throws IOException {
        List<String> words = List.of();
        while (words.isEmpty() && !open) {
            words = BLANKS.splitAsStream(readLine().toLowerCase(Locale.ROOT))
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
        return words;
    }

    private String readLine() throws IOException {
        line++;
        StringBuilder read = new StringBuilder();
        while (read.length() <= MAX_LINE) {
            int c = text.read();
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c < 0 || c == '\r' || (c == '\n' && !secondHalf)) {
                open = c < 0;
                return read.toString();
            }
            if (!secondHalf && c != 0xFEFF) {
                read.append((char) c);
            }
        }
        throw mistake(line, "the line is longer than " + MAX_LINE + " characters: this is not an ICGEM gravity field");
    }

    private Mistake mistake(int at, String cause) {
        return new Mistake(new Position(origin, at, 1), cause);
    }
}
