package org.stickney.sweeps;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stickney.api.InputException;
import org.stickney.api.mission.Mission;
import org.stickney.api.study.Factor;
import org.stickney.api.study.Study;

/**
 * The mission of every case, with its side files taken in. All are read before the first solve and kept on disk, so an
 * edit during a sweep changes nothing in it.
 */
final class Missions implements AutoCloseable {
    private final Spool spool;
    private final long[] places;
    private final BitSet invalid = new BitSet();
    private final MessageDigest digest = Digests.start();

    /** Reads the mission with overrides; throws an {@link InputException} if it is not one. */
    interface Source {
        Mission read(List<String> overrides);
    }

    /** Refuses a study in which no case is a mission. The spool is a file that only this object sees. */
    Missions(Study study, Source source, Documents documents, Path scratch) throws IOException {
        Grid grid = new Grid(study.axes());
        places = new long[grid.size()];
        spool = new Spool(FileChannel.open(
                Files.createTempFile(scratch, ".missions-", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE));
        String firstMistake = "";
        for (int index = 0; index < grid.size(); index++) {
            byte[] content;
            try {
                content = documents.write(source.read(overrides(study, grid, index)));
                digest.update(content);
            } catch (InputException mistake) {
                String reason = located(study, mistake);
                firstMistake = invalid.isEmpty() ? reason : firstMistake;
                invalid.set(index);
                content = reason.getBytes(StandardCharsets.UTF_8);
            }
            digest.update((byte) 0);
            places[index] = spool.append(content);
        }
        Optional<String> refusal = invalid.cardinality() == grid.size() ? Optional.of(firstMistake) : idleAxis(grid);
        if (refusal.isPresent()) {
            close();
            throw new InputException(refusal.get());
        }
    }

    /** Two paths may be spelled differently and lead to one value, or one may hold the other. */
    private Optional<String> idleAxis(Grid grid) {
        for (int axis = 0; axis < grid.axes().size() - 1; axis++) {
            int along = axis;
            boolean idle = grid.length(axis) > 1
                    && !invalid.get(0)
                    && IntStream.range(1, grid.length(axis))
                            .allMatch(steps -> Arrays.equals(document(0), document(grid.shifted(0, along, steps))));
            if (idle) {
                Factor factor = grid.axes().get(axis);
                return Optional.of(factor.origin() + ": " + factor.path()
                        + " changes nothing in the mission; does a later path set the same value?");
            }
        }
        return Optional.empty();
    }

    private static List<String> overrides(Study study, Grid grid, int index) {
        List<String> overrides = new ArrayList<>();
        study.fixed()
                .forEach(fixed ->
                        overrides.add(fixed.path() + "=" + fixed.values().get(0)));
        for (int axis = 0; axis < study.axes().size(); axis++) {
            overrides.add(study.axes().get(axis).path() + "=" + grid.value(index, axis));
        }
        return overrides;
    }

    /** A mission's reader takes an override for one from the command line. */
    private static String located(Study study, InputException mistake) {
        String message = String.valueOf(mistake.getMessage());
        for (Factor axis :
                Stream.concat(study.fixed().stream(), study.axes().stream()).toList()) {
            message = message.replace("--set " + axis.path() + "=", axis.origin() + ": " + axis.path() + "=");
        }
        return message;
    }

    /** Changes with any mission, but not with its comments or the place of its file. It may be asked for once. */
    String digest() {
        return Digests.finish(digest);
    }

    int size() {
        return places.length;
    }

    boolean isValid(int index) {
        return !invalid.get(index);
    }

    /** The cases that are not missions. */
    IntStream invalid() {
        return invalid.stream();
    }

    /** Why a case is not a mission. */
    String mistake(int index) {
        return new String(document(index), StandardCharsets.UTF_8);
    }

    byte[] document(int index) {
        return spool.read(places[index]).orElseThrow();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
