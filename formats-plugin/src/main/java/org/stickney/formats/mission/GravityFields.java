package org.stickney.formats.mission;

import static org.stickney.formats.document.MappingBuilder.list;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.GravityField;
import org.stickney.api.mission.Parameter.Dimension;
import org.stickney.formats.document.Edits;
import org.stickney.formats.document.Fields;
import org.stickney.formats.document.MappingBuilder;
import org.stickney.formats.document.Mistakes;
import org.stickney.formats.document.Node;
import org.stickney.formats.document.Value;
import org.stickney.formats.quantity.Numbers;
import org.stickney.formats.quantity.Quantities;
import org.stickney.formats.quantity.Unit;

/** The {@code harmonics} of a body: built in, written out, or taken from a file when the mission is read. */
public final class GravityFields {
    private static final List<String> KEYS = List.of("degree", "order", "file", "mu", "radius", "coefficients");

    private record Size(int degree, int order) {}

    private GravityFields() {}

    /** Puts the coefficients of each file in the place of its name, so that the mission's solution stands alone. */
    public static Node inline(Node mission, Path missionFile, Mistakes mistakes) {
        return Edits.at(
                mission, List.of("bodies", Edits.ANY, "harmonics"), mistakes, node -> inlineField(node, missionFile));
    }

    /** A field whose other keys are wrong is left as it is, for {@link #read} to report them. */
    private static Node inlineField(Node node, Path missionFile) {
        if (!(node instanceof Node.Mapping mapping
                && mapping.find("file").map(Node.Entry::value).orElse(node) instanceof Node.Scalar name)) {
            return node;
        }
        Value value = new Value(node, "", new Mistakes());
        Optional<Size> size = value.attempt(given -> sizeFromFile(new Fields(given, KEYS)));
        return size.<Node>map(wanted -> new Node.Mapping(
                        node.at(),
                        write(IcgemFile.read(
                                        Edits.file(name, "gravity field", missionFile),
                                        wanted.degree(),
                                        wanted.order()))
                                .entries()))
                .orElse(node);
    }

    private static Size sizeFromFile(Fields fields) {
        fields.optional("file", Value::text);
        fields.excludes("file", List.of("mu", "radius", "coefficients"), "the file gives it");
        int degree = fields.required("degree", GravityFields::degree).orElse(GravityField.MAX_DEGREE);
        return new Size(degree, order(fields, degree));
    }

    /** Empty if a mistake was recorded. */
    static Optional<GravityField> read(Body body, Value value) {
        if (value.node() instanceof Node.Scalar) {
            throw value.expected("{degree: ...}, perhaps with an order and a file");
        }
        Fields fields = new Fields(value, KEYS);
        if (fields.has("file")) {
            sizeFromFile(fields);
            if (value.mistakes().count() == 0) {
                throw value.mistake("a file can be named only in a mission file");
            }
            return Optional.empty();
        }
        fields.needs("mu", "coefficients");
        fields.needs("radius", "coefficients");
        Optional<Integer> degree = fields.has("coefficients")
                ? fields.optional("degree", GravityFields::degree)
                : fields.required("degree", GravityFields::degree);
        int order = order(fields, degree.orElse(GravityField.MAX_DEGREE));
        Optional<GravityField> whole =
                fields.has("coefficients") ? written(fields) : degree.map(wanted -> GravityField.builtIn(body));
        return whole.map(field -> {
            int wanted = degree.orElse(field.degree());
            if (wanted > field.degree()) {
                fields.report(
                        "degree",
                        fields.has("coefficients")
                                ? "the coefficients end at degree " + field.degree()
                                : "the built-in field ends at degree " + field.degree()
                                        + "; name an ICGEM file for more");
            }
            return field.upTo(wanted, order);
        });
    }

    private static Optional<GravityField> written(Fields fields) {
        Optional<Double> mu = fields.required("mu", Terms.quantity(Dimension.GRAVITATIONAL_PARAMETER));
        Optional<Double> radius = fields.required("radius", Terms.quantity(Dimension.LENGTH));
        return fields.required("coefficients", rows -> rows.list(GravityFields::harmonic))
                .filter(terms -> mu.isPresent() && radius.isPresent())
                .map(terms -> new GravityField(mu.orElseThrow(), radius.orElseThrow(), terms));
    }

    private static GravityField.Harmonic harmonic(Value row) {
        List<Value> cells = row.items();
        if (cells.size() != 4) {
            throw row.mistake("expected [degree, order, C, S], but found " + cells.size() + " values");
        }
        return new GravityField.Harmonic(
                Numbers.integer(cells.get(0)),
                Numbers.integer(cells.get(1)),
                Numbers.number(cells.get(2), Unit.ONE),
                Numbers.number(cells.get(3), Unit.ONE));
    }

    private static int degree(Value value) {
        return count(value, 2, GravityField.MAX_DEGREE);
    }

    private static int order(Fields fields, int degree) {
        return fields.optional("order", value -> count(value, 0, degree)).orElse(degree);
    }

    private static int count(Value value, int least, int most) {
        int count = Numbers.integer(value);
        if (count < least || count > most) {
            throw value.mistake("must be from " + least + " to " + most);
        }
        return count;
    }

    static Node.Mapping write(GravityField field) {
        List<Node> rows = field.terms().stream()
                .map(term -> list(List.of(
                        MappingBuilder.number(BigDecimal.valueOf(term.degree())),
                        MappingBuilder.number(BigDecimal.valueOf(term.order())),
                        Numbers.write(term.cosine(), Unit.ONE),
                        Numbers.write(term.sine(), Unit.ONE))))
                .toList();
        return (Node.Mapping) new MappingBuilder()
                .put("mu", Quantities.format(field.mu(), Dimension.GRAVITATIONAL_PARAMETER))
                .put("radius", Quantities.format(field.radius(), Dimension.LENGTH))
                .put("coefficients", list(rows))
                .build();
    }
}
