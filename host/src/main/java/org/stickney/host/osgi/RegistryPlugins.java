package org.stickney.host.osgi;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.stickney.api.InputException;
import org.stickney.api.Provider;
import org.stickney.host.command.Plugins;

/** The providers in a framework's service registry. One that is broken is named, and the others go on. */
final class RegistryPlugins implements Plugins {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final PrintStream warnings;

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
                        failure(bundle));
            } else {
                int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
                found.add(new Installed<>(provider, ranking, bundle.getSymbolicName()));
            }
        }
        return found;
    }

    @Override
    public void install(Path folder) {
        Map<Path, Bundle> bundles = new LinkedHashMap<>();
        for (Path jar : jars(folder)) {
            try {
                Bundle bundle = context.installBundle(jar.toUri().toString());
                if (bundle.getSymbolicName() == null) {
                    bundle.uninstall();
                    warn(jar.toString(), "it is not an OSGi bundle");
                } else {
                    bundles.put(jar, bundle);
                }
            } catch (BundleException e) {
                warn(jar.toString(), reason(e));
            }
        }
        bundles.forEach((jar, bundle) -> {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException e) {
                warn(jar.toString(), reason(e));
            }
        });
    }

    private static List<Path> jars(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("--plugins " + folder + ": no such folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("--plugins " + folder + ": the folder cannot be read", e);
        }
    }

    /** The innermost exception in the trace that the component runtime keeps of a failed activation. */
    private String failure(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(component -> components.getComponentConfigurationDTOs(component).stream())
                .filter(configuration -> configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
                .flatMap(configuration -> configuration.failure.lines())
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((outer, inner) -> inner)
                .map(line -> line.replaceFirst("^Caused by: ", ""))
                .orElse("it did not activate");
    }

    private static String reason(BundleException e) {
        return e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
    }

    private void warn(String what, String reason) {
        warnings.println("stickney: warning: " + what + " is left out: " + reason);
    }
}
