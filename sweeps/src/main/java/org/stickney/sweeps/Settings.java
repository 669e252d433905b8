package org.stickney.sweeps;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stickney.api.optimizer.Until;
import org.stickney.api.solution.Service;

/**
 * How every case of a sweep is solved.
 *
 * @param providers ids by role
 * @param until the rung at which each solve stops with an estimate
 * @param ephemerisLines role, id and version of each service that solutions record for the ephemeris and its kernels
 * @param plugIns the digest of each bundle, by its name
 * @param kernels how many of the files that go with these settings are kernels; the rest are plug-ins
 */
record Settings(
        Map<String, String> providers,
        @Nullable Duration timeLimit,
        @Nullable Until until,
        List<List<String>> ephemerisLines,
        Map<String, String> plugIns,
        int kernels)
        implements Serializable {

    List<Service> ephemeris() {
        return ephemerisLines.stream()
                .map(line -> new Service(line.get(0), line.get(1), line.get(2)))
                .toList();
    }
}
