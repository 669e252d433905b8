package org.stickney.sweeps;

import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.stickney.api.InputException;
import org.stickney.api.page.PageWriter;
import org.stickney.common.OutputFolder;

/** What a sweep saves and says beside its cases. */
record SweepOutput(OutputFolder folder, Consumer<String> log) {

    void warn(Missions missions, Ledger ledger) {
        missions.invalid()
                .findFirst()
                .ifPresent(first -> log.accept("stickney: warning: the mission is not valid in "
                        + missions.invalid().count() + " of the cases, as in case " + first + ": "
                        + missions.mistake(first)));
        if (ledger.lost() > 0) {
            log.accept(
                    "stickney: warning: solving again the cases whose files are missing or changed: " + ledger.lost());
        }
    }

    /** The finished cases are safe without this; it lets the user look at them. */
    void interrupted(Results results) {
        try {
            writeTable(results);
        } catch (InputException | UncheckedIOException e) {
            log.accept("stickney: " + e.getMessage());
        }
    }

    void deliver(Results results, PageWriter pages) {
        writeTable(results);
        folder.write(Results.REPORT, stream -> pages.write(new SweepPage(results).page(), stream));
        log.accept("Wrote " + folder.file(Results.REPORT));
    }

    private void writeTable(Results results) {
        folder.write(Results.TABLE, stream -> ResultsCsv.write(results, stream));
        log.accept("Wrote " + folder.file(Results.TABLE));
    }
}
