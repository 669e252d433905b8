package org.stickney.host.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;

/**
 * Loads, on a spare core, the classes that a command is likely to need. It initialises none, so no plug-in's code
 * runs. The launcher records the list: a jar's name and a class on each line, in the order of first use.
 */
final class ClassPreloader extends Thread {
    private final Path list;
    private final Map<String, Bundle> byJar = new HashMap<>();

    private ClassPreloader(Path list, List<Bundle> bundles) {
        super("stickney-preloader");
        this.list = list;
        for (Bundle bundle : bundles) {
            String location = bundle.getLocation();
            byJar.put(location.substring(location.lastIndexOf('/') + 1), bundle);
        }
        setDaemon(true);
    }

    static void start(Path folder, List<Bundle> resolved) {
        Path list = folder.resolve("classes.list");
        if (Runtime.getRuntime().availableProcessors() > 1 && Files.exists(list)) {
            new ClassPreloader(list, resolved).start();
        }
    }

    @Override
    public void run() {
        try {
            for (String line : Files.readAllLines(list)) {
                int space = line.indexOf(' ');
                Bundle bundle = space < 0 ? null : byJar.get(line.substring(0, space));
                if (bundle != null) {
                    bundle.loadClass(line.substring(space + 1));
                }
            }
        } catch (IOException | ClassNotFoundException | LinkageError | RuntimeException ignored) {
            // Only time is lost: whoever needs a class loads it, and reports the failure. A quick command also stops
            // the framework under this thread, which Felix answers with more than one kind of exception.
        }
    }
}
