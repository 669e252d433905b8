package org.stickney.api.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.InputException;

class BodyTest {

    @ParameterizedTest
    @CsvSource({
        "' MARS ', mars, 499",
        "401, phobos, 401",
        "Earth_Moon Barycenter, earth-moon-barycentre, 3",
        "+02000433, 2000433, 2000433",
        "SSB, solar-system-barycentre, 0",
        "EMB, earth-moon-barycentre, 3",
        "EARTH BARYCENTER, earth-moon-barycentre, 3",
        "JUPITER_BARYCENTER, jupiter-barycentre, 5",
        "20000004, vesta, 2000004",
        "20002956, 2002956, 2002956",
        "50054374, 3054374, 3054374",
        "920065803, 920065803, 920065803",
        "-74, -74, -74"
    })
    void namesAndNaifIdsMeanTheSameBody(String text, String name, int id) {
        assertThat(Body.of(text)).hasToString(name).isEqualTo(Body.ofNaifId(id));
        assertThat(Body.of(text).naifId()).hasValue(id);
    }

    @Test
    void anyOtherNameIsKeptButHasNoId() {
        assertThat(Body.of("Bennu").naifId()).isEmpty();
        assertThatThrownBy(() -> Body.of(" ")).isInstanceOf(InputException.class);
    }
}
