package org.stickney.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.stickney.api.Provider;
import org.stickney.api.job.Jobs;
import org.stickney.api.job.ProviderException;

/** The providers in a framework's service registry. One that is broken is left out. */
public class Registry implements Providers {
    private final BundleContext context;

    public Registry(BundleContext context) {
        this.context = context;
    }

    /** Told of each provider that is left out because it does not activate. */
    protected void broken(ServiceReference<?> reference, Bundle bundle) {}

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
                broken(reference, bundle);
            } else {
                int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
                found.add(new Installed<>(provider, ranking, bundle.getSymbolicName()));
            }
        }
        return found;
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

    /** A component's configuration is among the properties of its service. */
    @Override
    public Optional<String> configured(String role) {
        return Optional.ofNullable(context.getServiceReference(Jobs.class))
                .map(reference -> reference.getProperty(role))
                .map(id -> id.toString().strip())
                .filter(id -> !id.isEmpty());
    }
}
