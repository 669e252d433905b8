package org.stickney.host.osgi;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.common.Entries;
import org.stickney.host.command.Plugins;

/** Installs the bundles in a folder, for a cluster's worker that has been sent them. */
@Component(property = "stickney.entry=" + Entries.PLUGIN_FOLDER)
public final class PluginFolderEntry implements Consumer<Path> {
    private final Plugins plugins;

    @Activate
    public PluginFolderEntry(BundleContext context, @Reference ServiceComponentRuntime components) {
        plugins = new RegistryPlugins(context, components, System.err);
    }

    @Override
    public void accept(Path folder) {
        plugins.install(folder);
    }
}
