package org.stickney.host.osgi;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.stickney.api.InputException;
import org.stickney.host.command.Plugins;
import org.stickney.host.command.SweepSetup;
import org.stickney.sweeps.Cluster;
import org.stickney.sweeps.RemoteRunner;
import org.stickney.sweeps.Settings;
import org.stickney.sweeps.Wire;

/** Both ends of a sweep on a cluster, under interfaces of the JDK: it solves chains, and finds the cluster. */
@Component(property = "stickney.entry=chain-solver")
public final class ClusterEntries implements BiFunction<byte[], List<Path>, UnaryOperator<byte[]>> {
    private final Plugins plugins;

    @Activate
    public ClusterEntries(BundleContext context, @Reference ServiceComponentRuntime components) {
        plugins = new RegistryPlugins(context, components, System.err);
    }

    @Override
    public UnaryOperator<byte[]> apply(byte[] settings, List<Path> files) {
        return RemoteRunner.serve(SweepSetup.received(plugins, Wire.unpack(settings, Settings.class), files)
                .solver());
    }

    @SuppressWarnings("unchecked") // the filter selects the one service with these type arguments
    static Optional<Cluster> cluster(BundleContext context) {
        ServiceReference<?>[] found;
        try {
            found = context.getServiceReferences(BiFunction.class.getName(), "(stickney.entry=cluster)");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        if (found == null) {
            return Optional.empty();
        }
        var cluster = (BiFunction<byte[], List<Path>, BiConsumer<Iterator<byte[]>, Consumer<byte[]>>>)
                context.getService(found[0]);
        return Optional.of((settings, files) -> {
            try {
                return new RemoteRunner(cluster.apply(Wire.pack(settings), files));
            } catch (IllegalArgumentException refused) {
                throw new InputException(String.valueOf(refused.getMessage()), refused);
            }
        });
    }
}
