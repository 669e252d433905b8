package org.stickney.host.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.stickney.api.InputException;
import org.stickney.api.page.PageWriter;
import org.stickney.api.study.Study;
import org.stickney.common.OutputFolder;
import org.stickney.sweeps.Ledger;
import org.stickney.sweeps.Missions;
import org.stickney.sweeps.Results;
import org.stickney.sweeps.ResultsCsv;
import org.stickney.sweeps.SweepPage;
import org.stickney.sweeps.SweepSummary;

/** What a sweep saves and says beside its cases. */
record SweepOutput(Context context, OutputFolder folder, boolean json) {

    void warn(Missions missions, Ledger ledger) {
        missions.invalid()
                .findFirst()
                .ifPresent(first -> context.error("warning: the mission is not valid in "
                        + missions.invalid().count() + " of the cases, as in case " + first + ": "
                        + missions.mistake(first)));
        if (ledger.lost() > 0) {
            context.error("warning: solving again the cases whose files are missing or changed: " + ledger.lost());
        }
    }

    /** On Ctrl-C or SIGTERM. The finished cases are safe without this; it lets the user look at them. */
    void interrupted(Study study, Ledger ledger) {
        ledger.seal();
        try {
            writeTable(new Results(study, ledger));
        } catch (InputException | UncheckedIOException e) {
            context.error(String.valueOf(e.getMessage()));
        }
        context.error("interrupted; the same command goes on from here");
    }

    /** Returns the exit code. */
    int deliver(Results results) throws IOException {
        writeTable(results);
        PageWriter pages = context.plugins().choose(PageWriter.class, "html");
        folder.write(Results.REPORT, stream -> pages.write(new SweepPage(results).page(), stream));
        context.err().println("Wrote " + folder.file(Results.REPORT));
        if (json) {
            context.printJson(fields -> SweepSummary.json(results, fields));
        } else {
            context.out().print(SweepSummary.text(results));
        }
        if (results.best().isPresent()) {
            return Exit.DONE;
        }
        context.error(
                "no case has a certified solution. Case 0: " + results.row(0).reason());
        return results.failed().allMatch(index -> results.row(index).isInvalid()) ? Exit.BAD_INPUT : Exit.NOT_CERTIFIED;
    }

    private void writeTable(Results results) {
        folder.write(Results.TABLE, stream -> ResultsCsv.write(results, stream));
        context.err().println("Wrote " + folder.file(Results.TABLE));
    }
}
