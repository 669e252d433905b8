package org.stickney.host.osgi;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.host.command.Commands;
import org.stickney.host.command.Plugins;
import org.stickney.host.launch.TerminalCharset;

/** The commands as a service, under an interface of the JDK so that code outside the framework can call it. */
@Component(property = "stickney.entry=command-line")
public final class CommandLineService implements ToIntBiFunction<String[], PrintStream> {
    private final BundleContext context;
    private final ServiceComponentRuntime components;

    @Activate
    public CommandLineService(BundleContext context, @Reference ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    @Override
    public int applyAsInt(String[] args, PrintStream results) {
        // Gogo replaces System.err with a stream that leads back to a session's own.
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, TerminalCharset.get());
        Plugins plugins = new RegistryPlugins(context, components, err);
        return new Commands(plugins, () -> new GogoConsole(context), results, err).run(args);
    }
}
