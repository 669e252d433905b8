package org.stickney.reports.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stickney.api.page.Series;

/** Gathers points into one series for each name and style, however many pieces it has. */
final class Curves {
    private final Map<Series.Style, Map<String, List<Series.Point>>> points = new EnumMap<>(Series.Style.class);

    void add(String name, Series.Style style, Series.Point point) {
        points.computeIfAbsent(style, any -> new LinkedHashMap<>())
                .computeIfAbsent(name, any -> new ArrayList<>())
                .add(point);
    }

    List<Series> series() {
        List<Series> series = new ArrayList<>();
        for (Map.Entry<Series.Style, Map<String, List<Series.Point>>> style : points.entrySet()) {
            for (Map.Entry<String, List<Series.Point>> named : style.getValue().entrySet()) {
                series.add(new Series(named.getKey(), style.getKey(), named.getValue()));
            }
        }
        return series;
    }
}
