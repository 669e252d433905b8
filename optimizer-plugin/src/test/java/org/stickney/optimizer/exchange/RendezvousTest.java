package org.stickney.optimizer.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Solution;
import org.stickney.formats.JsonSolutionReader;
import org.stickney.formats.JsonSolutionWriter;
import org.stickney.formats.YamlMissionReader;
import org.stickney.optimizer.StandardCertifier;

/** What one solve exports, the next one departs from and meets. */
class RendezvousTest {
    @TempDir
    Path folder;

    @Test
    void aChaserJoinsAnExportedTransferAndIsVerifiedWithoutTheFiles() throws IOException {
        Solution transfer = Flights.named("hohmann");
        Path oem = Flights.export(transfer, "oem", folder);
        Path opm = Flights.export(transfer, "opm", folder);
        Path file = Files.writeString(folder.resolve("chase.yaml"), """
                format: 1
                objective: min-delta-v
                gravity: [earth]
                bodies:
                  tug: {states: trajectory.oem}
                timeline:
                  - depart: {state-file: trajectory.opm}
                  - coast: {duration: 1 min}
                  - impulse: {}
                  - coast: {}
                  - impulse: {}
                  - reach: {body: tug, elapsed: {min: 1 h, max: 5 h}}
                """);
        Solution chase =
                Flights.solve(new YamlMissionReader().read(file, List.of()).mission());
        Event met = chase.events().get(chase.events().size() - 1);
        new Flights.Truth(transfer).check(met.centre(), met.date(), new PVCoordinates(met.position(), met.velocity()));
        // A minute late, it pays a little more than the transfer's first impulse.
        assertThat(chase.totals().orElseThrow().deltaV()).isBetween(2336.8, 2500.0);

        Files.delete(oem);
        Files.delete(opm);
        Path saved = folder.resolve("solution.json");
        try (OutputStream out = Files.newOutputStream(saved)) {
            new JsonSolutionWriter().write(chase, out);
        }
        Solution read = new JsonSolutionReader().read(saved);
        assertThat(read.mission().bodies()).isEqualTo(chase.mission().bodies());
        assertThat(new StandardCertifier().certify(read, Flights.TOOLKIT).passed())
                .isTrue();
    }
}
