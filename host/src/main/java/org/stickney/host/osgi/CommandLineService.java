package org.stickney.host.osgi;

import java.io.PrintStream;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.host.command.Commands;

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
        return new Commands(new RegistryPlugins(context, components, System.err), results, System.err).run(args);
    }
}
