package org.stickney.benchmarks.families;

import java.util.Locale;
import java.util.Optional;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.benchmarks.witness.TangentialBurn;

/** A kind of mission, drawn from a seed. */
public enum Family {
    /** From state to state about the Sun in 0.3 to 5 revolutions, on electric thrust. */
    RENDEZVOUS,
    /** From a parking orbit of Venus, the Earth or Mars to one of a neighbour, on chemical and electric thrust. */
    PLANETS,
    /** From a state to some elements of an orbit about a planet in 0.5 to 5 revolutions, on finite thrust. */
    ORBITS,
    /** By two impulses or as many as pay: between orbits, between states, and between planets. */
    IMPULSIVE,
    /** One to four flybys, with deep-space manoeuvres. */
    TOURS,
    /** Phasing and rendezvous about the Earth, over 3 to 200 revolutions. */
    PHASING,
    /** To and about the Moon, with finite burns. */
    MOON;

    /** Far more draws than any seed has needed: running out means that a family is broken. */
    private static final int MOST_DRAWS = 10_000;

    /** The same seed always gives the same problem. Of the toolkit, only the ephemeris and the conics are used. */
    public Problem problem(Toolkit toolkit, long seed) {
        Dice dice = new Dice(seed + ((long) name().hashCode() << 32));
        Draw draw = new Draw(toolkit.ephemeris(), toolkit.conics(), dice, this + " " + seed, seed);
        for (int i = 0; i < MOST_DRAWS; i++) {
            Optional<Problem> problem = next(draw);
            if (problem.isPresent()) {
                return problem.get();
            }
        }
        throw new IllegalStateException("no witness was found for " + draw.name());
    }

    /** Empty if the mission that is drawn has no witness. */
    private Optional<Problem> next(Draw draw) {
        try {
            return switch (this) {
                case RENDEZVOUS -> new ThrustMissions(draw).rendezvous();
                case PLANETS -> new PlanetMissions(draw).next();
                case ORBITS -> new ThrustMissions(draw).orbits();
                case IMPULSIVE -> new ImpulsiveMissions(draw).next();
                case TOURS -> new TourMissions(draw).next();
                case PHASING -> new PhasingMissions(draw).next();
                case MOON -> new MoonMissions(draw).next();
            };
        } catch (TangentialBurn.OutOfReach e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
