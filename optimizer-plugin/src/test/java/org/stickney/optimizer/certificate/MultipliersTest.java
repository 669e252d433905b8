package org.stickney.optimizer.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stickney.api.mission.Bounds;

class MultipliersTest {
    @Test
    void leastSquaresWithSignsMeetsTheKuhnTuckerConditions() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            int unknowns = random.nextInt(1, 8);
            boolean[] nonNegative = new boolean[unknowns];
            List<Affine> rows = new ArrayList<>();
            for (int i = random.nextInt(1, 10); i > 0; i--) {
                Affine row = Affine.of(random.nextGaussian());
                for (int j = 0; j < unknowns; j++) {
                    row = row.plus(random.nextGaussian(), Affine.unknown(j));
                    nonNegative[j] = random.nextInt(3) > 0;
                }
                rows.add(row);
            }
            double[] x = new LeastSquares(rows, unknowns).solve(nonNegative);
            for (int j = 0; j < unknowns; j++) {
                double slope = 0;
                for (Affine row : rows) {
                    slope += row.coefficient(j) * row.value(x);
                }
                if (nonNegative[j] && x[j] <= 0) {
                    assertThat(x[j]).isZero();
                    assertThat(slope).isGreaterThan(-1e-9);
                } else {
                    assertThat(slope).isCloseTo(0, within(1e-9));
                }
            }
        }
    }

    /** Pairs with a + b = 3k and a - b = k, as many as the shadows of years in low orbit. Solved whole, they fill 6 GB. */
    @Test
    void unknownsThatShareNoRowAreSolvedApart() {
        int pairs = 10_000;
        List<Affine> rows = new ArrayList<>();
        for (int k = 0; k < pairs; k++) {
            Affine a = Affine.unknown(2 * k);
            Affine b = Affine.unknown(2 * k + 1);
            rows.add(a.plus(b).plus(-3 * k));
            rows.add(a.plus(-1, b).plus(-k));
        }
        double[] x = new LeastSquares(rows, 2 * pairs).solve(new boolean[2 * pairs]);
        for (int k = 0; k < pairs; k++) {
            assertThat(x[2 * k]).isCloseTo(2 * k, within(1e-9));
            assertThat(x[2 * k + 1]).isCloseTo(k, within(1e-9));
        }
    }

    /** With a + b = 1 the smallest multipliers are one half each, and others have the right sign. */
    @Test
    void multipliersThatAreNotUniquePassIfAnyChoiceDoes() {
        Findings findings = new Findings();
        Multipliers multipliers = new Multipliers(findings);
        Affine a = multipliers.of("a", 0, Bounds.exactly(0), 0);
        Affine b = multipliers.of("b", 0, Bounds.atMost(0), 0);
        multipliers.equation(Criterion.TRANSVERSALITY, a.plus(b).plus(-1), "sum");
        assertThat(b.value(multipliers.solve())).isLessThanOrEqualTo(0);
        assertThat(findings.certificate().passed()).isTrue();
    }

    /** The line x + y = 2 passes the point (3, 1) at a distance of the root of 2. */
    @ParameterizedTest
    @CsvSource({"1.42, true", "1.41, false"})
    void aConeIsMetIfAnyMultipliersMeetIt(double radius, boolean passes) {
        Findings findings = new Findings();
        Multipliers multipliers = new Multipliers(findings);
        Affine x = multipliers.of("x", 0, Bounds.exactly(0), 0);
        Affine y = multipliers.of("y", 0, Bounds.exactly(0), 0);
        multipliers.equation(Criterion.TRANSVERSALITY, x.plus(y).plus(-2), "line");
        multipliers.noGain(Affine.of(-radius), 1, new AffineVector(x.plus(-3), y.plus(-1), Affine.ZERO), "disc");
        multipliers.solve();
        assertThat(findings.certificate().passed()).isEqualTo(passes);
    }
}
