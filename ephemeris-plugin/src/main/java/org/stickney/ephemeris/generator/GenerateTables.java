package org.stickney.ephemeris.generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.stickney.ephemeris.BuiltinTable;

/** The build's entry point. Its arguments are the module's main source folder, its class folder, and a stamp file. */
public final class GenerateTables {

    private static final double STEP = 4 * BuiltinTable.DAY;
    private static final LobattoGrid STEP_GRID = new LobattoGrid(12);

    private GenerateTables() {}

    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path classes = Path.of(args[1]);
        Path stamp = Path.of(args[2]);
        String sources = digest(Path.of(args[0]));
        if (Files.exists(stamp) && Files.readString(stamp).equals(sources) && complete(classes)) {
            return;
        }
        // The stamp is absent while tables are written, so an interrupted build starts again.
        Files.deleteIfExists(stamp);
        generate(classes);
        Files.writeString(stamp, sources);
    }

    private static void generate(Path classes) throws IOException {
        InitialConditions initial = InitialConditions.read();
        List<TableBuilder> tables = Arrays.stream(BuiltinTable.values())
                .map(table -> new TableBuilder(table, initial, STEP_GRID, STEP))
                .toList();
        CompletableFuture<Void> past =
                CompletableFuture.runAsync(() -> integrate(initial, -STEP, BuiltinTable.SPANS_BEFORE, tables));
        integrate(initial, STEP, BuiltinTable.SPANS_AFTER, tables);
        past.join();
        for (TableBuilder table : tables) {
            table.write(classes);
        }
    }

    private static void integrate(InitialConditions initial, double step, int spans, List<TableBuilder> tables) {
        SolarSystem system = new SolarSystem(initial);
        Collocation integrator = new Collocation(system, STEP_GRID);
        State state = system.initialState(BuiltinTable.EPOCH);
        for (int span = 0; span < spans; span++) {
            List<List<State>> steps = new ArrayList<>();
            while (steps.size() * STEP < BuiltinTable.SPAN) {
                List<State> nodes = integrator.step(state, step);
                steps.add(step > 0 ? steps.size() : 0, nodes);
                state = nodes.get(step > 0 ? nodes.size() - 1 : 0);
            }
            for (TableBuilder table : tables) {
                table.add(steps);
            }
        }
    }

    private static boolean complete(Path classes) {
        for (BuiltinTable table : BuiltinTable.values()) {
            for (int block = 0; block < table.records().blocks(); block++) {
                if (!Files.exists(classes.resolve(table.resource(block)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static String digest(Path sources) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (Stream<Path> tree = Files.walk(sources)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                digest.update(sources.relativize(file).toString().getBytes(StandardCharsets.UTF_8));
                digest.update(Files.readAllBytes(file));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
