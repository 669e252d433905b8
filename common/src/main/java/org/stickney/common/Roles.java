package org.stickney.common;

import java.util.List;
import org.stickney.api.Provider;
import org.stickney.api.command.Command;
import org.stickney.api.condition.Condition;
import org.stickney.api.conics.Conics;
import org.stickney.api.dynamics.ArcPropagator;
import org.stickney.api.dynamics.ForceTerm;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.KernelLoader;
import org.stickney.api.exchange.Exporter;
import org.stickney.api.exchange.StateWriter;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.page.PageWriter;
import org.stickney.api.quasisatellite.QuasiSatelliteDesigner;
import org.stickney.api.report.Reporter;
import org.stickney.api.scan.MissionScanner;
import org.stickney.api.scan.ScanWriter;
import org.stickney.api.search.LegModel;
import org.stickney.api.shooting.ShootingSolver;
import org.stickney.api.study.StudyReader;
import org.stickney.api.thruster.ThrusterModel;

/** The services, under the names that users know them by. */
public final class Roles {
    public static final List<Role> ALL = List.of(
            new Role("ephemeris", Ephemeris.class),
            new Role("kernel-loader", KernelLoader.class),
            new Role("thruster", ThrusterModel.class),
            new Role("force", ForceTerm.class),
            new Role("propagator", ArcPropagator.class),
            new Role("conics", Conics.class),
            new Role("condition", Condition.class),
            new Role("leg-model", LegModel.class),
            new Role("solver", ShootingSolver.class),
            new Role("optimizer", Optimizer.class),
            new Role("certifier", Certifier.class),
            new Role("scanner", MissionScanner.class),
            new Role("scan-writer", ScanWriter.class),
            new Role("qso-designer", QuasiSatelliteDesigner.class),
            new Role("command", Command.class),
            new Role("mission-reader", MissionReader.class),
            new Role("study-reader", StudyReader.class),
            new Role("solution-reader", SolutionReader.class),
            new Role("exporter", Exporter.class),
            new Role("state-writer", StateWriter.class),
            new Role("solution-writer", SolutionWriter.class),
            new Role("reporter", Reporter.class),
            new Role("page-writer", PageWriter.class));

    private Roles() {}

    public static String name(Class<? extends Provider> service) {
        return ALL.stream()
                .filter(role -> role.service() == service)
                .findFirst()
                .orElseThrow()
                .name();
    }

    public static Class<? extends Provider> service(String name) {
        return ALL.stream()
                .filter(role -> role.name().equals(name))
                .findFirst()
                .orElseThrow()
                .service();
    }

    public record Role(String name, Class<? extends Provider> service) {}
}
