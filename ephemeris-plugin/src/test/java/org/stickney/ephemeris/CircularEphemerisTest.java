package org.stickney.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stickney.ephemeris.Tracks.derivative;
import static org.stickney.ephemeris.Tracks.position;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.ephemeris.Ephemeris;
import org.stickney.api.ephemeris.Track;
import org.stickney.api.time.Dates;

class CircularEphemerisTest extends EphemerisContract {

    private final Ephemeris circles = create();

    @Override
    protected Ephemeris create() {
        return new CircularEphemeris();
    }

    @Test
    void marsHasItsDocumentedCircleAndItsMoonsKeepToItsEquator() {
        AbsoluteDate date = Dates.parse("2011-11-08");
        var mars = circles.state(Body.MARS, Body.SUN, date);
        assertThat(mars.getPosition().getNorm() / Constants.IAU_2012_ASTRONOMICAL_UNIT)
                .isCloseTo(1.5236878, within(1e-14));
        assertThat(Math.toDegrees(Vector3D.angle(mars.getMomentum(), circles.pole(Body.SUN, date))))
                .isCloseTo(1.85061, within(1e-12));
        Vector3D deimos = circles.state(Body.DEIMOS, Body.MARS, date).getMomentum();
        assertThat(Vector3D.angle(deimos, circles.pole(Body.MARS, date))).isLessThan(1e-14);
    }

    /** A true longitude differs from the mean one by up to twice the eccentricity, and a little more. */
    @ParameterizedTest
    @CsvSource({
        "mercury, 0.21",
        "venus, 0.007",
        "earth, 0.017",
        "moon, 0.055",
        "mars, 0.094",
        "phobos, 0.015",
        "deimos, 0.01",
        "jupiter, 0.049",
        "saturn, 0.056",
        "uranus, 0.047",
        "neptune, 0.009",
        "pluto, 0.25"
    })
    void eachBodyStartsNearItsRealPlaceAndObeysGravity(String name, double eccentricity) {
        Body body = Body.of(name);
        Body primary = circles.constants(body).primary().orElseThrow();
        Track circle = circles.track(body, primary);
        Track real = new BuiltinEphemeris().track(body, primary);
        Vector3D r = position(circle, 0);
        assertThat(r.distance(position(real, 0)) / r.getNorm()).isLessThan(2.3 * eccentricity + 0.01);
        assertThat(Vector3D.angle(
                        r.crossProduct(derivative(circle, 0, 1)),
                        position(real, 0).crossProduct(derivative(real, 0, 1))))
                .isLessThan(primary.equals(Body.SUN) ? 2e-4 : 0.04);
        int id = body.naifId().orElseThrow();
        Body withMoons = id > 500 ? Body.ofNaifId(id / 100) : body;
        double mu =
                circles.constants(primary).mu() + circles.constants(withMoons).mu();
        Vector3D pull = r.scalarMultiply(-mu / Math.pow(r.getNorm(), 3));
        assertThat(derivative(circle, 0, 2).distance(pull)).isLessThan(1e-14 * pull.getNorm());
    }

    @Test
    void aMisspelledBodyGetsASuggestion() {
        assertThatThrownBy(() -> circles.constants(Body.of("Phobso"))).hasMessageContaining("did you mean 'phobos'?");
    }
}
