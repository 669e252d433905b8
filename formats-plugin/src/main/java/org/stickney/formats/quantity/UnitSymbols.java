package org.stickney.formats.quantity;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stickney.api.InputException;
import org.stickney.formats.document.Words;

/** The units that have names, and the products and quotients of their powers. */
final class UnitSymbols {

    private static final Map<String, Unit> SYMBOLS = symbols();
    private static final Pattern FACTOR =
            Pattern.compile(" *(?<operator>[/*.·⋅]?) *(?<symbol>[\\p{L}°%]+)(?:(?:\\^|\\*\\*)?(?<power>[-+]?[1-9]))?");

    private UnitSymbols() {}

    /** Reads {@code km}, {@code km/s}, {@code km^3/s^2} or {@code km3 s-2}; no text is a plain number. */
    static Unit parse(String text) {
        // Compatibility forms turn superscripts into digits and the micro sign into a mu.
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-');
        Matcher factor = FACTOR.matcher(plain);
        Unit unit = Unit.ONE;
        boolean dividing = false;
        for (int start = 0; start < plain.length(); start = factor.end()) {
            if (!factor.region(start, plain.length()).lookingAt()
                    || (start == 0 && !factor.group("operator").isEmpty())) {
                throw new InputException(Words.quote(text) + " is not a unit");
            }
            Unit named = named(factor.group("symbol"));
            boolean divides = factor.group("operator").equals("/");
            if (dividing && !divides) {
                throw new InputException("the unit " + Words.quote(text) + " is ambiguous: give each divisor a '/'");
            }
            dividing = divides;
            int power = factor.group("power") == null ? 1 : Integer.parseInt(factor.group("power"));
            unit = unit.times(named, divides ? -power : power);
        }
        return unit;
    }

    /** Letter case matters only where it tells two units apart. */
    private static Unit named(String symbol) {
        Unit exact = SYMBOLS.get(symbol);
        if (exact != null) {
            return exact;
        }
        List<Map.Entry<String, Unit>> alike = SYMBOLS.entrySet().stream()
                .filter(known -> known.getKey().equalsIgnoreCase(symbol))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0).getValue();
        }
        if (alike.size() > 1) {
            throw new InputException("the unit '" + symbol + "' is ambiguous: write "
                    + alike.get(0).getKey() + " (milli) or " + alike.get(1).getKey() + " (mega)");
        }
        throw new InputException("unknown unit " + Words.quote(symbol)
                + Words.nearest(symbol, SYMBOLS.keySet())
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(""));
    }

    private static Map<String, Unit> symbols() {
        Unit metre = new Unit(BigDecimal.ONE, 1, 0, 0, 0);
        Unit radian = new Unit(BigDecimal.ONE, 0, 0, 0, 1);
        Unit newton = new Unit(BigDecimal.ONE, 1, 1, -2, 0);
        Unit watt = new Unit(BigDecimal.ONE, 2, 1, -3, 0);
        Map<String, Unit> all = new LinkedHashMap<>();
        name(all, Unit.KM, "km kilometre kilometres kilometer kilometers");
        name(all, metre, "m metre metres meter meters");
        name(all, metre.scaled("149597870700"), "au");
        name(all, metre.scaled("0.3048"), "ft");
        name(all, metre.scaled("1852"), "nmi");
        name(all, Unit.KG, "kg kilogram kilograms");
        name(all, Unit.KG.scaled("1e-3"), "g");
        name(all, Unit.KG.scaled("1e-6"), "mg");
        name(all, Unit.KG.scaled("1000"), "t Mg tonne tonnes");
        name(all, Unit.KG.scaled("0.45359237"), "lb lbm");
        name(all, Unit.SECOND, "s sec secs second seconds");
        name(all, Unit.SECOND.scaled("60"), "min mins minute minutes");
        name(all, Unit.SECOND.scaled("3600"), "h hr hrs hour hours");
        name(all, Unit.DAY, "d day days");
        name(all, Unit.SECOND.scaled("604800"), "week weeks");
        name(all, Unit.SECOND.scaled("31557600"), "yr y yrs year years");
        name(all, radian, "rad radian radians");
        name(all, radian.scaled("0.01745329251994329576923690768488613"), "deg ° degree degrees");
        name(all, newton, "N newton newtons");
        name(all, newton.scaled("1e-6"), "uN μN");
        name(all, newton.scaled("1e-3"), "mN");
        name(all, newton.scaled("1e3"), "kN");
        name(all, newton.scaled("1e6"), "MN");
        name(all, newton.scaled("9.80665e-3"), "gf");
        name(all, newton.scaled("9.80665"), "kgf");
        name(all, newton.scaled("9806.65"), "tf");
        name(all, newton.scaled("4.4482216152605"), "lbf");
        name(all, watt, "W watt watts");
        name(all, watt.scaled("1e-3"), "mW");
        name(all, watt.scaled("1e3"), "kW");
        name(all, watt.scaled("1e6"), "MW");
        name(all, Unit.ONE.scaled("0.01"), "%");
        return Collections.unmodifiableMap(all);
    }

    private static void name(Map<String, Unit> all, Unit unit, String names) {
        for (String name : names.split(" ", -1)) {
            all.put(name, unit);
        }
    }
}
