package org.stickney.formats.table;

import java.nio.file.Path;
import java.util.List;
import org.stickney.formats.document.Edits;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.TextFile;

/** Puts a table's content in the place of its file's name, so that the mission, and so its solution, stands alone. */
public final class TableFiles {

    private static final int MAX_MEBIBYTES = 1;

    private TableFiles() {}

    /** File names are relative to the mission file. */
    public static Node inline(Node mission, Path missionFile, Mistakes mistakes) {
        return Edits.at(
                mission,
                List.of("engines", Edits.ANY, "table"),
                mistakes,
                node -> node instanceof Node.Scalar name ? read(Edits.file(name, "table", missionFile)) : node);
    }

    private static Node read(Path file) {
        return EngineTable.read(TextFile.read(file, MAX_MEBIBYTES), file.toString());
    }
}
