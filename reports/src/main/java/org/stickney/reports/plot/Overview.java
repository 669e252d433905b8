package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.List;
import org.stickney.api.page.Block;

/** The whole path about the flight's centre. */
record Overview(Flight flight) {
    List<Block> blocks() {
        double farthest = 0;
        for (Stretch stretch : flight.stretches()) {
            for (Moment moment : stretch.moments()) {
                farthest = Math.max(
                        farthest, flight.position(moment, flight.centre()).getNorm());
            }
        }
        View view = View.ofReferencePlane(flight, flight.centre(), flight.start(), farthest);
        Scenery scenery = new Scenery(flight, view, flight.start(), flight.start() + flight.duration(), 1.1 * farthest);
        String title = view.title() + "-centred";
        List<Block> blocks = new ArrayList<>(List.of(scenery.plane(title), scenery.space(title)));
        if (flight.isExcerpted()) {
            blocks.add(new Block.Text("Of a long spiral, the path and the control are drawn on the first and last"
                    + " revolutions, and on some that are evenly spread between them. The elements cover all of it."));
        }
        return blocks;
    }
}
