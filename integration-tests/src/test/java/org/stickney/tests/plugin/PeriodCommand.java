package org.stickney.tests.plugin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.stickney.api.Provider;
import org.stickney.api.command.Command;
import org.stickney.api.command.Invocation;
import org.stickney.api.command.Result;
import org.stickney.api.command.Syntax;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.BodyConstants;

/** The command of the plug-in guide. */
public final class PeriodCommand implements BundleActivator, Command {
    @Override
    public void start(BundleContext context) {
        context.registerService(Command.class, this, FrameworkUtil.asDictionary(Map.of(Provider.ID, id())));
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
        return "period";
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                "Print the period of an orbit that grazes a body.",
                List.of(Syntax.Argument.operand("BODY", "A name or a NAIF id.")),
                Set.of(Syntax.Need.EPHEMERIS),
                List.of("stickney period mars"));
    }

    @Override
    public Result run(Invocation invocation) {
        BodyConstants body = invocation
                .ephemeris()
                .constants(Body.of(invocation.value("BODY").orElseThrow()));
        double seconds = 2 * Math.PI * Math.sqrt(Math.pow(body.radius(), 3) / body.mu());
        return new Result(true, Math.round(seconds) + " s\n", Map.of("periodSeconds", seconds));
    }
}
