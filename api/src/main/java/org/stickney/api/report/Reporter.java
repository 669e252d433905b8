package org.stickney.api.report;

import org.osgi.annotation.versioning.ProviderType;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Page;
import org.stickney.api.scan.Scan;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;

/** Describes results, as text for a terminal or as a page for a {@link org.stickney.api.page.PageWriter}. */
@ProviderType
public interface Reporter extends Provider {

    /** Flies the solution again with the toolkit, which should have its ephemeris. One that cannot be flown gets no plots. */
    Page page(Solution solution, Toolkit toolkit);

    /** The timeline, the totals and the certificate's verdict, with its failed checks or with all. */
    String text(Solution solution, Toolkit toolkit, boolean everyCheck);

    /** Every check of a certificate of the solution, judged by what the solution claims. */
    String text(Certificate certificate, Solution solution);

    String text(Scan scan);
}
