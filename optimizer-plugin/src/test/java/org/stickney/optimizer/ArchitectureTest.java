package org.stickney.optimizer;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.stickney.api.mission.Place;
import org.stickney.api.mission.Step;

/** Holds the compiled classes to the table of packages in {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final String ROOT = "org.stickney.optimizer.";
    private static final Pattern NAME = Pattern.compile("`([a-z.]+)`");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.stickney.optimizer");

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(name -> name.group(1)).toList();
    }

    private static Map<String, Set<String>> table() throws IOException {
        Map<String, Set<String>> table = new TreeMap<>();
        Files.readAllLines(Path.of("..", "docs", "architecture.md")).stream()
                .dropWhile(line -> !line.equals("| Package | Job | Uses |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> table.put(names(cells[1]).get(0), new TreeSet<>(names(cells[3]))));
        return table;
    }

    @Test
    void eachPackageUsesThoseThatTheTableLists() throws IOException {
        Map<String, Set<String>> used = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            String own = type.getPackageName();
            if (own.startsWith(ROOT)) {
                Set<String> others = used.computeIfAbsent(own.substring(ROOT.length()), unused -> new TreeSet<>());
                type.getDirectDependenciesFromSelf().stream()
                        .map(Dependency::getTargetClass)
                        .map(JavaClass::getPackageName)
                        .filter(other -> other.startsWith(ROOT) && !other.equals(own))
                        .forEach(other -> others.add(other.substring(ROOT.length())));
            }
        }
        assertThat(used).isNotEmpty().isEqualTo(table());
    }

    @Test
    void onlyTheCompilerTheConditionsAndTheCertificateReadTheTimeline() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "ocp", ROOT + "conditions", ROOT + "certificate")
                .should()
                .dependOnClassesThat(belongToAnyOf(Step.class, Place.class))
                .check(CLASSES);
    }
}
