package org.stickney.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.io.MissionFile;
import org.stickney.api.mission.Engine;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.MissionException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.api.mission.Parameter.Quantity;
import org.stickney.formats.mission.CanonicalMission;
import org.stickney.formats.mission.MissionDocument;

class EngineTableTest {

    private static final String HEADER = "power (kW),thrust (mN),isp (s)\n";
    private static final String PLAIN = HEADER + "0.8,48,1250\n4.5,260.5,1890\n";
    private static final Engine ENGINE = Engine.model("table")
            .with("ageing-from", new Parameter.Text("2026-10-01"))
            .with(
                    "table",
                    new Parameter.Table(Map.of(
                            "power", List.of(new Quantity(800, Dimension.POWER), new Quantity(4500, Dimension.POWER)),
                            "thrust",
                                    List.of(
                                            new Quantity(0.048, Dimension.FORCE),
                                            new Quantity(0.2605, Dimension.FORCE)),
                            "isp", List.of(new Quantity(1250, Dimension.TIME), new Quantity(1890, Dimension.TIME)))));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "sep=;\r\nHall thruster, lot 2;;\r\n;;\r\nPOWER [KW];Thrust [mN];ISP [S]\r\n0,8;48;1250\r\n\r\n4,5;260,5;1890\r\n;;",
                "Isp_s\tpower_W\tthrust_N\r1250\t800\t0.048\r1890\t4 500\t2.605E-1\r",
                "power,thrust,specific impulse\n800 W,48mN,1250 s\n4.5 kW, 0.2605 N ,1890 sec",
                "Level,Input power,Thrust,Isp,Notes\n,(kW),(mN),(s)\n1,0.8,48,1250,\"low, \"\"idle\"\"\"\n2,4.5,260.5,1890\nSource: bench",
                "\"Power\n(kW)\",\"Thrust, mN\",Thrust efficiency,Isp in s\n\"0,8\",48,0.37,1250\n# 3,1,1,1\n\"4,5\",\"260,5\",0.54,1890",
                "#,power (kW),thrust (mN),isp (s)\n1,0.8,48,1250\n2,4.5,260.5,1890",
                "| P (kW) | F (mN) | Isp (s) |\n|---|---|---|\n| 0.8 | 48 | 1250 |\n| 4.5 | 260.5 | 1890 |"
            })
    void everyOrdinaryFormGivesTheSameTable(String text) throws IOException {
        assertThat(read(text).mission().engines()).containsEntry("hall", ENGINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anyUnicodeEncodingServesWithOrWithoutAMark(String charset) throws IOException {
        for (String text : List.of(PLAIN, "\uFEFF" + PLAIN)) {
            assertThat(read(text.getBytes(Charset.forName(charset))).mission().engines())
                    .containsEntry("hall", ENGINE);
        }
    }

    @Test
    void whatIsWrongOrAmbiguousIsNamedWithItsLine() {
        assertRefused("power (W);thrust (mN);isp (s)\n1,500;48;1250", "hall.csv:2:1", "comma in '1,500' is ambiguous");
        assertRefused(
                "power (W);thrust (mN);isp (s)\n800;48,5;1.250", "hall.csv:2:10", "point in '1.250' is ambiguous");
        assertRefused(HEADER + "0,8,48,1250", "hall.csv:2:1", "4 cells and the header 3");
        assertRefused(HEADER + "0.8,,1250\n1,n/a,1300", "hall.csv:2:1: the row lacks a value", "hall.csv:3:3");
        assertRefused("power,thrust (mN),isp (s)\n0.8,48,1250", "hall.csv:2:1", "needs a unit");
        assertRefused("power (kW),thrust (mn),isp (s)\n0.8,48,1250", "hall.csv:2:5", "milli");
        assertRefused("power (kW),thrust (mN),isp (s),total power (W)", "hall.csv:1:32", "could be the power");
        assertRefused(PLAIN + "power (W),thrust (mN),isp (s)", "hall.csv:4:1", "second table");
        assertRefused(PLAIN + "#DIV/0!,300,1900", "hall.csv:4:1", "#DIV/0!");
        assertRefused(PLAIN.toUpperCase(Locale.ROOT), "hall.csv:1:12", "may be milli or mega");
        assertRefused("0.8,48,1250", "hall.csv", "no row names the columns");
        assertRefused(HEADER + "1,2,3\n".repeat(1001), "hall.csv:1002:1", "limit of 1000");
        assertRefused(HEADER + "\n".repeat(1 << 20), "hall.csv", "limit of 1 MiB");
    }

    @Test
    void aModelsComplaintPointsIntoTheFile() throws IOException {
        assertThat(read(PLAIN).locate(new MissionException("engines.hall.table.thrust.1", "too much")))
                .hasMessageContaining("hall.csv:3:5");
    }

    @Test
    void theMissionCarriesTheTable() throws IOException {
        Mission mission = read(PLAIN).mission();
        Files.delete(folder.resolve("hall.csv"));
        assertThat(MissionDocument.read(CanonicalMission.document(mission))
                        .mission()
                        .engines())
                .containsEntry("hall", ENGINE);
    }

    @Test
    void randomDamageGivesATableOrBadInput() throws IOException {
        Random random = new Random(6);
        String marks = ",;\t\"\n\r#.() 0e-";
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder(PLAIN);
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                text.insert(random.nextInt(text.length() + 1), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                read(text.toString());
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("hall.csv");
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 490);
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private MissionFile read(String table) throws IOException {
        return read(table.getBytes(StandardCharsets.UTF_8));
    }

    private MissionFile read(byte[] table) throws IOException {
        Files.write(folder.resolve("hall.csv"), table);
        Path mission = Files.writeString(folder.resolve("mission.yaml"), """
                format: 1
                objective: max-mass
                gravity: [sun]
                mass: 1 t
                engines: {hall: {model: table, table: hall.csv, ageing-from: 2026-10-01}}
                timeline: [depart: {body: earth}, cruise: {engine: hall}, reach: {body: mars}]
                """);
        return new YamlMissionReader().read(mission, List.of());
    }
}
