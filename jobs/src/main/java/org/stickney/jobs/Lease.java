package org.stickney.jobs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.api.job.ProviderException;
import org.stickney.api.solution.Service;

/** The services that one job has taken from the registry. It is filled before the job starts, and then only read. */
final class Lease {
    private final BundleContext context;
    private final List<ServiceReference<?>> taken = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final NanWatch nans = new NanWatch();
    private boolean outdated;

    Lease(BundleContext context) {
        this.context = context;
    }

    /** The best-ranked provider that works, among those with this id if one is given. */
    <T extends Provider> T one(String role, Class<T> service, @Nullable String id) {
        Set<String> available = new TreeSet<>();
        int brokenBefore = leftOut.size();
        for (ServiceReference<T> reference : ranked(service)) {
            Optional<String> offered = id(role, reference);
            offered.ifPresent(available::add);
            if (offered.isPresent() && (id == null || id.equals(offered.get()))) {
                Optional<T> provider = hold(role, service, reference);
                if (provider.isPresent()) {
                    return provider.get();
                }
            }
        }
        if (leftOut.size() > brokenBefore) {
            throw new ProviderException(leftOut.get(brokenBefore));
        }
        throw new InputException(
                id == null
                        ? "no " + role + " is installed"
                        : "unknown " + role + " '" + id + "'; available: "
                                + (available.isEmpty() ? "none" : String.join(", ", available)));
    }

    /** The best-ranked working provider of each id; of the ids wanted alone, if all of those are there. */
    <T extends Provider> List<T> each(String role, Class<T> service, Optional<Set<String>> wanted) {
        List<ServiceReference<T>> references = ranked(service);
        List<Optional<String>> ids =
                references.stream().map(reference -> id(role, reference)).toList();
        Optional<Set<String>> only = wanted.filter(some -> some.stream().allMatch(id -> ids.contains(Optional.of(id))));
        Set<String> found = new TreeSet<>();
        List<T> providers = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i).orElse(null);
            if (id != null
                    && !found.contains(id)
                    && (only.isEmpty() || only.get().contains(id))) {
                hold(role, service, references.get(i)).ifPresent(provider -> {
                    found.add(id);
                    providers.add(provider);
                });
            }
        }
        if (only.isPresent() && !found.containsAll(only.get()) && !leftOut.isEmpty()) {
            throw new ProviderException(leftOut.get(leftOut.size() - 1));
        }
        return providers;
    }

    /** Makes the job depend on a provider that its caller supplied. */
    void adopt(String role, Provider provider) {
        Bundle bundle = FrameworkUtil.getBundle(provider.getClass());
        if (bundle != null) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            outdated = wiring == null || !provider.getClass().getClassLoader().equals(wiring.getClassLoader());
            held.add(Held.of(role, provider, bundle));
        }
    }

    /** Whether the caller supplied a provider of a bundle's earlier version, whose classes may no longer load. */
    boolean isOutdated() {
        return outdated;
    }

    List<Held> held() {
        return held;
    }

    /** A sentence for each provider that was passed over because it does not activate. */
    List<String> leftOut() {
        return leftOut;
    }

    NanWatch nans() {
        return nans;
    }

    void release() {
        try {
            taken.forEach(context::ungetService);
        } catch (IllegalStateException stopped) {
            // This bundle has stopped, and the framework has released its services.
        }
    }

    private <T extends Provider> Optional<T> hold(String role, Class<T> service, ServiceReference<T> reference) {
        Bundle bundle = reference.getBundle();
        Optional<T> provider = take(role, reference);
        if (bundle == null || provider.isEmpty()) {
            return Optional.empty();
        }
        Held one = Held.of(role, provider.get(), bundle);
        held.add(one);
        return Optional.of(nans.around(service, provider.get(), one));
    }

    /** From the service property where there is one, so that a provider which is not chosen is not activated. */
    private Optional<String> id(String role, ServiceReference<? extends Provider> reference) {
        return reference.getProperty(Provider.ID) instanceof String id
                ? Optional.of(id)
                : take(role, reference).map(Provider::id);
    }

    private <T> Optional<T> take(String role, ServiceReference<T> reference) {
        T provider = context.getService(reference);
        Bundle bundle = reference.getBundle();
        if (provider != null) {
            taken.add(reference);
        } else if (bundle != null) {
            leftOut.add(role + " '" + reference.getProperty(Provider.ID) + "' of bundle " + bundle.getSymbolicName()
                    + " does not activate");
        }
        return Optional.ofNullable(provider);
    }

    private <T> List<ServiceReference<T>> ranked(Class<T> service) {
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(service, null));
            references.removeIf(reference -> {
                Bundle bundle = reference.getBundle();
                return bundle == null || bundle.getState() == Bundle.STOPPING;
            });
            references.sort(Comparator.reverseOrder());
            return references;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * A provider in use.
     *
     * @param type the name of its class
     * @param origin its bundle's name and version when it was taken
     */
    record Held(Service service, String type, Bundle bundle, String origin) {
        static Held of(String role, Provider provider, Bundle bundle) {
            return new Held(
                    Service.of(role, provider),
                    provider.getClass().getName(),
                    bundle,
                    "bundle " + bundle.getSymbolicName() + " " + bundle.getVersion());
        }

        String name() {
            return service.role() + " '" + service.id() + "'";
        }

        String fullName() {
            return name() + " of " + origin;
        }
    }
}
