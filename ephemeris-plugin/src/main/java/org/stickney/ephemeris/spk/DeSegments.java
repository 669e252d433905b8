package org.stickney.ephemeris.spk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.bodies.JPLEphemeridesLoader.EphemerisType;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.time.Dates;
import org.stickney.ephemeris.track.ChebyshevRecords;
import org.stickney.ephemeris.track.ChebyshevTrack;

/**
 * The bodies of a JPL DE binary as segments. Orekit reads the file, but gives no jerk and allocates at each call. So its
 * positions are taken once, at as many Chebyshev nodes as the file has coefficients, which gives back the same series.
 */
final class DeSegments {

    /** Only TDB is used, so the leap seconds do not matter. */
    private static final TimeScales SCALES = TimeScales.of(
            List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)), (conventions, scales) -> List.of());

    /** In the order of the file. */
    private static final List<EphemerisType> TYPES = List.of(
            EphemerisType.MERCURY,
            EphemerisType.VENUS,
            EphemerisType.EARTH_MOON,
            EphemerisType.MARS,
            EphemerisType.JUPITER,
            EphemerisType.SATURN,
            EphemerisType.URANUS,
            EphemerisType.NEPTUNE,
            EphemerisType.PLUTO,
            EphemerisType.MOON,
            EphemerisType.SUN);

    private static final double MAX_METRES = 1e20;

    private final DeFile de;
    private final ChebyshevRecords shape;
    private final EphemerisType target;
    private final EphemerisType centre;

    private DeSegments(DeFile de, EphemerisType series, EphemerisType target, EphemerisType centre) {
        this.de = de;
        this.shape = de.series().get(TYPES.indexOf(series));
        this.target = target;
        this.centre = centre;
    }

    static List<Segment> of(DeFile de) {
        List<Segment> segments = new ArrayList<>();
        for (EphemerisType type : TYPES) {
            if (type == EphemerisType.MOON) {
                segments.add(new DeSegments(de, type, type, EphemerisType.EARTH).segment(Body.MOON, Body.EARTH));
                segments.add(new DeSegments(de, type, EphemerisType.EARTH, EphemerisType.EARTH_MOON)
                        .segment(Body.EARTH, Body.EARTH_MOON_BARYCENTRE));
            } else {
                Body body = type == EphemerisType.SUN ? Body.SUN : Body.ofNaifId(TYPES.indexOf(type) + 1);
                segments.add(new DeSegments(de, type, type, EphemerisType.SOLAR_SYSTEM_BARYCENTER)
                        .segment(body, Body.SOLAR_SYSTEM_BARYCENTRE));
            }
        }
        return segments;
    }

    private Segment segment(Body body, Body about) {
        Summary summary = new Summary(
                shape.origin(),
                shape.end(),
                body.naifId().orElseThrow(),
                about.naifId().orElseThrow(),
                Segment.J2000,
                2,
                0,
                0);
        return new Segment(de.file(), summary, Optional.of(new ChebyshevTrack(shape, this::load)));
    }

    private double[] load(int block) {
        DataProvidersManager excerpt = new Excerpt(de.excerpt(block));
        double[] data = new double[shape.perBlock() * shape.size()];
        try {
            CelestialBody moving = body(target, excerpt);
            CelestialBody origin = body(centre, excerpt);
            for (int part = 0; part < shape.perBlock(); part++) {
                double middle = shape.origin() + (block * shape.perBlock() + part + 0.5) * shape.seconds();
                fit(moving, origin, middle, data, part * shape.size());
            }
        } catch (RuntimeException e) {
            // Orekit trusts the header's offsets, so damage can surface as any unchecked exception.
            throw de.file().corrupt("Orekit cannot read it: " + e.getMessage());
        }
        for (double value : data) {
            if (!(Math.abs(value) <= MAX_METRES)) {
                throw de.file().corrupt("its records hold an impossible coefficient");
            }
        }
        return data;
    }

    private void fit(CelestialBody moving, CelestialBody origin, double middle, double[] data, int at) {
        int terms = shape.terms();
        double half = shape.seconds() / 2;
        data[at] = middle;
        data[at + 1] = half;
        for (int node = 0; node < terms; node++) {
            double angle = Math.PI * (node + 0.5) / terms;
            // A double cannot hold the node's time since J2000 finely enough, so the rest of it is added to the date.
            double offset = half * Math.cos(angle);
            AbsoluteDate near = Dates.ofTdbSeconds(middle + offset);
            AbsoluteDate date = near.shiftedBy(offset - ((middle + offset) - middle));
            Vector3D position =
                    moving.getPosition(date, Frame.getRoot()).subtract(origin.getPosition(date, Frame.getRoot()));
            double[] components = position.toArray();
            for (int k = 0; k < terms; k++) {
                double weight = (k == 0 ? 1 : 2 * Math.cos(k * angle)) / terms;
                for (int axis = 0; axis < 3; axis++) {
                    data[at + ChebyshevRecords.HEADER + axis * terms + k] += weight * components[axis];
                }
            }
        }
    }

    private static CelestialBody body(EphemerisType type, DataProvidersManager data) {
        return new JPLEphemeridesLoader(".*", type, data, SCALES, Frame.getRoot()).loadCelestialBody(type.name());
    }

    /** Feeds Orekit one file from memory, whatever name it asks for. */
    private static final class Excerpt extends DataProvidersManager {
        private final byte[] bytes;

        Excerpt(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public boolean feed(String supportedNames, DataLoader loader) {
            try {
                loader.loadData(new ByteArrayInputStream(bytes), "the file");
                return true;
            } catch (IOException | ParseException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
    }
}
