package org.stickney.sweeps;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stickney.api.InputException;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** Solutions, and missions as solutions with no trajectory, to and from the bytes of a solution file. */
record Documents(SolutionReader reader, SolutionWriter writer) {

    byte[] write(Solution solution) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(solution, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    byte[] write(Mission mission) {
        return write(new Solution(
                Status.FAILED,
                mission,
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of()));
    }

    /** Whether a mission's document is of this mission, which another version may have read from the same text. */
    boolean holds(byte[] document, Mission mission) {
        return RoundedJson.equal(write(read(document).mission()), write(mission));
    }

    Solution read(byte[] document) {
        try {
            Path file = Files.createTempFile("stickney-case-", ".json");
            try {
                return reader.read(Files.write(file, document));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException("cannot write to the temporary folder: " + e.getMessage(), e);
        }
    }
}
