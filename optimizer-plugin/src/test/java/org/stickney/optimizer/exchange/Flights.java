package org.stickney.optimizer.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.stickney.api.ClassPath;
import org.stickney.api.dynamics.BodyFrame;
import org.stickney.api.dynamics.Dynamics;
import org.stickney.api.dynamics.Environment;
import org.stickney.api.dynamics.Flow;
import org.stickney.api.dynamics.Force;
import org.stickney.api.dynamics.Thrust;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.exchange.Exporter;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.orekit.SolutionPropagator;
import org.stickney.api.solution.Arc;
import org.stickney.api.solution.Event;
import org.stickney.api.solution.Point;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;
import org.stickney.optimizer.Installed;
import org.stickney.optimizer.PontryaginOptimizer;

/** Solutions to export, each made once. */
final class Flights {
    static final Toolkit TOOLKIT = Installed.toolkit();

    private static final Map<String, Solution> MADE = new HashMap<>();

    private Flights() {}

    /** An example, or {@code hyperbolas} from Earth to Phobos, or a {@code spiral} of a hundred revolutions. */
    static synchronized Solution named(String name) {
        return MADE.computeIfAbsent(name, key -> switch (key) {
            case "hyperbolas" -> Installed.OblateOutbound.SOLUTION;
            case "spiral" -> spiral();
            default -> solve(Installed.example(key));
        });
    }

    static Solution solve(Mission mission) {
        Solution solution = new PontryaginOptimizer().solve(mission, TOOLKIT, SolveOptions.defaults());
        assertThat(solution.status()).as("%s", solution.failure()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    static Path export(Solution solution, String format, Path folder) throws IOException {
        Exporter exporter = ClassPath.named(Exporter.class, format);
        Path file = folder.resolve(exporter.fileName());
        try (OutputStream out = Files.newOutputStream(file)) {
            exporter.write(solution, TOOLKIT, out);
        }
        return file;
    }

    /** The state at a date and about a centre, and whether an exported one is as near to it as the manual says. */
    static final class Truth {
        private final Solution solution;
        private final Map<Body, SolutionPropagator> flights = new HashMap<>();

        Truth(Solution solution) {
            this.solution = solution;
        }

        void check(Body centre, AbsoluteDate date, PVCoordinates found) {
            SolutionPropagator flight = flights.computeIfAbsent(
                    centre,
                    body -> new SolutionPropagator(solution, TOOLKIT, BodyFrame.icrf(body, TOOLKIT.ephemeris())));
            assertClose(flight.basicPropagate(date).getPVCoordinates(), found);
        }
    }

    static void assertClose(PVCoordinates truth, PVCoordinates found) {
        assertThat(found.getPosition().distance(truth.getPosition()))
                .isLessThan(Math.max(1, 1e-10 * truth.getPosition().getNorm()));
        assertThat(found.getVelocity().distance(truth.getVelocity())).isLessThan(1e-3);
    }

    /** An extremal that is flown and not solved: its costate begins as the gradient of the energy. */
    private static Solution spiral() {
        Mission mission = Installed.example("gto-geo-10N", "engines.ion.thrust=0.1 N");
        Body centre = Body.EARTH;
        Environment environment = new Environment(mission, TOOLKIT.ephemeris(), List.of(centre), centre);
        Thrust thrust = new Thrust(TOOLKIT.thruster(mission, "ion"), 1, Optional.empty());
        List<Force> forces = TOOLKIT.forces().stream()
                .flatMap(term -> term.bind(environment).stream())
                .toList();
        Flow flow = TOOLKIT.propagator().open(new Dynamics(forces, Optional.of(thrust)), 1e-13);
        double mu = mission.constants(centre, TOOLKIT.ephemeris()).mu();
        double[] z = {7e6, 0, 0, 0, 8500, 1000, 1500, mu / 49e12, 0, 0, 0, 8500, 1000, 0};
        List<Arc> arcs = new ArrayList<>();
        double start = 8.5e8;
        double time = start;
        double turned = 0;
        while (turned < 200 * Math.PI) {
            Point from = point(time, z);
            flow.propagate(time, 2000, z, z);
            time += 2000;
            arcs.add(new Arc(1, centre, Optional.of("ion"), from, point(time, z)));
            turned += Vector3D.angle(from.position(), point(time, z).position());
        }
        return new Solution(
                Status.FEASIBLE,
                mission,
                Optional.of(new Solution.Totals(OptionalDouble.of(z[6]), 0, time - start)),
                List.of(event(0, Event.Kind.DEPART, arcs.get(0).start()), event(2, Event.Kind.REACH, point(time, z))),
                arcs,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private static Event event(int step, Event.Kind kind, Point at) {
        return new Event(step, kind, at.date(), Body.EARTH, at.position(), at.velocity(), at.mass(), Optional.empty());
    }

    private static Point point(double time, double[] z) {
        return new Point(
                Dates.ofTdbSeconds(time), vector(z, 0), vector(z, 3), z[6], vector(z, 7), vector(z, 10), z[13]);
    }

    static Vector3D vector(double[] values, int from) {
        return new Vector3D(values[from], values[from + 1], values[from + 2]);
    }
}
