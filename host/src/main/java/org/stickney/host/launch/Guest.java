package org.stickney.host.launch;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.osgi.framework.BundleException;

/**
 * The host inside another program's JVM, as the cluster module runs it. That program loads this class apart from its
 * own and calls it by reflection, so only the JDK's types appear here.
 */
public final class Guest {
    private Guest() {}

    /**
     * Runs a command, and returns its exit code.
     *
     * @param cluster from a sweep's settings and files, to what takes its chains and hands on their answers. It
     *     throws an {@link IllegalArgumentException} if it cannot be reached
     */
    public static int command(
            String[] args,
            PrintStream results,
            BiFunction<byte[], List<Path>, BiConsumer<Iterator<byte[]>, Consumer<byte[]>>> cluster) {
        boolean verbose = List.of(args).contains("--verbose");
        try (FelixHost host = new FelixHost(verbose, false, ClassPathBundles.none())) {
            host.start(Main.home(), false);
            host.offer(BiFunction.class, "cluster", cluster);
            return host.commandLine().applyAsInt(args, results);
        } catch (IOException | BundleException | RuntimeException fault) {
            Main.report(fault, verbose);
            return Main.FAULT;
        }
    }

    /** From a chain to its answer, on a framework that lasts as long as the JVM. The files are copies of the sweep's. */
    @SuppressWarnings("unchecked") // the entry's name selects the one service with these type arguments
    public static UnaryOperator<byte[]> solver(byte[] settings, List<Path> files) throws IOException, BundleException {
        FelixHost host = new FelixHost(false, false, ClassPathBundles.none());
        host.start(Main.home(), false);
        return ((BiFunction<byte[], List<Path>, UnaryOperator<byte[]>>) host.entry(BiFunction.class, "chain-solver"))
                .apply(settings, files);
    }
}
