package org.stickney.api.optimizer;

import org.stickney.api.Provider;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;

/** Checks a solution from its mission, events and arcs alone, trusting none of its other claims. */
public interface Certifier extends Provider {
    Certificate certify(Solution solution, Toolkit toolkit);
}
