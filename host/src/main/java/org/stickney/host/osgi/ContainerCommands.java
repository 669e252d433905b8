package org.stickney.host.osgi;

import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.host.command.Commands;
import org.stickney.host.command.JobTable;
import org.stickney.host.command.Plugins;

/**
 * The commands in the console of Karaf, or of any container with Gogo, which calls the public methods by their names.
 * They are there only while the component is configured, so that they do not meet those of the host's own shell.
 */
@Component(
        service = ContainerCommands.class,
        configurationPid = "org.stickney.console",
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        property = {
            "osgi.command.scope=stickney",
            "osgi.command.function=solve",
            "osgi.command.function=verify",
            "osgi.command.function=report",
            "osgi.command.function=export",
            "osgi.command.function=scan",
            "osgi.command.function=sweep",
            "osgi.command.function=state",
            "osgi.command.function=init",
            "osgi.command.function=plugins",
            "osgi.command.function=jobs",
            "osgi.command.function=cancel",
            "osgi.command.function=run"
        })
public final class ContainerCommands {
    private final BundleContext context;
    private final ServiceComponentRuntime components;

    @Activate
    public ContainerCommands(BundleContext context, @Reference ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    public void solve(String... args) {
        run(line("solve", args));
    }

    public void verify(String... args) {
        run(line("verify", args));
    }

    public void report(String... args) {
        run(line("report", args));
    }

    public void export(String... args) {
        run(line("export", args));
    }

    public void scan(String... args) {
        run(line("scan", args));
    }

    public void sweep(String... args) {
        run(line("sweep", args));
    }

    public void state(String... args) {
        run(line("state", args));
    }

    public void init(String... args) {
        run(line("init", args));
    }

    public void plugins(String... args) {
        run(line("plugins", args));
    }

    public void jobs() throws InterruptedException {
        System.out.print(JobTable.of(plugins().jobs().list()));
    }

    public void cancel(int number) {
        plugins().jobs().list().stream()
                .filter(job -> job.number() == number)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no job " + number + "; stickney:jobs lists them"))
                .cancel("the solve was cancelled");
    }

    /** Any command, such as one that a plug-in brings. A console has no exit codes, so a failure throws to end a script. */
    public void run(String... words) {
        // The console leads these streams to the session that gave the command.
        int status = new Commands(plugins(), System.out, System.err).run(words);
        if (status != 0) {
            throw new IllegalStateException("the command failed, with code " + status);
        }
    }

    private Plugins plugins() {
        return new RegistryPlugins(context, components, System.err);
    }

    private static String[] line(String name, String[] args) {
        return Stream.concat(Stream.of(name), Stream.of(args)).toArray(String[]::new);
    }
}
