package org.stickney.host.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** Runs one command in a framework made of the jars beside this one. */
public final class Main {
    static final int FAULT = 1;

    private Main() {}

    public static void main(String[] args) {
        boolean verbose = List.of(args).contains("--verbose");
        // Standard output holds results alone, whatever a plug-in or the framework prints.
        PrintStream results = new PrintStream(new FileOutputStream(FileDescriptor.out), true, TerminalCharset.get());
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, TerminalCharset.get()));
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> report(fault, verbose));

        int status = FAULT;
        try (FelixHost host = new FelixHost(verbose, true)) {
            host.start(home(), args.length > 0 && args[0].equals("shell"));
            status = host.commandLine().applyAsInt(args, results);
            // The command has answered. A thread that still works ahead for it fails once its bundle stops.
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {});
        } catch (IOException | URISyntaxException | BundleException | RuntimeException | Error fault) {
            report(fault, verbose);
        }
        results.flush();
        // Unlike exit, halt waits for nothing that a plug-in has left behind.
        Runtime.getRuntime().halt(status);
    }

    static Path home() throws URISyntaxException {
        return Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("");
    }

    static void report(Throwable fault, boolean verbose) {
        System.err.println("stickney: " + (fault instanceof BundleException ? fault.getMessage() : fault));
        if (verbose) {
            fault.printStackTrace();
        }
    }
}
