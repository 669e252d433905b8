package org.stickney.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;

/** Kepler's problem in universal variables, and Lambert's by Izzo's method. */
@Component(property = Provider.ID + "=fast")
public final class FastConics implements Conics {
    @Override
    public String id() {
        return "fast";
    }

    @Override
    public void kepler(double mu, double[] start, double duration, double[] end) {
        Kepler.propagate(mu, start, duration, end);
    }

    @Override
    public List<LambertArc> lambert(
            double mu, Vector3D from, Vector3D to, double duration, Vector3D normal, int maxRevolutions) {
        return lambert(mu, from, to, duration, normal, 0, maxRevolutions);
    }

    @Override
    public List<LambertArc> lambert(
            double mu,
            Vector3D from,
            Vector3D to,
            double duration,
            Vector3D normal,
            int minRevolutions,
            int maxRevolutions) {
        return new Lambert(mu, from, to, normal).arcs(duration, minRevolutions, maxRevolutions);
    }
}
