package org.stickney.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Solves the one chain of a partition. An executor starts one host, which all its tasks share. */
final class ChainTask extends AbstractFunction1<Iterator<byte[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Map<String, UnaryOperator<byte[]>> SOLVERS = new ConcurrentHashMap<>();

    private final String sweep;
    private final byte[] settings;
    private final List<String> files;

    /**
     * Holds what a host needs to start.
     *
     * @param sweep tells this sweep from any other that the executor has served
     * @param files the names under which Spark hands them out
     */
    ChainTask(String sweep, byte[] settings, List<String> files) {
        this.sweep = sweep;
        this.settings = settings.clone();
        this.files = List.copyOf(files);
    }

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        return SOLVERS.computeIfAbsent(sweep, first -> Host.unpack().solver(settings, gather()))
                .apply(partition.next());
    }

    /** Spark's folder holds other jars too, which are not plug-ins. */
    private List<Path> gather() {
        try {
            Path folder = Scratch.folder();
            List<Path> gathered = new ArrayList<>();
            for (String name : files) {
                Path link = folder.resolve(name);
                link.toFile().deleteOnExit();
                gathered.add(Files.createSymbolicLink(
                        link, Path.of(SparkFiles.get(name)).toAbsolutePath()));
            }
            return gathered;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
