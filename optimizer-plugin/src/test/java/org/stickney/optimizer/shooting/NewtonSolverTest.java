package org.stickney.optimizer.shooting;

class NewtonSolverTest extends ShootingSolverContract {
    NewtonSolverTest() {
        super(new NewtonSolver());
    }
}
