package com.example.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.CircularOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.solution.Solution;
import org.stickney.api.solution.Status;
import org.stickney.api.time.Dates;

class TransferPlannerTest {
    private static final double MU = Constants.JPL_SSD_EARTH_GM;

    @Test
    void findsHohmannsTransfer() {
        double low = 7000e3;
        double high = 42164e3;
        AbsoluteDate date = Dates.parse("2030-01-01");
        Orbit parking = new CircularOrbit(low, 0, 0, 0.5, 1, 2, PositionAngleType.TRUE, Frame.getRoot(), date, MU);

        Solution solution = new TransferPlanner().toCircle(parking, high);

        double hohmann = Math.sqrt(MU / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(MU / high) * (1 - Math.sqrt(2 * low / (low + high)));
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(hohmann, solution.totals().orElseThrow().deltaV(), 1e-3);
    }
}
