package org.stickney.cluster;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The {@code sweep} command with Spark as its runner. It is the main class for {@code spark-submit}. */
public final class Driver {
    private static final int BAD_INPUT = 2;

    private Driver() {}

    public static void main(String[] args) {
        List<String> words = List.of(args);
        if (words.isEmpty() || !words.get(0).equals("sweep")) {
            System.err.println("stickney: after the jar comes a sweep, as in: stickney-cluster.jar sweep STUDY");
            System.exit(BAD_INPUT);
        }
        PrintStream results = System.out;
        System.setOut(System.err);
        int status;
        try (Session session = new Session(master(words), words.contains("--verbose"))) {
            status = Host.unpack().command(args, results, session::connect);
        } catch (UncheckedIOException e) {
            System.err.println("stickney: " + e.getMessage());
            status = BAD_INPUT;
        }
        results.flush();
        System.exit(status);
    }

    /** The host parses the rest, and refuses a {@code --master} that has no value. */
    private static Optional<String> master(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith("--master=")) {
                return Optional.of(words.get(i).substring("--master=".length()));
            }
            if (words.get(i).equals("--master") && i + 1 < words.size()) {
                return Optional.of(words.get(i + 1));
            }
        }
        return Optional.empty();
    }
}
