package org.stickney.optimizer;

import org.stickney.api.solution.Status;

class PontryaginContractTest extends OptimizerContract {
    PontryaginContractTest() {
        super(new PontryaginOptimizer(), Status.OPTIMAL);
    }
}
