package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Page;
import org.stickney.api.page.PageWriter;
import org.stickney.api.report.Reporter;
import org.stickney.api.solution.Solution;
import org.stickney.common.OutputFolder;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Toolkits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draw a solution again, as a page of HTML.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stickney report out/hohmann/solution.json",
            "  stickney report out/hohmann/solution.json --out review"
        })
final class ReportCommand implements Callable<Integer> {
    private static final String NAME = "report.html";

    private final Context context;

    @Parameters(paramLabel = "SOLUTION", description = "A solution.json.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to save; the solution's folder by default.")
    @Nullable
    Path out;

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ReportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        Plugins plugins = context.plugins();
        common.installInto(plugins);
        Solution solution = SolutionFiles.read(plugins, file);
        Toolkit toolkit = Toolkits.assemble(plugins, ephemeris.choose(plugins, solution.services()));
        OutputFolder folder = OutputFolder.open(out != null ? out : file.resolveSibling(""));
        // A solution under another name must not take the report of the solution.json beside it.
        String own = String.valueOf(file.getFileName());
        String name = own.equals(SolutionFiles.NAME) ? NAME : own.replaceFirst("(?i)\\.json$", "") + ".html";
        write(plugins, solution, toolkit, folder, name);
        if (common.json) {
            context.printJson(
                    json -> json.writeStringField("report", folder.file(name).toString()));
        } else {
            context.out().println(folder.file(name));
        }
        return Exit.DONE;
    }

    /** The solution is saved by now, so a report that cannot be written costs only a warning. */
    static void writeAfterSolve(Context context, Solution solution, Toolkit toolkit, OutputFolder folder) {
        try {
            write(context.plugins(), solution, toolkit, folder, NAME);
            context.err().println("Wrote " + folder.file(NAME));
        } catch (RuntimeException | LinkageError e) {
            context.error("warning: " + folder.file(NAME) + " is not written"
                    + (Files.isRegularFile(folder.file(NAME)) ? ", so it still shows an earlier solve" : "") + ": "
                    + e.getMessage());
        }
    }

    private static void write(Plugins plugins, Solution solution, Toolkit toolkit, OutputFolder folder, String name) {
        PageWriter writer = plugins.choose(PageWriter.class, "html");
        Page page = plugins.choose(Reporter.class, null).page(solution, toolkit);
        folder.write(name, stream -> writer.write(page, stream));
    }
}
