package org.stickney.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.stickney.api.mission.Engine;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;
import org.stickney.api.thruster.ThrusterModel;

/** A third party's engine. Where the environment names a file, it stops in the middle of a chain and says so there. */
public final class StallingEngine implements ThrusterModel, Thruster {
    static final String SIGNAL = "STICKNEY_TEST_STALL";

    private static final double EXHAUST = 4321;
    private static final int STALL_AT = 5;

    private final AtomicInteger made = new AtomicInteger();

    @Override
    public String id() {
        return "stalling";
    }

    @Override
    public Thruster create(String name, Engine engine) {
        String signal = System.getenv(SIGNAL);
        if (signal != null && made.incrementAndGet() == STALL_AT) {
            try {
                Files.createFile(Path.of(signal));
                new CountDownLatch(1).await();
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return this;
    }

    @Override
    public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
        thrust.setConstant(1);
        massFlow.setConstant(1 / EXHAUST);
    }

    @Override
    public boolean isConstant() {
        return true;
    }

    @Override
    public OptionalDouble exhaustVelocity() {
        return OptionalDouble.of(EXHAUST);
    }
}
