package org.stickney.host.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stickney.api.conics.Conics;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.MissionException;
import org.stickney.api.report.Reporter;
import org.stickney.api.scan.Loss;
import org.stickney.api.scan.MissionScanner;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanOptions;
import org.stickney.api.scan.ScanWriter;
import org.stickney.common.MissionFiles;
import org.stickney.common.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "scan",
        description = "Draw the porkchops of a conic mission and list its local minima.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  stickney scan mission.yaml", "  stickney scan mission.yaml --step 5d --revolutions 0 --minima 10"})
final class ScanCommand implements Callable<Integer> {
    private static final ScanOptions DEFAULTS = ScanOptions.defaults();

    private final Context context;

    @Parameters(paramLabel = "MISSION", description = "A mission file, in YAML or JSON.")
    Path mission = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to save; out/<mission file's name> by default.")
    @Nullable
    Path out;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Change a value of the mission. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--step",
            paramLabel = "TIME",
            converter = Days.class,
            description = "The grid's step, as in 2d or 12h; chosen to fit by default.")
    @Nullable
    Duration step;

    @Option(
            names = "--revolutions",
            paramLabel = "N",
            description = "The most whole turns on a leg; ${DEFAULT-VALUE} by default.")
    int revolutions = DEFAULTS.revolutions();

    @Option(names = "--minima", paramLabel = "N", description = "How many to list; ${DEFAULT-VALUE} by default.")
    int minima = DEFAULTS.minima();

    @Option(
            names = "--loss",
            paramLabel = "LOSS",
            converter = Losses.class,
            description = "The extra delta-v that bounds a window, as in 5%% (the default) or 100m/s.")
    Loss loss = DEFAULTS.loss();

    @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
    int threads = DEFAULTS.threads();

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ScanCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        Plugins plugins = context.plugins();
        OptionalDouble seconds = step == null ? OptionalDouble.empty() : OptionalDouble.of(step.toMillis() / 1e3);
        ScanOptions options = new ScanOptions(seconds, revolutions, minima, loss, threads);
        common.installInto(plugins);
        MissionFile file = MissionFiles.read(plugins, mission, overrides);
        Scan scan;
        try {
            scan = plugins.choose(MissionScanner.class, null)
                    .scan(
                            file.mission(),
                            ephemeris.choose(plugins, List.of()),
                            plugins.choose(Conics.class, null),
                            options);
        } catch (MissionException mistake) {
            throw file.locate(mistake);
        }
        save(scan, OutputFolder.open(out != null ? out : MissionFiles.outputFolder(mission)));
        if (common.json) {
            ScanWriter json = plugins.choose(ScanWriter.class, "json");
            json.write(scan, json.fileNames(scan).get(0), context.out());
        } else {
            context.out().print(context.plugins().choose(Reporter.class, null).text(scan));
        }
        return Exit.DONE;
    }

    private void save(Scan scan, OutputFolder folder) {
        Set<String> written = new HashSet<>();
        for (ScanWriter writer : context.plugins().all(ScanWriter.class)) {
            for (String name : writer.fileNames(scan)) {
                if (written.add(name)) {
                    folder.write(name, stream -> writer.write(scan, name, stream));
                    context.err().println("Wrote " + folder.file(name));
                }
            }
        }
    }

    /** A time in which a bare number is days. */
    static final class Days implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return new TimeLimit().convert(text.matches("[\\d.\\s]+") ? text + "d" : text);
        }
    }

    /** Reads {@code 5%}, {@code 100 m/s} or {@code 0.1km/s}. */
    static final class Losses implements ITypeConverter<Loss> {
        private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)\\s*(%|m/s|km/s)");

        @Override
        public Loss convert(String text) {
            Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
            double number = form.matches() ? Double.parseDouble(form.group(1)) : 0;
            if (number == 0) {
                throw new TypeConversionException("'" + text + "' is not a loss such as 5%, 100m/s or 0.1km/s");
            }
            return switch (form.group(2)) {
                case "%" -> new Loss(number / 100, 0);
                case "m/s" -> new Loss(0, number);
                default -> new Loss(0, number * 1e3);
            };
        }
    }
}
