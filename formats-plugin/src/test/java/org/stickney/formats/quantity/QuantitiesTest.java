package org.stickney.formats.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stickney.api.InputException;
import org.stickney.api.mission.Parameter;
import org.stickney.api.mission.Parameter.Dimension;

class QuantitiesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    6378.16 km         | 6378160           | LENGTH
                    1 AU               | 149597870700      | LENGTH
                    100 nmi            | 185200            | LENGTH
                    −1.5E+3m           | -1500             | LENGTH
                    .5 Kilometres      | 500               | LENGTH
                    500mN              | 0.5               | FORCE
                    80 gf              | 0.784532          | FORCE
                    2000 kgf           | 19613.3           | FORCE
                    2 tf               | 19613.3           | FORCE
                    1 lbf              | 4.4482216152605   | FORCE
                    20 µN              | 2e-5              | FORCE
                    1 kg m/s2          | 1                 | FORCE
                    2 KN               | 2000              | FORCE
                    4902.8 km^3/s^2    | 4.9028e12         | GRAVITATIONAL_PARAMETER
                    4902.8 KM**3/S**2  | 4.9028e12         | GRAVITATIONAL_PARAMETER
                    4902.8 km³·s⁻²     | 4.9028e12         | GRAVITATIONAL_PARAMETER
                    4902.8 km3 s-2     | 4.9028e12         | GRAVITATIONAL_PARAMETER
                    9 km²/s²           | 9e6               | SPECIFIC_ENERGY
                    3 km / sec         | 3000              | SPEED
                    3000 N*s/kg        | 3000              | SPEED
                    5 mg/s             | 5e-6              | MASS_FLOW
                    4.5 kW             | 4500              | POWER
                    180°               | 3.141592653589793 | ANGLE
                    348.795 d          | 30135888          | TIME
                    010 min            | 600               | TIME
                    50 %               | 0.5               | NONE
                    0,500              | 0.5               | NONE
                    1088,045           | 1088.045          | NONE
                    1.500              | 1.5               | NONE
                    1,500.25           | 1500.25           | NONE
                    1.500,25           | 1500.25           | NONE
                    1,500,000          | 1500000           | NONE
                    10 000 kg          | 10000             | MASS
                    10'000 kg          | 10000             | MASS
                    10_000 kg          | 10000             | MASS
                    """)
    void readsTheNearestDouble(String text, double si, Dimension dimension) {
        assertThat(Quantities.parse(text)).isEqualTo(new Parameter.Quantity(si, dimension));
        assertThat(Quantities.parse(text, dimension)).isEqualTo(si);
    }

    @ParameterizedTest
    @ValueSource(strings = {"km", "km/s", "km³/s²", "km^2/s^2", "mN", "kN", "min", "h", "d", "yr", "kW", "g", "°"})
    void agreesWithOrekit(String unit) {
        assertThat(Quantities.parse("12.5 " + unit).value())
                .isCloseTo(org.orekit.utils.units.Unit.parse(unit).toSI(12.5), withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1,500 kg       | ambiguous
                    5 mw           | ambiguous
                    1 km/s s       | ambiguous
                    1 2 kg         | not a number
                    1.2.3 kg       | not a number
                    1,50,000 kg    | not a number
                    0x10 kg        | unknown unit
                    3 months       | unknown unit
                    1 d 12 h       | not a unit
                    1 /s           | not a unit
                    1 km/          | not a unit
                    1 kg2          | nothing in a mission
                    km             | does not begin with a number
                    -Infinity m    | not a finite number
                    1e308 km       | out of range
                    1e9999999999 m | out of range
                    """)
    void namesWhatItCannotRead(String text, String cause) {
        assertThatThrownBy(() -> Quantities.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @EnumSource(Dimension.class)
    void anyFiniteDoubleIsWrittenSoAsToReadBack(Dimension dimension) {
        Random random = new Random(dimension.name().hashCode());
        random.longs(300)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertThat(Quantities.parse(Quantities.format(value, dimension), dimension))
                        .isEqualTo(value));
    }

    @Test
    void aNumberInAnyLocaleIsReadRightOrCalledAmbiguous() {
        Random random = new Random(4);
        List<Locale> locales = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"));
        for (int i = 0; i < 3000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(10));
            String decimals = "." + (1 + random.nextInt(6)) + "f";
            double expected = Double.parseDouble(String.format(Locale.ROOT, "%" + decimals, value)) + 0.0;
            String text = String.format(locales.get(i % 4), (random.nextBoolean() ? "%," : "%") + decimals, value);
            if (text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
                assertThatThrownBy(() -> Quantities.parse(text)).hasMessageContaining("ambiguous");
            } else {
                assertThat(Quantities.parse(text + " kg").value()).as(text).isEqualTo(expected);
            }
        }
    }

    @Test
    void anyTextGivesAFiniteValueOrAnInputException() {
        String[] pieces = "0|1|9|123|.|,|-|+|e|E|e-9999| |_|'|/|^|*|km|s|N|d|au|°|%|²|⁻|nan|∞|\n|٣|🚀".split("\\|", -1);
        Random random = new Random(5);
        int read = 0;
        for (int i = 0; i < 30_000; i++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "1" : "");
            random.ints(random.nextInt(8), 0, pieces.length).forEach(index -> text.append(pieces[index]));
            try {
                assertThat(Quantities.parse(text.toString()).value())
                        .as("%s", text)
                        .isFinite();
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as("%s", text).hasLineCount(1);
            }
        }
        assertThat(read).isGreaterThan(1000);
    }
}
