package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.report.Reporter;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.common.SolutionFiles;
import org.stickney.common.Toolkits;
import org.stickney.common.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Fly a solution again and recompute its certificate.",
        footerHeading = "%nExamples:%n",
        footer = {"  stickney verify out/mission/solution.json"})
final class VerifyCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "SOLUTION", description = "A solution.json.")
    Path file = Path.of("");

    @Mixin
    EphemerisOptions ephemeris = new EphemerisOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    VerifyCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        common.installInto(context.plugins());
        Solution solution = SolutionFiles.read(context.plugins(), file);
        boolean disjoint = Verdicts.isDisjoint(solution);
        boolean estimate = solution.status() == Status.ESTIMATE;
        Certificate certificate = solution.events().isEmpty() || disjoint || estimate
                ? new Certificate(List.of(), List.of())
                : certify(solution);
        boolean verified = Verdicts.supports(certificate, solution);
        if (common.json) {
            context.printJson(json -> write(json, certificate, verified));
        } else if (!certificate.checks().isEmpty()) {
            context.out().print(context.plugins().choose(Reporter.class, null).text(certificate, solution));
        }
        if (verified) {
            return Exit.DONE;
        }
        String unchecked = estimate
                ? "it is an estimate; solve its mission with it as --guess"
                : disjoint ? "it has no totals, as its path does not join up" : "it holds no trajectory";
        context.error(file + " is rejected: "
                + (certificate.checks().isEmpty() ? unchecked : Verdicts.failedChecks(certificate)));
        return Exit.NOT_CERTIFIED;
    }

    private Certificate certify(Solution solution) {
        Plugins plugins = context.plugins();
        Ephemeris chosen = ephemeris.choose(plugins, solution.services());
        return plugins.choose(Certifier.class, null).certify(solution, Toolkits.assemble(plugins, chosen));
    }

    private static void write(JsonGenerator json, Certificate certificate, boolean verified) throws IOException {
        json.writeBooleanField("verified", verified);
        json.writeArrayFieldStart("checks");
        for (Certificate.Check check : certificate.checks()) {
            json.writeStartObject();
            json.writeStringField("name", check.name());
            json.writeStringField("kind", check.kind().name().toLowerCase(Locale.ROOT));
            json.writeBooleanField("passed", check.passed());
            json.writeNumberField("value", check.value());
            json.writeNumberField("tolerance", check.tolerance());
            json.writeStringField("unit", check.unit());
            json.writeStringField("where", check.where());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeFieldName("advice");
        json.writeArray(
                certificate.advice().toArray(String[]::new),
                0,
                certificate.advice().size());
    }
}
