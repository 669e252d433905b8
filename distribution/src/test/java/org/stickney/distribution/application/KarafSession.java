package org.stickney.distribution.application;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Types into Karaf's console. It goes by reflection, so that the same bundle runs in Equinox. */
final class KarafSession {
    private static final String API = "org.apache.karaf.shell.api.console.";

    private KarafSession() {}

    /** Runs each line of a script, and saves what they print in a file beside it. */
    static void execute(BundleContext context, Path script)
            throws IOException, InterruptedException, InvalidSyntaxException, ReflectiveOperationException {
        // Configuration Admin delivers on a thread of its own.
        while (context.getAllServiceReferences(null, "(osgi.command.scope=stickney)") == null) {
            Thread.sleep(50);
        }
        Object factory = context.getService(context.getAllServiceReferences(API + "SessionFactory", null)[0]);
        ClassLoader karaf = factory.getClass().getClassLoader();
        try (PrintStream out = new PrintStream(script + ".out", StandardCharsets.UTF_8)) {
            Object session = karaf.loadClass(API + "SessionFactory")
                    .getMethod("create", InputStream.class, PrintStream.class, PrintStream.class)
                    .invoke(factory, InputStream.nullInputStream(), out, out);
            for (String line : Files.readAllLines(script)) {
                try {
                    karaf.loadClass(API + "Session")
                            .getMethod("execute", CharSequence.class)
                            .invoke(session, line);
                } catch (InvocationTargetException e) {
                    out.println("Error: " + e.getCause().getMessage());
                }
            }
        }
    }
}
