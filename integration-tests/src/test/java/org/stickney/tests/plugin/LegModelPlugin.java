package org.stickney.tests.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.stickney.api.Provider;
import org.stickney.api.search.Ends;
import org.stickney.api.search.LegModel;
import org.stickney.api.search.LegSpec;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;

/** Registers {@link RetrogradeModel}, with the fault that the manifest's {@code Vice} names, if it names one. */
public final class LegModelPlugin implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        String vice = context.getBundle().getHeaders().get("Vice");
        LegModel model = vice.equals("none") ? new RetrogradeModel() : new Faulty(vice);
        context.registerService(LegModel.class, model, FrameworkUtil.asDictionary(Map.of(Provider.ID, model.id())));
    }

    @Override
    public void stop(BundleContext context) {}

    private record Faulty(String id) implements LegModel {
        @Override
        public Optional<Transfers> bind(LegSpec leg) {
            return new RetrogradeModel().bind(leg).map(sound -> new Spoiled(id, sound));
        }
    }

    private record Spoiled(String vice, Transfers sound) implements Transfers, Transfer.Family {
        @Override
        public List<Transfer> between(Ends ends) {
            Transfer good = sound.between(ends).get(0);
            Vector3D leaving = good.arcs().get(0).state().getVelocity();
            return switch (vice) {
                case "throws" -> throw new IllegalStateException("out of arcs");
                case "garbles" -> List.of(fly(ends, good.variables()));
                default ->
                    List.of(Transfer.conic(
                            this,
                            good.variables(),
                            ends,
                            leaving,
                            good.arrival().getVelocity(),
                            0));
            };
        }

        @Override
        public Transfer fly(Ends ends, double[] variables) {
            return Transfer.conic(this, variables, ends, Vector3D.NaN, Vector3D.NaN, 0);
        }
    }
}
