package org.stickney.api.study;

import org.osgi.annotation.versioning.ProviderType;

/** Solves studies with the providers that a framework holds. */
@ProviderType
public interface Sweeps {

    /**
     * Solves what the request's folder lacks, and writes the table and the report there. Each case is on disk as soon
     * as it is solved, so the same request goes on after any interruption.
     *
     * @throws InterruptedException once the table has been written as it stands
     * @throws org.stickney.api.InputException if the study is wrong, or the folder cannot be written or is another's
     */
    SweepResult run(SweepRequest request) throws InterruptedException;
}
