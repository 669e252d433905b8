package org.stickney.sweeps;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.stickney.api.InputException;

/** Short names for contents, by which a change is noticed. */
final class Digests {
    private Digests() {}

    static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    static String ofLines(Stream<String> lines) {
        MessageDigest digest = start();
        lines.forEach(line -> digest.update((line + "\0").getBytes(StandardCharsets.UTF_8)));
        return finish(digest);
    }

    static String ofFile(Path file) {
        MessageDigest digest = start();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read", e);
        }
        return finish(digest);
    }

    /** By its entries' checksums, so that a jar which is built again from the same sources is the same. */
    static String ofJar(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return ofLines(zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/maven/"))
                    .map(entry -> entry.getName() + " " + entry.getCrc() + " " + entry.getSize())
                    .sorted());
        } catch (IOException e) {
            throw new InputException(jar + ": cannot be read", e);
        }
    }
}
