package org.stickney.formats;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.study.Study;
import org.stickney.api.study.StudyReader;
import org.stickney.formats.study.StudyDocument;

/** Reads a study: as JSON from a file named {@code .json}, and otherwise as YAML. */
@Component(property = Provider.ID + "=yaml")
@ServiceProvider(value = StudyReader.class, resolution = Resolution.OPTIONAL)
public final class YamlStudyReader implements StudyReader {
    @Override
    public String id() {
        return "yaml";
    }

    @Override
    public boolean accepts(Path file) {
        return new YamlMissionReader().accepts(file);
    }

    @Override
    public Study read(Path file) {
        return StudyDocument.read(YamlMissionReader.tree(file), file);
    }
}
