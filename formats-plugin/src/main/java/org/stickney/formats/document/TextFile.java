package org.stickney.formats.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text in any Unicode encoding, with or without a byte-order mark. */
public final class TextFile {

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextFile() {}

    public static String read(Path file, int maxMebibytes) {
        return read(file, maxMebibytes, false);
    }

    /** For a format that means all it says in ASCII, so that its remarks may be in any code page. */
    public static String readInAnyCodePage(Path file, int maxMebibytes) {
        return read(file, maxMebibytes, true);
    }

    private static String read(Path file, int maxMebibytes, boolean anyCodePage) {
        Position whole = Position.of(file.toString());
        if (Files.isDirectory(file)) {
            throw new Mistake(whole, "is a folder, not a file");
        }
        int maxBytes = maxMebibytes << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (NoSuchFileException e) {
            throw new Mistake(whole, "no such file");
        } catch (AccessDeniedException e) {
            throw new Mistake(whole, "permission to read it is denied");
        } catch (IOException e) {
            throw new Mistake(whole, "cannot be read: " + e.getMessage());
        }
        if (bytes.length > maxBytes) {
            throw new Mistake(whole, "is larger than the limit of " + maxMebibytes + " MiB");
        }
        String text = trim(decode(whole.origin(), bytes, anyCodePage));
        if (text.isBlank()) {
            throw new Mistake(whole, "the file is empty");
        }
        refuseControlCharacters(whole.origin(), text);
        return text;
    }

    /** The bytes are checked through a small buffer, so that a large file is held only twice. */
    private static String decode(String origin, byte[] bytes, boolean anyCodePage) {
        Charset charset = charset(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer scratch = CharBuffer.allocate(8192);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        while (in.hasRemaining()) {
            if (!decoder.decode(in, scratch.clear(), true).isError()) {
                continue;
            }
            if (!charset.equals(StandardCharsets.UTF_8) || !(anyCodePage || inComment(bytes, in.position()))) {
                throw new Mistake(
                        Position.after(origin, new String(bytes, 0, in.position(), charset)),
                        "the text is not valid " + charset + " here: the file is in a legacy encoding, or is"
                                + " truncated or corrupt; save it as UTF-8");
            }
            while (in.hasRemaining() && !endsLine(in.get(in.position()))) {
                in.get();
            }
        }
        return new String(bytes, charset);
    }

    /** Whether a byte surely lies in a YAML comment, where its encoding does not matter. */
    private static boolean inComment(byte[] bytes, int index) {
        int start = index;
        while (start > 0 && !endsLine(bytes[start - 1])) {
            start--;
        }
        for (int i = start; i < index && bytes[i] != '"' && bytes[i] != '\''; i++) {
            if (bytes[i] == '#' && (i == start || bytes[i - 1] == ' ' || bytes[i - 1] == '\t')) {
                return true;
            }
        }
        return false;
    }

    private static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }

    /** By the mark, or by the zero bytes of a first character that is ASCII (YAML 1.2, section 5.2). */
    public static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0x0000FEFF || (head & 0xFFFFFF00) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static String trim(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        int end = text.length();
        return text.substring(start, end > start && text.charAt(end - 1) == DOS_END_OF_FILE ? end - 1 : end);
    }

    private static void refuseControlCharacters(String origin, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r') {
                throw new Mistake(
                        Position.after(origin, text.substring(0, i)),
                        String.format("control character U+%04X: the file is not text, or is corrupt", (int) c));
            }
        }
    }
}
