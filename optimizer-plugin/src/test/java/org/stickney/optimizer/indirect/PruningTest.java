package org.stickney.optimizer.indirect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.stickney.api.ephemeris.Body;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.ocp.Mode;
import org.stickney.optimizer.ocp.Piece;
import org.stickney.optimizer.ocp.Problem;
import org.stickney.optimizer.ocp.Rv;
import org.stickney.optimizer.ocp.State;
import org.stickney.optimizer.ocp.Trajectory;

class PruningTest {
    @Test
    void joinsTheTensOfThousandsOfArcsOfALongSpiral() {
        List<Piece> arcs = new ArrayList<>();
        for (int i = 0; i < 50_000; i++) {
            State marked = State.of(Body.EARTH, new Rv(new Vector3D(7e6 + i, 0, 0), new Vector3D(0, 7e3, 0)));
            arcs.add(new Piece.Phase(2, Mode.COAST, 10.0 * i, 10, time -> marked, List.of(), 0));
        }
        Problem problem = new Problem(Installed.example("hohmann"), Installed.toolkit());
        assertThat(Pruning.prune(problem, new Trajectory(arcs), 0).phases())
                .singleElement()
                .satisfies(whole -> {
                    assertThat(whole.duration()).isEqualTo(500_000);
                    assertThat(whole.at(5).rv().r().getX()).isEqualTo(7e6);
                    assertThat(whole.at(123_455).rv().r().getX()).isEqualTo(7e6 + 12_345);
                });
    }
}
