package org.stickney.tests.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.stickney.api.Provider;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Rung;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;

/** Registers an optimizer that outranks the shipped ones. The manifest's {@code Vice} is its id and behaviour. */
public final class UnrulyPlugin implements BundleActivator, Optimizer {
    private String vice = "";

    @Override
    public void start(BundleContext context) {
        vice = context.getBundle().getHeaders().get("Vice");
        if (vice.equals("never-starts")) {
            hang();
        }
        context.registerService(
                Optimizer.class,
                this,
                FrameworkUtil.asDictionary(Map.of(Provider.ID, vice, Constants.SERVICE_RANKING, 100)));
    }

    @Override
    public void stop(BundleContext context) {
        if (vice.equals("hangs")) {
            hang();
        }
    }

    @Override
    public String id() {
        return vice;
    }

    @Override
    public Solution solve(Mission mission, Toolkit toolkit, SolveOptions options) {
        System.out.println("chatter");
        options.progress().accept(new Rung("first", "climbed"));
        switch (vice) {
            case "hangs" -> hang();
            case "throws" -> throw new IllegalStateException("out of ideas");
            case "overflows" -> throw new StackOverflowError();
            default -> {}
        }
        return new Solution(
                Status.OPTIMAL,
                mission,
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private static void hang() {
        new Semaphore(0).acquireUninterruptibly();
    }
}
