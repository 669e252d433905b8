package org.stickney.optimizer.nlp;

/** How long a program's Newton steps are, and where they lead; in scaled units. */
record Steps(Lagrangian lagrangian) {
    /** The own variables of controlled terms may grow to this factor on the trust, or shrink by its inverse. */
    private static final double GROWTH = 4;

    private static final double SHRINKAGE = 0.7;

    /** The longest move of a state or a time. */
    double longest(double[] step) {
        double longest = 0;
        for (int i = 0; i < step.length; i++) {
            if (lagrangian.program().slots.get(i).stiffness() == 1 && !lagrangian.isOwn(i)) {
                longest = Math.max(longest, Math.abs(step[i]));
            }
        }
        return longest;
    }

    /** The same for the own variables of controlled terms, against their size. Damping does not shorten it. */
    double longestOwn(double[] x, double[] step) {
        double growth = growth(x, step);
        double longest = 0;
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < x.length; i++) {
            if (lagrangian.isOwn(i)) {
                longest = Math.max(longest, Math.abs(step[i] - growth * x[i]));
                largest = Math.max(largest, Math.abs(x[i]));
            }
        }
        return Math.max(longest / largest, growth > 0 ? growth / GROWTH : -growth * SHRINKAGE);
    }

    /** The share by which a step lengthens those variables all together, which leaves the controls as they are. */
    private double growth(double[] x, double[] step) {
        double along = 0;
        double square = 0;
        for (int i = 0; i < x.length; i++) {
            if (lagrangian.isOwn(i)) {
                along += x[i] * step[i];
                square += x[i] * x[i];
            }
        }
        return square > 0 ? along / square : 0;
    }

    /** Takes one share of a step in the variables, and another in the multipliers and the controls that follow them. */
    double[] move(double[] x, double[] step, double variableShare, double multiplierShare) {
        double[] moved = new double[x.length];
        double growth = multiplierShare * growth(x, step);
        for (int i = 0; i < x.length; i++) {
            // Own variables are turned and then scaled, so that the controls change by as much as the step predicts.
            moved[i] = lagrangian.isOwn(i)
                    ? (1 + growth) * (x[i] + multiplierShare * step[i] - growth * x[i])
                    : x[i] + (lagrangian.isRow(i) ? multiplierShare : variableShare) * step[i];
        }
        Program program = lagrangian.program();
        program.vectors.forEach(slot -> Turn.apply(x, moved, slot));
        program.pairs.forEach(slot -> Turn.apply(x, moved, slot, 2));
        Workers.share(x.length, program.charts(), chart -> {
            if (!chart.apply(lagrangian, x, moved)) {
                Turn.apply(x, moved, chart.first());
                Turn.apply(x, moved, chart.first() + 3);
            }
        });
        return moved;
    }
}
