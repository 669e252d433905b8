package org.stickney.optimizer;

import org.osgi.service.component.annotations.Component;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Certifier;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Certificate;
import org.stickney.api.solution.Solution;
import org.stickney.optimizer.certificate.OrekitCertifier;
import org.stickney.optimizer.ladder.SecondOrder;
import org.stickney.optimizer.nlp.Workers;

/** The first-order conditions on Orekit's flight of a solution, and then the second-order test. */
@Component(property = Provider.ID + "=standard")
public final class StandardCertifier implements Certifier {
    private final Runnable checkpoint;

    public StandardCertifier() {
        this(() -> {});
    }

    /** For a solve, whose checkpoint runs often and throws to stop it. */
    StandardCertifier(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    @Override
    public String id() {
        return "standard";
    }

    @Override
    public Certificate certify(Solution solution, Toolkit toolkit) {
        return SecondOrder.extend(
                new OrekitCertifier(checkpoint, Workers::share).certify(solution, toolkit),
                solution,
                toolkit,
                checkpoint);
    }
}
