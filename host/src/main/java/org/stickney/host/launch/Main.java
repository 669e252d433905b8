package org.stickney.host.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        // The shell can update any bundle, so there each has a class loader of its own.
        boolean shell = args.length > 0 && args[0].equals("shell");
        Optional<ClassArchive> archive = ClassArchive.named(home());
        if (!shell) {
            archive.ifPresent(ClassArchive::preload);
        }
        try (FelixHost host =
                new FelixHost(verbose, true, shell ? ClassPathBundles.none() : ClassPathBundles.ofThisProcess())) {
            host.start(home(), shell);
            status = host.commandLine().applyAsInt(args, results);
            // The command has answered. A thread that still works ahead for it fails once its bundle stops.
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {});
        } catch (IOException | BundleException | RuntimeException | Error fault) {
            report(fault, verbose);
        }
        results.flush();
        archive.ifPresent(ClassArchive::refresh);
        // Unlike exit, halt waits for nothing that a plug-in has left behind.
        Runtime.getRuntime().halt(status);
    }

    /** The folder of the jars. */
    static Path home() {
        URL jar = Main.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).resolveSibling("");
    }

    static void report(Throwable fault, boolean verbose) {
        System.err.println("stickney: " + (fault instanceof BundleException ? fault.getMessage() : fault));
        if (verbose) {
            fault.printStackTrace();
        }
    }
}
