package org.stickney.distribution.application;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stickney.api.io.SolutionWriter;

/** Solves the mission that a framework property names, writes the solution and stops the framework. */
@Component
public final class Batch {
    @Activate
    public Batch(
            BundleContext context,
            @Reference Planner planner,
            @Reference(target = "(stickney.id=json)") SolutionWriter writer) {
        new Thread(() -> run(context, planner, writer)).start();
    }

    private static void run(BundleContext context, Planner planner, SolutionWriter writer) {
        try {
            try (OutputStream out = Files.newOutputStream(Path.of(context.getProperty("batch.solution")))) {
                writer.write(planner.solve(Path.of(context.getProperty("batch.mission"))), out);
                if (context.getProperty("batch.console") != null) {
                    KarafSession.execute(context, Path.of(context.getProperty("batch.console")));
                }
            } finally {
                context.getBundle(0).stop();
            }
        } catch (IOException
                | InterruptedException
                | BundleException
                | ReflectiveOperationException
                | InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
