package org.stickney.formats.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.stickney.formats.document.Mistake;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.TextFile;
import org.stickney.formats.document.Words;

/** Puts a table's content in the place of its file's name, so that the mission, and so its solution, stands alone. */
public final class TableFiles {

    private static final int MAX_MEBIBYTES = 1;
    private static final String ANY = "*";

    private TableFiles() {}

    /** File names are relative to the mission file. */
    public static Node inline(Node mission, Path missionFile) {
        return inline(mission, List.of("engines", ANY, "table"), missionFile);
    }

    private static Node inline(Node node, List<String> path, Path missionFile) {
        if (path.isEmpty() && node instanceof Node.Scalar name) {
            return read(name, missionFile);
        }
        if (path.isEmpty() || !(node instanceof Node.Mapping mapping)) {
            return node;
        }
        String wanted = path.get(0);
        List<String> rest = path.subList(1, path.size());
        return new Node.Mapping(
                mapping.at(),
                mapping.entries().stream()
                        .map(entry -> wanted.equals(ANY) || wanted.equals(Words.fold(entry.key()))
                                ? new Node.Entry(entry.at(), entry.key(), inline(entry.value(), rest, missionFile))
                                : entry)
                        .toList());
    }

    private static Node read(Node.Scalar name, Path missionFile) {
        Path file;
        try {
            file = missionFile.resolveSibling(name.text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new Mistake(name.at(), Words.quote(name.text()) + " is not a file's name");
        }
        if (!file.toFile().exists()) {
            throw new Mistake(name.at(), "there is no table " + file + "; the name is relative to the mission file");
        }
        return EngineTable.read(TextFile.read(file, MAX_MEBIBYTES), file.toString());
    }
}
