package org.stickney.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.stickney.api.conics.Conics;
import org.stickney.api.conics.LambertArc;

/** The contract holds for a provider that leaves all that it can to the interface's default methods. */
class DefaultConicsTest extends ConicsContract {
    DefaultConicsTest() {
        super(new Minimal(new FastConics()));
    }

    private record Minimal(Conics solver) implements Conics {
        @Override
        public String id() {
            return "minimal";
        }

        @Override
        public void kepler(double mu, double[] start, double duration, double[] end) {
            solver.kepler(mu, start, duration, end);
        }

        @Override
        public List<LambertArc> lambert(
                double mu, Vector3D from, Vector3D to, double duration, Vector3D normal, int maxRevolutions) {
            return solver.lambert(mu, from, to, duration, normal, maxRevolutions);
        }
    }
}
