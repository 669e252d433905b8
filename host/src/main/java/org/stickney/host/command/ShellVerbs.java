package org.stickney.host.command;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stickney.api.InputException;
import org.stickney.api.command.Command;
import org.stickney.api.job.Job;
import org.stickney.api.job.JobRequest;
import org.stickney.common.Roles;

/** The shell's commands. Gogo calls the public methods by their names. */
public final class ShellVerbs {
    static final List<String> NAMES = List.of(
            "solve", "verify", "report", "init", "export", "scan", "state", "plugins", "jobs", "await", "cancel", "use",
            "help", "exit", "default");

    private static final String HELP = """
            solve MISSION [OPTIONS]  start a job, with the options of 'stickney solve'
            jobs                     list the jobs
            await [JOB]...           wait for these jobs, or for all
            cancel JOB...            stop jobs, and save their best rungs
            plugins                  list the providers, the preferred one first
            use ROLE [ID]            choose a provider for new jobs; with no id, go by ranking
            verify, scan, state      as on the command line
            export, report, init     as on the command line
            lb, start, stop, update  Gogo's commands for bundles; felix:help lists them all
            exit                     wait for the jobs, and leave; Ctrl-C stops and saves them instead
            """;

    private final Context context;
    private final Console console;
    private final boolean verbose;
    private final @Nullable QueueFolder queue;
    private final BackgroundJobs background;
    private volatile boolean exited;

    ShellVerbs(Context context, Console console, boolean verbose, @Nullable QueueFolder queue) {
        this.queue = queue;
        this.context = context;
        this.console = console;
        this.verbose = verbose;
        background = new BackgroundJobs(context);
    }

    public void solve(String... args) {
        QueueFolder kept = queue;
        if (kept == null) {
            run("solve", args);
        } else {
            attempt(() -> background.record(KeptSolve.submit(context, background, kept, List.of(args))));
        }
    }

    /** Goes on with the solves that an earlier shell left in the queue. */
    void resume() {
        QueueFolder kept = queue;
        if (kept != null) {
            for (String name : kept.inherited()) {
                attempt(() -> background.record(KeptSolve.resume(context, background, kept, name)));
            }
        }
    }

    public void export(String... args) {
        run("export", args);
    }

    public void report(String... args) {
        run("report", args);
    }

    public void init(String... args) {
        run("init", args);
    }

    public void verify(String... args) {
        run("verify", args);
    }

    public void scan(String... args) {
        run("scan", args);
    }

    public void state(String... args) {
        run("state", args);
    }

    public void plugins(String... args) {
        run("plugins", args);
    }

    /** Gogo calls this for a name that it does not know, so a bundle's command is found for as long as it runs. */
    public void _default(String... words) {
        attempt(() -> {
            String name = words.length == 0 ? "default" : words[0];
            if (context.plugins().all(Command.class).stream()
                    .noneMatch(command -> command.id().equals(name))) {
                throw new InputException("Command not found: " + name);
            }
            run(name, Arrays.copyOfRange(words, 1, words.length));
        });
    }

    public void jobs() {
        attempt(() -> context.out().print(JobTable.of(context.plugins().jobs().list())));
    }

    public void await(String... numbers) {
        attempt(() ->
                background.await(numbers.length == 0 ? context.plugins().jobs().list() : find(numbers)));
    }

    public void cancel(String... numbers) {
        attempt(() -> {
            if (numbers.length == 0) {
                throw new InputException("cancel needs the number of a job; 'jobs' lists them");
            }
            List<Job> jobs = find(numbers);
            jobs.forEach(job -> job.cancel("the solve was cancelled"));
            background.await(jobs);
        });
    }

    public void use(String... words) {
        attempt(() -> {
            if (words.length < 1 || words.length > 2 || !JobRequest.ROLES.contains(words[0])) {
                throw new InputException(
                        "use takes a role and a provider's id; the roles are " + String.join(", ", JobRequest.ROLES));
            }
            String id = words.length == 2
                    ? context.plugins()
                            .choose(Roles.service(words[0]), words[1])
                            .id()
                    : null;
            console.configure(words[0], id);
        });
    }

    public void help() {
        context.out().print(HELP + BundleCommands.summaries(context));
    }

    public void exit() {
        exited = true;
    }

    boolean exited() {
        return exited;
    }

    /** Waits for the jobs, and returns the first exit code of a command or a job that was not 0. */
    int close() throws InterruptedException {
        return background.close();
    }

    /** Whatever goes wrong is reported, and the shell goes on. */
    void attempt(Action action) {
        try {
            action.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error thrown) {
            background.record(context.report(thrown, verbose));
        }
    }

    private void run(String name, String[] args) {
        background.record(new Commands(context, background)
                .run(Stream.concat(Stream.of(name), Stream.of(args)).toArray(String[]::new)));
    }

    private List<Job> find(String[] numbers) {
        List<Job> jobs = context.plugins().jobs().list();
        return Stream.of(numbers)
                .map(number -> jobs.stream()
                        .filter(job -> number.equals(Integer.toString(job.number())))
                        .findFirst()
                        .orElseThrow(() -> new InputException("there is no job " + number + "; 'jobs' lists them")))
                .toList();
    }

    /** A command's work. */
    interface Action {
        void run() throws InterruptedException;
    }
}
