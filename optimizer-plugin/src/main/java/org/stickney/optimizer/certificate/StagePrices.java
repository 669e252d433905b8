package org.stickney.optimizer.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.stickney.api.ephemeris.Body;
import org.stickney.api.mission.Bounds;
import org.stickney.api.mission.Objective;
import org.stickney.api.mission.Step;

/**
 * The stages' part in the backward sweep of the costate: what a kg of each one's propellant adds to the Lagrangian,
 * through its limits and through the dry mass that it needs.
 */
final class StagePrices {
    private static final double MARGIN = 1e-7;

    private final Setting setting;
    private final Ledger ledger;
    private final Multipliers multipliers;
    private final double whole;
    private final Map<String, Affine> prices = new HashMap<>();
    private final Map<String, Affine> enginePrices = new HashMap<>();

    /** A function of time, position and velocity about a body, with its multiplier. */
    record Pull(Body centre, DerivativeStructure function, Affine multiplier) {}

    StagePrices(Setting setting, List<Link> chain, Multipliers multipliers) {
        this.setting = setting;
        this.multipliers = multipliers;
        ledger = new Ledger(setting, chain);
        whole = ledger.whole();
        setting.mission().engines().forEach((name, engine) -> {
            if (!engine.propellant().isFree()) {
                enginePrices.put(name, limit("engine '" + name + "'", ledger.burnedBy(name), engine.propellant()));
            }
        });
    }

    /** The mass costate after the last step. After a release, the mass there must be the stages' dry mass. */
    Affine atEnd() {
        boolean released = ledger.payload().isPresent();
        Affine closure = ledger.kept().isEmpty()
                ? Affine.ZERO
                : multipliers.of(
                        "the dry mass at the end",
                        ledger.rest(),
                        released ? Bounds.exactly(0) : Bounds.atLeast(0),
                        released ? 1 : 20 * MARGIN);
        for (Ledger.Account account : ledger.kept()) {
            prices.put(account.name(), limit(account).plus(-account.stage().dryPerPropellant(), closure));
        }
        return closure.plus(setting.mission().objective() == Objective.MAX_MASS && !released ? 1 : 0);
    }

    private Affine limit(Ledger.Account account) {
        return limit(
                "stage '" + account.name() + "'",
                account.propellant(),
                account.stage().propellant());
    }

    private Affine limit(String owner, double propellant, Bounds limits) {
        return multipliers.of(
                "the propellant of " + owner,
                propellant,
                limits.min() > 0 ? limits : Bounds.atMost(limits.max()),
                MARGIN * whole);
    }

    /** The price of what a step burns. The mass costate within the step is that much lower than around it. */
    Affine of(int step) {
        return setting.mission()
                .stageAt(step)
                .map(prices::get)
                .orElse(Affine.ZERO)
                .plus(setting.engine(step).map(enginePrices::get).orElse(Affine.ZERO));
    }

    /** Prices a stage, given the mass costate after it has left, and returns how its disposal pulls on the state. */
    List<Pull> jettison(Step.Jettison step, Affine mass, Scale scale) {
        Ledger.Account account = ledger.account(step.stage());
        Affine limit = limit(account);
        double share = account.stage().dryPerPropellant();
        double ratio = account.massRatio();
        double growth = 1 / (1 - share * (ratio - 1));
        prices.put(account.name(), limit.plus(-share * ratio, mass).over(1 / growth));
        List<Pull> pulls = new ArrayList<>();
        account.disposal().ifPresent(disposal -> {
            double kept = ratio * account.dryMass() * growth / disposal.exhaustVelocity();
            String name = "the disposal of stage '" + account.name() + "'";
            for (List<DerivativeStructure> needs : disposal.needs()) {
                Affine gain = Affine.ZERO.plus(kept, limit.plus(-1 - share, mass));
                for (DerivativeStructure need : needs) {
                    double spare = (Disposal.size(needs) - need.getValue()) / disposal.speed();
                    Affine multiplier = multipliers.of(name, spare, Bounds.atLeast(0), MARGIN);
                    gain = gain.plus(multiplier);
                    pulls.add(new Pull(disposal.body(), need.negate(), multiplier));
                }
                multipliers.equation(Criterion.TRANSVERSALITY, gain.over(scale.primer()), name);
            }
        });
        return pulls;
    }
}
