package org.stickney.thruster;

import java.util.OptionalDouble;
import org.stickney.api.thruster.Expansion;
import org.stickney.api.thruster.Thruster;

/**
 * An engine that takes what power the array leaves it. Power beyond the table's greatest is shed, with the corner
 * rounded by a quartic; below the least, the engine fades out by a quintic. Both keep two derivatives continuous.
 */
final class TableThruster implements Thruster {
    /** Half the width of the rounded corner, as a share of the greatest power. */
    private static final double CORNER = 0.01;
    /** The width of the fade, as a share of the least power. */
    private static final double FADE = 0.1;

    private final ThrottleTable table;
    private final SolarArray array;
    private final double dutyCycle;
    private final double fadeWidth;

    TableThruster(ThrottleTable table, SolarArray array, double dutyCycle) {
        this.table = table;
        this.array = array;
        this.dutyCycle = dutyCycle;
        fadeWidth = Math.min(FADE * table.least(), Math.min(halving(table.thrust()), halving(table.exhaustVelocity())));
    }

    @Override
    public void evaluate(double tdbSeconds, double[] fromSun, Expansion thrust, Expansion massFlow) {
        double distance = Math.sqrt(fromSun[0] * fromSun[0] + fromSun[1] * fromSun[1] + fromSun[2] * fromSun[2]);
        double output = array.output(distance, tdbSeconds);
        double offered = output - array.busPower();
        double greatest = table.greatest();
        if (offered >= (1 + CORNER) * greatest) {
            thrust.setConstant(dutyCycle * table.thrust().derivative(greatest, 0));
            massFlow.setConstant(thrust.value() / table.exhaustVelocity().derivative(greatest, 0));
            return;
        }
        if (offered <= table.least() - fadeWidth) {
            thrust.setConstant(0);
            massFlow.setConstant(0);
            return;
        }
        // A name that ends in 1 or 2 is that derivative with respect to the power offered.
        double width = 2 * CORNER * greatest;
        double s = Math.min(1, ((1 + CORNER) * greatest - offered) / width);
        double used = s < 1 ? greatest - width * s * s * s * (1 - s / 2) : offered;
        double used1 = s * s * (3 - 2 * s);
        double used2 = -6 * s * (1 - s) / width;

        double u = Math.min(1, 1 + (offered - table.least()) / fadeWidth);
        double share = dutyCycle * u * u * u * (10 + u * (6 * u - 15));
        double share1 = dutyCycle * 30 * u * u * (1 - u) * (1 - u) / fadeWidth;
        double share2 = dutyCycle * 60 * u * (1 - u) * (1 - 2 * u) / (fadeWidth * fadeWidth);

        double full = table.thrust().derivative(used, 0);
        double fullSlope = table.thrust().derivative(used, 1);
        double full1 = fullSlope * used1;
        double full2 = table.thrust().derivative(used, 2) * used1 * used1 + fullSlope * used2;
        double force = share * full;
        double force1 = share1 * full + share * full1;
        double force2 = share2 * full + 2 * share1 * full1 + share * full2;

        double speed = table.exhaustVelocity().derivative(used, 0);
        double speedSlope = table.exhaustVelocity().derivative(used, 1);
        double speed1 = speedSlope * used1;
        double speed2 = table.exhaustVelocity().derivative(used, 2) * used1 * used1 + speedSlope * used2;
        double flow = force / speed;
        double flow1 = (force1 - flow * speed1) / speed;
        double flow2 = (force2 - 2 * flow1 * speed1 - flow * speed2) / speed;

        expand(thrust, fromSun, distance, force, output * force1, output * (force1 + output * force2));
        expand(massFlow, fromSun, distance, flow, output * flow1, output * (flow1 + output * flow2));
    }

    @Override
    public boolean isConstant() {
        return false;
    }

    @Override
    public OptionalDouble exhaustVelocity() {
        return table.onlyExhaustVelocity();
    }

    /** Sets a function from its two derivatives with respect to the logarithm of the array's output. */
    private void expand(Expansion out, double[] fromSun, double distance, double value, double first, double second) {
        double outward = -array.exponent() / distance;
        out.setRadial(fromSun, value, first * outward, (second * outward - first / distance) * outward);
        out.setFirst(Expansion.TIME, first * array.growth());
        out.setSecond(Expansion.TIME, Expansion.TIME, second * array.growth() * array.growth());
        for (int i = 0; i < 3; i++) {
            out.setSecond(i, Expansion.TIME, second * array.growth() * outward * fromSun[i] / distance);
        }
    }

    /** How far below the least power a curve's tangent has lost half of its value. */
    private double halving(MonotoneSpline curve) {
        double slope = curve.derivative(table.least(), 1);
        return slope > 0 ? curve.derivative(table.least(), 0) / (2 * slope) : Double.POSITIVE_INFINITY;
    }
}
