package org.stickney.host.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.stickney.api.InputException;
import org.stickney.api.job.Jobs;
import org.stickney.api.job.ProviderException;
import org.stickney.host.command.Console;

/** A session of Gogo's runtime. Gogo's own console is not installed, and so neither is its telnet server. */
final class GogoConsole implements Console {
    private static final String SCOPE = "stickney";
    private static final long CONFIGURING_SECONDS = 10;

    private final BundleContext context;
    private @Nullable CommandSession session;

    GogoConsole(BundleContext context) {
        this.context = context;
    }

    @Override
    public void open(Object commands, List<String> names, PrintStream out, PrintStream err) {
        context.registerService(
                Object.class,
                commands,
                FrameworkUtil.asDictionary(Map.of(
                        CommandProcessor.COMMAND_SCOPE,
                        SCOPE,
                        CommandProcessor.COMMAND_FUNCTION,
                        names.toArray(String[]::new))));
        session = service(CommandProcessor.class).createSession(InputStream.nullInputStream(), out, err);
        session.put("SCOPE", SCOPE + ":*");
    }

    @Override
    public Optional<String> execute(String line) {
        CommandSession open = Objects.requireNonNull(session);
        try {
            return Optional.ofNullable(open.execute(line))
                    .map(value -> open.format(value, Converter.INSPECT).toString());
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException call ? call.getTargetException() : e;
            String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
            throw new InputException(
                    message.startsWith("Cannot coerce")
                            ? "wrong arguments in '" + line.strip() + "'; see 'help'"
                            : message,
                    cause);
        }
    }

    @Override
    public void configure(String role, @Nullable String id) throws InterruptedException {
        // Configuration Admin delivers on its own thread; the service's properties then change.
        Semaphore changed = new Semaphore(0);
        ServiceListener listener = event -> changed.release();
        context.addServiceListener(listener);
        try {
            Configuration configuration = service(ConfigurationAdmin.class).getConfiguration(Jobs.PID, "?");
            Dictionary<String, Object> ids = configuration.getProperties();
            if (ids == null) {
                ids = FrameworkUtil.asDictionary(new HashMap<>());
            }
            if (id == null) {
                ids.remove(role);
            } else {
                ids.put(role, id);
            }
            configuration.update(ids);
            while (!inForce(role, id)) {
                if (!changed.tryAcquire(CONFIGURING_SECONDS, TimeUnit.SECONDS)) {
                    throw new ProviderException("the job service has not taken up its configuration");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            context.removeServiceListener(listener);
        }
    }

    private boolean inForce(String role, @Nullable String id) {
        ServiceReference<Jobs> jobs = context.getServiceReference(Jobs.class);
        return jobs != null && Objects.equals(jobs.getProperty(role), id);
    }

    private <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        if (reference == null) {
            throw new ProviderException("the shell needs a " + type.getSimpleName() + ", and none is running");
        }
        return context.getService(reference);
    }
}
