package org.stickney.host.osgi;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.api.Provider;
import org.stickney.api.job.Jobs;
import org.stickney.api.job.ProviderException;
import org.stickney.host.command.Plugins;
import org.stickney.sweeps.Cluster;

/** The providers in a framework's service registry. One that is broken is named, and the others go on. */
final class RegistryPlugins implements Plugins {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final PrintStream warnings;
    private final Map<Path, PluginFolder> folders = new ConcurrentHashMap<>();

    RegistryPlugins(BundleContext context, ServiceComponentRuntime components, PrintStream warnings) {
        this.context = context;
        this.components = components;
        this.warnings = warnings;
    }

    @Override
    public <T extends Provider> List<Installed<T>> installed(Class<T> service) {
        List<ServiceReference<T>> references;
        try {
            references = new ArrayList<>(context.getServiceReferences(service, null));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        references.sort(Comparator.reverseOrder());
        List<Installed<T>> found = new ArrayList<>();
        for (ServiceReference<T> reference : references) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
                continue; // withdrawn since it was listed
            }
            T provider = context.getService(reference);
            if (provider == null) {
                warn(
                        "provider '" + reference.getProperty(Provider.ID) + "' of " + bundle.getSymbolicName(),
                        new Bundles(context, components).failure(bundle).orElse("it did not activate"));
            } else {
                int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
                found.add(new Installed<>(provider, ranking, bundle.getSymbolicName()));
            }
        }
        return found;
    }

    @Override
    public void install(Path folder) {
        folders.computeIfAbsent(
                        folder.toAbsolutePath().normalize(),
                        key -> new PluginFolder(folder, new Bundles(context, components), warnings))
                .scan();
    }

    @Override
    public Jobs jobs() {
        ServiceReference<Jobs> reference = context.getServiceReference(Jobs.class);
        Jobs jobs = reference == null ? null : context.getService(reference);
        if (jobs == null) {
            throw new ProviderException("there is no job service: bundle org.stickney.jobs is not running");
        }
        return jobs;
    }

    @Override
    public Map<String, Path> jars() {
        return new Bundles(context, components).jars();
    }

    @Override
    public Optional<Cluster> cluster() {
        return ClusterEntries.cluster(context);
    }

    /** A component's configuration is among the properties of its service. */
    @Override
    public Optional<String> configured(String role) {
        return Optional.ofNullable(context.getServiceReference(Jobs.class))
                .map(reference -> reference.getProperty(role))
                .map(id -> id.toString().strip())
                .filter(id -> !id.isEmpty());
    }

    private void warn(String what, String reason) {
        warnings.println("stickney: warning: " + what + " is left out: " + reason);
    }
}
