package org.stickney.sweeps;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.InputException;
import org.stickney.common.Entries;

/** Both ends of a sweep on a cluster, under interfaces of the JDK: it solves chains, and finds the cluster. */
@Component(property = "stickney.entry=chain-solver")
public final class ClusterEntries implements BiFunction<byte[], List<Path>, UnaryOperator<byte[]>> {
    private final BundleContext context;

    @Activate
    public ClusterEntries(BundleContext context) {
        this.context = context;
    }

    /** The copies of the plug-ins are the only jars in their folder. */
    @Override
    @SuppressWarnings("unchecked") // the entry's name selects the one service with this type argument
    public UnaryOperator<byte[]> apply(byte[] packed, List<Path> files) {
        Settings settings = Wire.unpack(packed, Settings.class);
        if (files.size() > settings.kernels()) {
            var installer = (Consumer<Path>)
                    Entries.find(context, Consumer.class, Entries.PLUGIN_FOLDER).orElseThrow();
            installer.accept(files.get(settings.kernels()).resolveSibling(""));
        }
        return RemoteRunner.serve(SweepSetup.received(context, settings, files).solver());
    }

    /** Sends the settings and the files to the cluster, if the cluster module has started this host. */
    @SuppressWarnings("unchecked") // the entry's name selects the one service with these type arguments
    static Optional<Runner> connect(BundleContext context, SweepSetup setup) {
        return Entries.find(context, BiFunction.class, Entries.CLUSTER).map(entry -> {
            var cluster = (BiFunction<byte[], List<Path>, BiConsumer<Iterator<byte[]>, Consumer<byte[]>>>) entry;
            try {
                return new RemoteRunner(cluster.apply(Wire.pack(setup.settings()), setup.files()));
            } catch (IllegalArgumentException refused) {
                throw new InputException(String.valueOf(refused.getMessage()), refused);
            }
        });
    }
}
