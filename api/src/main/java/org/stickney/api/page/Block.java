package org.stickney.api.page;

import java.util.List;

/** One item of a page. */
public sealed interface Block {

    /** A paragraph. */
    record Text(String text, Tone tone) implements Block {
        public Text(String text) {
            this(text, Tone.PLAIN);
        }
    }

    /** Whether a paragraph stands out, as good or as bad news. */
    enum Tone {
        PLAIN,
        GOOD,
        BAD
    }

    /** Headline figures, side by side. */
    record Facts(List<Fact> facts) implements Block {
        public Facts {
            facts = List.copyOf(facts);
        }
    }

    /** One of the {@link Facts}; the value includes its unit. */
    record Fact(String label, String value) {}

    /** Columns that hold numbers are aligned to the right. The title may be empty. */
    record Table(String title, List<String> headings, List<List<String>> rows) implements Block {
        public Table {
            headings = List.copyOf(headings);
            rows = rows.stream().map(List::copyOf).toList();
            for (List<String> row : rows) {
                if (row.size() != headings.size()) {
                    throw new IllegalArgumentException("the row " + row + " does not fit the headings " + headings);
                }
            }
        }
    }

    /**
     * Lines and points, in panels stacked over one horizontal axis.
     *
     * @param bands shaded in every panel
     */
    record Chart(String title, Axis x, List<Panel> panels, List<Band> bands) implements Block {
        public Chart {
            panels = List.copyOf(panels);
            bands = List.copyOf(bands);
            if (panels.isEmpty()) {
                throw new IllegalArgumentException("the chart '" + title + "' has no panel");
            }
        }

        public Chart(String title, Axis x, Axis y, List<Series> series) {
            this(title, x, List.of(new Panel(y, series)), List.of());
        }
    }

    /** The series of a {@link Chart} that share a vertical axis. */
    record Panel(Axis y, List<Series> series) {
        public Panel {
            series = List.copyOf(series);
        }
    }

    /** An interval of a {@link Chart}'s horizontal axis, in the colour of the series of that name. */
    record Band(String name, double from, double to) {}

    /** The x and y of the series, to one scale. */
    record Plane(String title, String xLabel, String yLabel, List<Series> series) implements Block {
        public Plane {
            series = List.copyOf(series);
        }
    }

    /** The x, y and z of the series, to one scale, in a view that the reader turns. */
    record Space(String title, String unit, List<Series> series) implements Block {
        public Space {
            series = List.copyOf(series);
        }
    }

    /**
     * Values on a grid, as colours. The reader chooses among the layers.
     *
     * @param xs the centres of the columns, rising but not always evenly
     * @param ys the centres of the rows, likewise
     * @param series drawn on top
     */
    record HeatMap(
            String title, Axis x, Axis y, List<Double> xs, List<Double> ys, List<Layer> layers, List<Series> series)
            implements Block {
        public HeatMap {
            xs = rising(xs);
            ys = rising(ys);
            layers = List.copyOf(layers);
            series = List.copyOf(series);
            if (layers.isEmpty()) {
                throw new IllegalArgumentException("the heat map '" + title + "' has no layer");
            }
            for (Layer layer : layers) {
                if (layer.values().size() != (long) xs.size() * ys.size()) {
                    throw new IllegalArgumentException("the layer '" + layer.label() + "' has "
                            + layer.values().size() + " values for " + xs.size() + " by " + ys.size() + " cells");
                }
            }
        }

        private static List<Double> rising(List<Double> centres) {
            for (int i = 0; i < centres.size(); i++) {
                if (!Double.isFinite(centres.get(i)) || (i > 0 && centres.get(i) <= centres.get(i - 1))) {
                    throw new IllegalArgumentException("the centres of a heat map's cells must be finite and rising");
                }
            }
            return List.copyOf(centres);
        }
    }

    /**
     * One quantity of a {@link HeatMap}.
     *
     * @param values that of column i and row j is at {@code i * ys.size() + j}; NaN leaves a cell empty
     * @param ceiling greater values are grey, so that the colours resolve the lesser ones
     */
    record Layer(String label, List<Double> values, double ceiling) {
        public Layer {
            values = List.copyOf(values);
        }

        public Layer(String label, List<Double> values) {
            this(label, values, Double.POSITIVE_INFINITY);
        }
    }
}
