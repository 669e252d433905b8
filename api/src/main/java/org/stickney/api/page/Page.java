package org.stickney.api.page;

import java.util.List;

/** A document to look at. Every string in it is shown as it is, and none is read as markup. */
public record Page(String title, String subtitle, List<Section> sections) {
    public Page {
        sections = List.copyOf(sections);
    }

    /** Its blocks are shown in order, and plots that follow each other share a row where there is room. */
    public record Section(String title, List<Block> blocks) {
        public Section {
            blocks = List.copyOf(blocks);
        }
    }
}
