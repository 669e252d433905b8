package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Stage;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

class StagesReadingTest {
    private static Mission read(String example, String... overrides) {
        return new YamlMissionReader()
                .read(Path.of("..", "examples", example + ".yaml"), List.of(overrides))
                .mission();
    }

    private static Mission withoutSource(Mission m) {
        return new Mission(
                m.name(),
                m.objective(),
                m.gravity(),
                m.indirectTerms(),
                m.bodies(),
                m.mass(),
                m.engines(),
                m.timeline(),
                Optional.empty(),
                m.stages());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stages-braking", "drop-tank-finite", "drop-tank-given-masses"})
    void aMissionWrittenFromJavaReadsBackEqual(String example) {
        Mission mission = withoutSource(read(example));

        assertThat(withoutSource(
                        MissionDocument.read(CanonicalMission.document(mission)).mission()))
                .isEqualTo(mission);
    }

    @Test
    void stagesAreUsedInTheOrderInWhichTheyLeave() {
        Mission mission = read("drop-tank-finite", "timeline.6.stage=core", "stages.tank.engines=Main");

        assertThat(mission.stages().get("core")).isEqualTo(new Stage(List.of("main"), Bounds.FREE, 0, 0.08, 0.01));
        assertThat(mission.stageAt(1)).contains("core");
        assertThat(mission.stageAt(7)).contains("tank");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    stages-braking   | stages.frist.dry-mass=1 kg            | did you mean 'first'
                    stages-braking   | stages.first.drymass=1 kg             | did you mean 'dry-mass'
                    stages-braking   | stages.first.dry-mass=-1 kg           | dry-mass: must not be negative
                    stages-braking   | stages.first.propellant=0 kg          | must be greater than zero
                    stages-braking   | stages.first.dry-per-propellant=-0.1  | must not be negative
                    stages-braking   | stages.first.dry-per-thrust=0.01      | needs engines
                    stages-braking   | stages.first.engines=[]               | is empty
                    stages-braking   | stages.first.engines=[mian]           | unknown engine 'mian'
                    stages-braking   | timeline.2.stage=third                | unknown stage 'third'; the mission has first, second
                    stages-braking   | timeline.5.stage=first                | is already jettisoned
                    stages-braking   | timeline.2.engine=null                | reach that orbit first
                    stages-braking   | timeline.2.around=null                | needs 'around'
                    stages-braking   | timeline.2.orbit.inclination=1 deg    | and no other element
                    stages-braking   | timeline.2.orbit.apoapsis-radius=1 au | the periapsis must be one value
                    stages-braking   | objective=min-time                    | a stage's own burn needs max-mass
                    stages-braking   | timeline.1=release                    | needs a stage that is never jettisoned
                    stages-braking   | timeline.4.condition.id=null          | 'id' is missing
                    stages-braking   | timeline.4.around=null                | needs 'around'
                    stages-braking   | timeline.4.orbit={c3: 0 km2/s2}       | does not go with 'condition'
                    drop-tank-finite | timeline.13=release                   | already released
                    drop-tank-finite | timeline.12.mass=1 kg                 | a release has no keys
                    drop-tank-finite | objective=min-delta-v                 | what max-mass maximises
                    """)
    void mistakesAreNamed(String example, String override, String cause) {
        assertThatThrownBy(() -> read(example, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
