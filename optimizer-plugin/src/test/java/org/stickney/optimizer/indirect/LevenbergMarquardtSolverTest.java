package org.stickney.optimizer.indirect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.stickney.api.shooting.ShootingSolver;

class LevenbergMarquardtSolverTest extends ShootingSolverContract {
    LevenbergMarquardtSolverTest() {
        super(new LevenbergMarquardtSolver());
    }

    @Test
    void comesAfterTheDefaultOnAClassPath() {
        assertThat(ServiceLoader.load(ShootingSolver.class))
                .extracting(ShootingSolver::id)
                .containsExactly("newton", "levenberg-marquardt");
    }
}
