package org.stickney.host.osgi;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.api.Provider;
import org.stickney.api.job.ProviderException;
import org.stickney.api.mission.Mission;
import org.stickney.api.study.Sweeps;
import org.stickney.common.Entries;
import org.stickney.common.Registry;
import org.stickney.host.command.Plugins;

/** The registry as the commands see it. A provider that is broken is named, and the others go on. */
final class RegistryPlugins extends Registry implements Plugins {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final PrintStream warnings;
    private final Map<Path, PluginFolder> folders = new ConcurrentHashMap<>();

    RegistryPlugins(BundleContext context, ServiceComponentRuntime components, PrintStream warnings) {
        super(context);
        this.context = context;
        this.components = components;
        this.warnings = warnings;
    }

    @Override
    protected void broken(ServiceReference<?> reference, Bundle bundle) {
        warnings.println("stickney: warning: provider '" + reference.getProperty(Provider.ID) + "' of "
                + bundle.getSymbolicName() + " is left out: "
                + new Bundles(context, components).failure(bundle).orElse("it did not activate"));
    }

    @Override
    public void install(Path folder) {
        folder(folder).scan();
    }

    @Override
    public void tryOn(Path folder, List<Mission> missions) {
        folder(folder).require(new Trial(context, missions));
    }

    private PluginFolder folder(Path path) {
        return folders.computeIfAbsent(
                path.toAbsolutePath().normalize(),
                key -> new PluginFolder(path, new Bundles(context, components), warnings));
    }

    @Override
    public Sweeps sweeps() {
        ServiceReference<Sweeps> reference = context.getServiceReference(Sweeps.class);
        Sweeps sweeps = reference == null ? null : context.getService(reference);
        if (sweeps == null) {
            throw new ProviderException("there is no sweep service: bundle org.stickney.sweeps is not running");
        }
        return sweeps;
    }

    @Override
    public boolean hasCluster() {
        return Entries.find(context, BiFunction.class, Entries.CLUSTER).isPresent();
    }
}
