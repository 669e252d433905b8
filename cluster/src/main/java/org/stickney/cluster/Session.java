package org.stickney.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The connection to Spark. It is made when the sweep first has something to solve. */
final class Session implements AutoCloseable {
    private static final String STANDALONE = "spark://";
    private static final int PATIENCE_MILLIS = 10_000;

    /** Spark finds its own classes through the thread's loader, which is the host's while a command runs. */
    private final ClassLoader sparkLoader = Thread.currentThread().getContextClassLoader();

    private final Optional<String> master;
    private final boolean verbose;
    private final Watch watch = new Watch(System.err);
    private @Nullable JavaSparkContext spark;

    /** With no master, {@code spark-submit} has named one. */
    Session(Optional<String> master, boolean verbose) {
        this.master = master;
        this.verbose = verbose;
    }

    /** Returns what solves chains. Throws an {@link IllegalArgumentException} if Spark does not start. */
    BiConsumer<Iterator<byte[]>, Consumer<byte[]>> connect(byte[] settings, List<Path> files) {
        Dispatcher dispatcher = Host.with(sparkLoader, () -> {
            JavaSparkContext context = start();
            return new Dispatcher(context, new ChainTask(context.sc().applicationId(), settings, send(context, files)));
        });
        return (chains, answers) -> Host.with(sparkLoader, () -> dispatcher.run(chains, answers));
    }

    private JavaSparkContext start() {
        if (!verbose) {
            Configurator.setRootLevel(Level.OFF);
        }
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "stickney sweep")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.jars", Host.ownJar().toUri().toString())
                // The dispatcher bounds what is on its way. Spark's own record of past tasks would grow with a study.
                .setIfMissing("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.ui.retainedJobs", "100")
                .setIfMissing("spark.ui.retainedStages", "100");
        master.ifPresent(conf::setMaster);
        String url = conf.get("spark.master", "");
        if (url.isEmpty()) {
            throw new IllegalArgumentException("say where Spark is, as in --master spark://head:7077");
        }
        if (url.startsWith(STANDALONE)) {
            requireAnswer(url);
        }
        System.err.println("Starting on Spark at " + url);
        try {
            JavaSparkContext context = new JavaSparkContext(conf);
            spark = context;
            watch.follow(context.sc());
            return context;
        } catch (Exception e) { // Scala throws checked exceptions without declaring them
            throw new IllegalArgumentException("Spark does not start with --master " + url + ": " + e.getMessage(), e);
        }
    }

    /** Spark itself takes a minute to give up, and then blames something else. */
    private static void requireAnswer(String url) {
        for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
            Matcher parts = Pattern.compile("(.+):(\\d{1,5})/?").matcher(address);
            if (!parts.matches()) {
                throw new IllegalArgumentException("--master " + url + ": expected spark://HOST:PORT");
            }
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), PATIENCE_MILLIS);
                return;
            } catch (IOException silent) {
                // A standby master may answer.
            }
        }
        throw new IllegalArgumentException("no Spark master answers at " + url);
    }

    /** Copies, because Spark knows a file by its bare name, and reads it only when an executor asks. */
    private static List<String> send(JavaSparkContext context, List<Path> files) {
        List<String> names = new ArrayList<>();
        try {
            Path folder = Scratch.folder();
            for (Path file : files) {
                String plain = String.valueOf(file.getFileName()).replaceAll("[^\\w.-]", "_");
                String name = String.format(Locale.ROOT, "%04d-%s", names.size(), plain);
                try (InputStream content = Files.newInputStream(file)) {
                    Scratch.copy(content, folder.resolve(name));
                }
                context.addFile(folder.resolve(name).toUri().toString());
                names.add(name);
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot copy a file for the executors: " + e.getMessage(), e);
        }
        return names;
    }

    @Override
    public void close() {
        if (spark != null) {
            watch.end();
            spark.close();
        }
    }
}
