package org.stickney.ephemeris.spk;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.InputException;

/** Reads the assignments of a SPICE text kernel: {@code NAME = ( values )} in its blocks of data. */
final class TextKernel {

    /**
     * One assignment.
     *
     * @param appends whether it is written {@code +=}
     * @param values as they are written, but strings without their quotes
     */
    record Assignment(String name, boolean appends, List<String> values, KernelFile file, int line) {
        InputException mistake(String cause) {
            return file.refusal("at line " + line + ": " + name + " " + cause);
        }
    }

    private record Token(String text, int line) {}

    private static final int MAX_BYTES = 16 << 20;
    private static final int PROBE_BYTES = 1 << 16;
    private static final String BEGIN_DATA = "\\begindata";

    private static final Pattern TOKEN =
            Pattern.compile("'[^']*+(?:''[^']*+)*+'|\\+=|[=()']|(?:[^\\s\\h,=()'+]++|\\+(?!=))++");

    private TextKernel() {}

    /** The first line need not say what the file is, so a block of data also tells. */
    static boolean isOne(KernelFile file) {
        String head = decode(file.read(0, (int) Math.min(file.size(), PROBE_BYTES)));
        return head.stripLeading().startsWith("KPL/")
                || (!head.startsWith("DAF")
                        && !head.startsWith("NAIF/DAF")
                        && head.lines().anyMatch(line -> line.strip().equalsIgnoreCase(BEGIN_DATA)));
    }

    static List<Assignment> read(KernelFile file) {
        if (file.size() > MAX_BYTES) {
            throw file.refusal("is larger than the limit of " + (MAX_BYTES >> 20) + " MiB for a text kernel");
        }
        Deque<Token> tokens = tokens(file);
        List<Assignment> assignments = new ArrayList<>();
        while (!tokens.isEmpty()) {
            Token name = tokens.remove();
            String operator = next(tokens, name, file);
            if (!operator.equals("=") && !operator.equals("+=")) {
                throw file.refusal("at line " + name.line() + ": expected = after " + name.text());
            }
            assignments.add(new Assignment(
                    name.text().toUpperCase(Locale.ROOT),
                    operator.equals("+="),
                    values(tokens, name, file),
                    file,
                    name.line()));
        }
        return assignments;
    }

    private static List<String> values(Deque<Token> tokens, Token name, KernelFile file) {
        List<String> values = new ArrayList<>();
        String first = next(tokens, name, file);
        if (first.equals("(")) {
            for (String value = next(tokens, name, file); !value.equals(")"); value = next(tokens, name, file)) {
                values.add(unquoted(value, name, file));
            }
            return values;
        }
        // Without brackets, the values end with their line.
        values.add(unquoted(first, name, file));
        while (!tokens.isEmpty() && tokens.element().line() == name.line()) {
            values.add(unquoted(tokens.remove().text(), name, file));
        }
        return values;
    }

    private static String unquoted(String value, Token name, KernelFile file) {
        if (List.of("=", "+=", "(", ")", "'").contains(value)) {
            throw unfinished(name, file);
        }
        return value.startsWith("'") ? value.substring(1, value.length() - 1).replace("''", "'") : value;
    }

    private static String next(Deque<Token> tokens, Token name, KernelFile file) {
        if (tokens.isEmpty()) {
            throw unfinished(name, file);
        }
        return tokens.remove().text();
    }

    private static InputException unfinished(Token name, KernelFile file) {
        return file.refusal("at line " + name.line() + ": the assignment to " + name.text()
                + " lacks a value, a closing bracket or a quote");
    }

    private static Deque<Token> tokens(KernelFile file) {
        Deque<Token> tokens = new ArrayDeque<>();
        List<String> lines = decode(file.read(0, (int) file.size())).lines().toList();
        boolean data = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.equalsIgnoreCase(BEGIN_DATA) || line.equalsIgnoreCase("\\begintext")) {
                data = line.equalsIgnoreCase(BEGIN_DATA);
            } else if (data) {
                for (Matcher token = TOKEN.matcher(line); token.find(); ) {
                    tokens.add(new Token(token.group(), i + 1));
                }
            }
        }
        return tokens;
    }

    /** UTF-8, unless a byte-order mark says UTF-16. DOS's end-of-file mark is dropped. */
    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return new String(bytes, charset).replace("\uFEFF", "").replace("\u001A", "");
    }
}
