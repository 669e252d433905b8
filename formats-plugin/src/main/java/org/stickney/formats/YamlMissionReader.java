package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.io.MissionFile;
import org.stickney.api.io.MissionReader;
import org.stickney.formats.document.JsonTree;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.document.YamlTree;
import org.stickney.formats.mission.Assignment;
import org.stickney.formats.mission.DoubledMasses;
import org.stickney.formats.mission.GravityFields;
import org.stickney.formats.mission.MissionDocument;
import org.stickney.formats.mission.StateFiles;
import org.stickney.formats.mission.StrayBodies;
import org.stickney.formats.table.TableFiles;

/** Reads a mission: as JSON from a file named {@code .json}, and otherwise as YAML. */
@Component(property = Provider.ID + "=yaml")
@ServiceProvider(value = MissionReader.class, resolution = Resolution.OPTIONAL)
public final class YamlMissionReader implements MissionReader {

    private static final int MAX_MEBIBYTES = 1;

    @Override
    public String id() {
        return "yaml";
    }

    /** Also takes a name with no extension, such as a pipe's, and the {@code .txt} that some editors add. */
    @Override
    public boolean accepts(Path file) {
        return List.of("yaml", "yml", "json", "txt", "").contains(extension(file));
    }

    @Override
    public MissionFile read(Path file, List<String> overrides) {
        Node root = tree(file);
        Mistakes mistakes = new Mistakes();
        for (String override : overrides) {
            try {
                root = Assignment.parse(override).applyTo(root);
            } catch (Mistake e) {
                mistakes.add(e);
            }
        }
        mistakes.throwIfAny();
        root = TableFiles.inline(root, file, mistakes);
        root = StateFiles.inline(root, file, mistakes);
        root = GravityFields.inline(root, file, mistakes);
        MissionFile read = MissionDocument.read(root, mistakes);
        StrayBodies.refuse(read);
        DoubledMasses.refuse(read);
        return read;
    }

    static Node tree(Path file) {
        String text = TextFile.read(file, MAX_MEBIBYTES);
        return extension(file).equals("json")
                ? JsonTree.parse(text, file.toString())
                : YamlTree.parseFile(text, file.toString());
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
