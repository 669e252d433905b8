package org.stickney.reports.plot;

import org.stickney.api.page.Series;

/** The horizontal axis of a history: the time since {@code start}. */
record Clock(double start, double duration, Unit unit) {
    Clock(double start, double duration) {
        this(start, duration, Unit.ofTime(duration));
    }

    /** On the horizontal axis. */
    Series.Point end() {
        return new Series.Point(duration / unit.size(), 0);
    }

    double read(Moment moment) {
        return read(moment.time());
    }

    double read(double time) {
        return (time - start) / unit.size();
    }

    Series.Point point(Moment moment, double value) {
        return new Series.Point(read(moment), value);
    }
}
