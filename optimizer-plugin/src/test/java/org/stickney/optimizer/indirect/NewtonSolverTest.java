package org.stickney.optimizer.indirect;

class NewtonSolverTest extends ShootingSolverContract {
    NewtonSolverTest() {
        super(new NewtonSolver());
    }
}
