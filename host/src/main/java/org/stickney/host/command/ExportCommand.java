package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stickney.api.exchange.Exporter;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.common.OutputFolder;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Toolkits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a solution in the formats that other tools read.",
        footerHeading = "%nExamples:%n",
        footer = "  stickney export out/hohmann/solution.json --export oem,csv")
final class ExportCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "SOLUTION", description = "A solution.json.")
    Path file = Path.of("");

    @Option(
            names = "--export",
            paramLabel = "FORMAT",
            split = ",",
            description = "Any of oem, oem-gmat, opm, csv and spk; all by default.")
    List<String> formats = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to save; beside the solution by default.")
    @Nullable
    Path out;

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ExportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        Plugins plugins = context.plugins();
        common.installInto(plugins);
        Exports exports =
                formats.isEmpty() ? new Exports(plugins.all(Exporter.class)) : Exports.named(plugins, formats);
        Solution solution = SolutionFiles.read(plugins, file);
        if (!solution.status().flies()) {
            context.error(
                    file + (solution.status() == Status.ESTIMATE ? " is an estimate" : " does not fly its mission")
                            + ", so there is nothing to export");
            return Exit.NOT_CERTIFIED;
        }
        Toolkit toolkit = Toolkits.assemble(plugins, ephemeris.choose(plugins, solution.services()));
        OutputFolder folder = OutputFolder.open(out != null ? out : file.resolveSibling(""));
        List<Path> files = exports.write(context, solution, toolkit, folder);
        if (common.json) {
            context.printJson(json -> {
                json.writeFieldName("files");
                json.writeArray(files.stream().map(Path::toString).toArray(String[]::new), 0, files.size());
            });
        }
        return Exit.DONE;
    }
}
