package org.stickney.distribution.application;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stickney.api.io.MissionReader;
import org.stickney.api.job.JobRequest;
import org.stickney.api.job.Jobs;
import org.stickney.api.mission.Mission;
import org.stickney.api.solution.Solution;

/** The component that docs/embedding.md shows. */
@Component(service = Planner.class)
public final class Planner {
    private final MissionReader reader;
    private final Jobs jobs;

    @Activate
    public Planner(@Reference MissionReader reader, @Reference Jobs jobs) {
        this.reader = reader;
        this.jobs = jobs;
    }

    public Solution solve(Path file) throws InterruptedException {
        Mission mission = reader.read(file, List.of()).mission();
        return jobs.submit(JobRequest.of(mission)).await();
    }
}
