package org.stickney.optimizer;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.conics.Conics;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.mission.Mission;
import org.stickney.api.scan.MissionScanner;
import org.stickney.api.scan.Scan;
import org.stickney.api.scan.ScanOptions;
import org.stickney.optimizer.nlp.Workers;
import org.stickney.optimizer.scan.Survey;

/** Scans a mission with Lambert arcs on a lattice of dates, and refines the lattice's minima by Newton's method. */
@Component(property = Provider.ID + "=lambert")
public final class ConicScanner implements MissionScanner {
    @Override
    public String id() {
        return "lambert";
    }

    @Override
    public Scan scan(Mission mission, Ephemeris ephemeris, Conics conics, ScanOptions options) {
        try (Workers workers = new Workers(options.threads())) {
            return new Survey(mission, ephemeris, conics, options).run(workers);
        }
    }
}
