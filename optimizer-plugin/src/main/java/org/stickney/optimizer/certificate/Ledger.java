package org.stickney.optimizer.certificate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import org.stickney.api.mission.Mission;
import org.stickney.api.mission.Stage;
import org.stickney.api.mission.Step;
import org.stickney.api.thruster.Expansion;

/** What each stage has burned and weighs, from the masses along a chain. */
final class Ledger {
    private final Setting setting;
    private final Mission mission;
    private final List<Link> chain;
    private final Map<String, Account> accounts = new LinkedHashMap<>();

    /**
     * One stage.
     *
     * @param propellant with what it keeps for its own disposal
     * @param jettison the index of the link at which it leaves, if it does
     */
    record Account(
            String name,
            Stage stage,
            double propellant,
            double dryMass,
            double massRatio,
            Optional<Disposal> disposal,
            OptionalInt jettison) {}

    Ledger(Setting setting, List<Link> chain) {
        this.setting = setting;
        this.chain = chain;
        mission = setting.mission();
        Map<String, Double> burned = new HashMap<>();
        Map<String, Integer> jettisons = new HashMap<>();
        for (int i = 1; i < chain.size(); i++) {
            int step = chain.get(i).step();
            double loss = loss(i);
            if (setting.step(step) instanceof Step.Jettison jettison) {
                jettisons.put(jettison.stage(), i);
            } else if (!(setting.step(step) instanceof Step.Separation)) {
                mission.stageAt(step).ifPresent(name -> burned.merge(name, loss, Double::sum));
            }
        }
        mission.stages()
                .forEach((name, stage) -> accounts.put(
                        name,
                        account(
                                name,
                                stage,
                                burned.getOrDefault(name, 0.0),
                                Optional.ofNullable(jettisons.get(name)))));
    }

    private double loss(int link) {
        return chain.get(link - 1).after().mass() - chain.get(link).after().mass();
    }

    private Account account(String name, Stage stage, double burned, Optional<Integer> jettison) {
        Optional<Disposal> disposal = jettison.map(chain::get)
                .flatMap(link -> ((Step.Jettison) setting.step(link.step()))
                        .disposal()
                        .map(plan -> new Disposal(setting, plan, link.after())));
        double ratio = disposal.map(Disposal::massRatio).orElse(1.0);
        double thrust = stage.dryPerThrust() == 0
                ? 0
                : stage.engines().stream().mapToDouble(this::thrust).sum();
        double share = stage.dryPerPropellant();
        double dry = (stage.dryMass() + stage.dryPerThrust() * thrust / Constants.G0_STANDARD_GRAVITY + share * burned)
                / (1 - share * (ratio - 1));
        return new Account(
                name,
                stage,
                burned + (ratio - 1) * dry,
                dry,
                ratio,
                disposal,
                jettison.map(OptionalInt::of).orElse(OptionalInt.empty()));
    }

    private double thrust(String engine) {
        Expansion thrust = new Expansion();
        setting.thruster(engine).evaluate(0, new double[3], thrust, new Expansion());
        return thrust.value();
    }

    /** The mass at departure. */
    double whole() {
        return chain.get(0).after().mass();
    }

    /** In the steps that name an engine. */
    double burnedBy(String engine) {
        return IntStream.range(1, chain.size())
                .filter(i -> setting.engine(chain.get(i).step()).equals(Optional.of(engine)))
                .mapToDouble(this::loss)
                .sum();
    }

    Account account(String stage) {
        return Objects.requireNonNull(accounts.get(stage));
    }

    /** The stages that are never jettisoned. */
    List<Account> kept() {
        return accounts.values().stream()
                .filter(account -> account.jettison().isEmpty())
                .toList();
    }

    OptionalDouble payload() {
        return IntStream.range(1, chain.size())
                .filter(i -> setting.step(chain.get(i).step()) instanceof Step.Release)
                .mapToDouble(this::loss)
                .findFirst();
    }

    /** What is left at the end beside the stages, as a share of the mass at departure. */
    double rest() {
        double dry = kept().stream().mapToDouble(Account::dryMass).sum();
        return (chain.get(chain.size() - 1).after().mass() - dry) / whole();
    }

    void check(Findings findings) {
        double whole = whole();
        mission.engines().forEach((name, engine) -> {
            if (!engine.propellant().isFree()) {
                findings.note(
                        Criterion.STAGES,
                        MissionChecks.outside(burnedBy(name), engine.propellant()) / whole,
                        "the propellant of engine '" + name + "'");
            }
        });
        for (Account account : accounts.values()) {
            String stage = "stage '" + account.name() + "'";
            findings.note(
                    Criterion.STAGES,
                    MissionChecks.outside(account.propellant(), account.stage().propellant()) / whole,
                    "the propellant of " + stage);
            if (!account.disposal().map(Disposal::isClosed).orElse(true) || account.dryMass() < -1e-8 * whole) {
                findings.fail(Criterion.STAGES, stage + " cannot reach its disposal orbit");
            }
            account.jettison()
                    .ifPresent(link -> findings.note(
                            Criterion.STAGES,
                            Math.abs(loss(link) - account.massRatio() * account.dryMass()) / whole,
                            "the mass that leaves with " + stage));
        }
        if (!accounts.isEmpty()) {
            findings.note(
                    Criterion.STAGES, payload().isPresent() ? Math.abs(rest()) : -rest(), "the dry mass at the end");
        }
        if (payload().orElse(1) <= 0) {
            findings.fail(Criterion.STAGES, "no payload is left to release");
        }
    }
}
