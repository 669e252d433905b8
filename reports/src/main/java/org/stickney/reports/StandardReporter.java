package org.stickney.reports;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.page.Page;
import org.stickney.api.report.Reporter;
import org.stickney.api.scan.Scan;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.common.Verdicts;

/** The tables that the commands print, and the page that a solve writes. */
@Component(property = Provider.ID + "=standard")
@ServiceProvider(value = Reporter.class, resolution = Resolution.OPTIONAL)
public final class StandardReporter implements Reporter {
    @Override
    public String id() {
        return "standard";
    }

    @Override
    public Page page(Solution solution, Toolkit toolkit) {
        return SolutionPage.of(solution, toolkit, Verdicts.claimsOnlyFeasible(solution));
    }

    @Override
    public String text(Solution solution, Toolkit toolkit, boolean everyCheck) {
        return SolutionText.of(solution, toolkit, Verdicts.claimsOnlyFeasible(solution), everyCheck);
    }

    @Override
    public String text(Certificate certificate, Solution solution) {
        return CertificateText.of(certificate, Verdicts.claimsOnlyFeasible(solution), true);
    }

    @Override
    public String text(Scan scan) {
        return ScanText.of(scan);
    }
}
